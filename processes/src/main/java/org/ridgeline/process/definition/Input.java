package org.ridgeline.process.definition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * With {@link Help}, makes a parameter an input of its name, which is public. A parameter that is a record stands for the inputs among its
 * components, so that processes share groups of them. Lists are written with bars, as in {@code from|to}.
 */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.PARAMETER)
public @interface Input {
    /** What dialogs call it. */
    String label();

    /** A symbol, such as m; empty if it has none, or takes that of other inputs. */
    String unit() default "";

    /** Empty for the {@link Group} of its record. */
    String group() default "";

    /** One that is neither required nor has a preset is null unless it is given. */
    boolean required() default false;

    String preset() default "";

    double min() default Double.NEGATIVE_INFINITY;

    double max() default Double.POSITIVE_INFINITY;

    String choices() default "";

    /** Needed only where the parameter's type does not tell: for a table, and for prepared data. */
    DataKind kind() default DataKind.TEXT;

    /** Whether it says where the result is to be kept, and so names prepared data that is not there yet. */
    boolean isDestination() default false;

    /** For a layer: which of point, line and polygon it takes. Empty for all. */
    String shapes() default "";

    /** For a layer of places, what one of them is called. Such places can be clicked on a map, and pictures show them. */
    String onePlace() default "";

    /** For a layer of places: whether rows of the result belong to them, and so can keep their fields. */
    boolean namesRows() default true;

    /** For the name of a field: the layers that may have it. The first that the process takes counts. */
    String fieldOf() default "";

    /** For a raster: the input that gets the file if that turns out to be a layer. */
    String asLayer() default "";
}
