// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Gives the exact elevation angle of each observer's horizon, by azimuth. */
public final class HorizonProfile extends SightRequest<HorizonProfile> {
    /** Points to look from. A line stands for points along it. Required. */
    public HorizonProfile observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** The degrees between azimuths, which begin at north. Default: 1. */
    public HorizonProfile step(double value) {
        return with("step", value);
    }

    /** The values of {@code strategy}. */
    public enum Strategy {
        AUTO,
        SEQUENTIAL,
        INTERVAL,
        SEPARATOR
    }

    /** How the horizon is found. All give the same, and auto is the fastest. Default: auto. */
    public HorizonProfile strategy(Strategy value) {
        return with("strategy", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public HorizonProfile keepFields(String value) {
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

        /** A 3D point per azimuth, with its elevation angle in degrees and its distance in metres. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** The horizon as a PVGIS upload file. There must be exactly one observer. */
        public String pvgis() {
            return get("pvgis", String.class);
        }
    }
}
