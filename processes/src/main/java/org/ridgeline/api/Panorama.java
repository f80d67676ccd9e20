// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds every visible ridge line, and draws the view with targets standing in it. */
public final class Panorama extends SightRequest<Panorama> {
    /** Points to look from. A line is taken as a row of points, {@code spacing} apart. Required. */
    public Panorama observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** Points to stand in the view, such as turbines and peaks. */
    public Panorama targets(SimpleFeatureCollection value) {
        return with("targets", value);
    }

    /** The field of {@code targets} with their labels. Default: name, or else their ids. */
    public Panorama labelField(String value) {
        return with("labelField", value);
    }

    /** Draws {@code targets} as turbines whose tips reach {@code targetHeight}. Default: 0. */
    public Panorama rotorDiameter(double value) {
        return with("rotorDiameter", value);
    }

    /** The values of {@code projection}. */
    public enum Projection {
        CYLINDRICAL,
        PLANAR
    }

    /** How a picture of the view is drawn. A planar one spans 120° at most. Default: cylindrical. */
    public Panorama projection(Projection value) {
        return with("projection", value);
    }

    /** The height above the ground of what is looked at, in metres. Default: 0. */
    public Panorama targetHeight(double value) {
        return with("targetHeight", value);
    }

    /** The field with {@code targetHeight}: of the targets if the process has any, else of the observers. */
    public Panorama targetHeightField(String value) {
        return with("targetHeightField", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public Panorama keepFields(String value) {
        return with("keepFields", value);
    }

    /** Runs it with the inputs so far. */
    public Result run() {
        return execute(Result::new);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Map<String, Object> values, Run run) {
            super(values, run);
        }

        /** A 3D line per visible ridge, with its mean distance in metres. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** The skyline, the ridges and the targets, with azimuth for x and elevation for y. */
        public SimpleFeatureCollection view() {
            return get("view", SimpleFeatureCollection.class);
        }
    }
}
