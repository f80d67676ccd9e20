package org.ridgeline.process.definition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Declares an output of a process, and how hosts are to show it. Every process has a {@code report} as well. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
@Repeatable(Output.All.class)
public @interface Output {
    /** That of costs which are read from a field. */
    String USERS_UNIT = "the cost field's unit";

    String name() default Run.RESULT;

    DataKind kind() default DataKind.LAYER;

    /** What a layer list or a legend calls it. */
    String label();

    String help();

    /** For a text, that of its file. */
    String extension() default "txt";

    /** For a layer, the field with its main measure. */
    String field() default "";

    /** That of the field or of the cells. Where the inputs decide among several, the run says which: {@link Report#unit}. */
    String[] unit() default {};

    Style style() default Style.PLAIN;

    /** The field that the style goes by. */
    String styleField() default "";

    Picture picture() default Picture.NONE;

    /** How an output appears in its run's picture. The first output that has one decides what kind of picture that is. */
    enum Picture {
        NONE,

        // On a map of the terrain.
        SHAPES,
        /** Shapes, with the heights along them under the map. */
        PATHS,
        /** The terrain itself, with the edges of its triangles. */
        FACETS,
        CELLS,
        /** Thin and dark, over the result. */
        LINES,
        DOTS,
        /** White outlines, if there is more than one. */
        BORDERS,

        // On a map of the roads. Routes and reach are shapes if the roads are on a terrain.
        ROUTES,
        REACH,
        /** Sources in the colours of their nearest targets. */
        NEAREST,
        PROBLEMS,

        // Charts.
        SKYLINE,
        SECTION,
        VOLUME,
        /** Drawn from the run's {@link Run#PLOT}, as the next is. */
        SUN_PATHS,
        PANORAMA
    }

    @Retention(RetentionPolicy.RUNTIME)
    @java.lang.annotation.Target(ElementType.TYPE)
    @interface All {
        Output[] value();
    }
}
