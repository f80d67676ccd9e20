package org.ridgeline.process.definition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a person needs to fill in a process, beyond its {@code DescribeProcess}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Guide {
    Family family();

    /** The few inputs that most runs need, beside the required ones. All others are advanced. */
    String[] basics() default {};

    /** Sets of inputs, with bars between them, of which one is given. */
    String[] alternatives() default {};

    /** A run on the sample data, as name=value for inputs and outputs. A test runs it. */
    String[] example();

    String SAMPLE_DEM = "dem=test-data/jacksboro.tif";
    String SAMPLE_POINTS = "=test-data/synthetic_observers.shp";
    String SAMPLE_ROADS = "network=test-data/synthetic_roads.shp";
    String SAMPLE_MESH = "volume=test-data/synthetic_layers.vtu";
}
