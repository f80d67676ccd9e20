// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds each observer's exact horizon, as 3D lines on the ridges that form it. */
public final class Horizon extends SightRequest<Horizon> {
    /** Points to look from. A line is taken as a row of points, {@code spacing} apart. Required. */
    public Horizon observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** The values of {@code strategy}. */
    public enum Strategy {
        AUTO,
        SEQUENTIAL,
        INTERVAL,
        SEPARATOR
    }

    /** How the horizon is found. All give the same, and auto is the fastest. Default: auto. */
    public Horizon strategy(Strategy value) {
        return with("strategy", value);
    }

    /** Whatever is nearer than this many metres is neither the horizon nor hides it. The eye may then be under it. Default: 0. */
    public Horizon ignoreWithin(double value) {
        return with("ignoreWithin", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public Horizon keepFields(String value) {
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

        /** A 3D line per unbroken stretch of the horizon, with the azimuths that it spans. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
