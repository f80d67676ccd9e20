package org.ridgeline.process.definition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Makes a class named XProcess the process X. Its {@code execute} method takes the {@link Input}s and the {@link Run}. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface Definition {
    String title();

    String description();

    Family family();

    /** The few inputs that most runs need, beside the required ones. All others are advanced. */
    String[] basics() default {};

    /** Sets of inputs, with bars between them, of which one is given. */
    String[] alternatives() default {};

    /** What else people search a toolbox for, with commas. */
    String keywords() default "";

    /** Whether map styles get a function for it that reads their layer itself, and so gives the same answer at every zoom. */
    boolean isLive() default false;

    Split split() default Split.NONE;

    /** As input=choice: when the process runs on one machine, and hands a separator's parts to {@link Run#cluster}. */
    String splitByPartsIf() default "";

    /** A run on the sample data, as name=value for inputs and outputs. A test runs it in every host. */
    String[] example();

    /** How a cluster shares out the work. */
    enum Split {
        NONE,
        /** Each group of {@code observers} gives its own rows. */
        OBSERVERS,
        /** The same for rows that pair them with {@code targets}. */
        SIGHT_LINES,
        /** Each group of {@code observers} gives a raster, and those are merged. */
        OBSERVED_CELLS,
        /** Each group of {@code sources} gives its rows with all {@code targets}, on one route index. */
        SOURCES,
        /** The result is a raster whose tiles are computed apart. */
        TILES
    }

    String SAMPLE_DEM = "dem=test-data/jacksboro.tif";
    String SAMPLE_POINTS = "=test-data/synthetic_observers.shp";
    String SAMPLE_ROADS = "network=test-data/synthetic_roads.shp";
    String SAMPLE_MESH = "volume=test-data/synthetic_layers.vtu";
}
