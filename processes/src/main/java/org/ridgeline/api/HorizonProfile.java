// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Gives the exact elevation angle of each observer's horizon, by azimuth. */
public final class HorizonProfile extends SightRequest<HorizonProfile> {
    /** Points to look from. A line is taken as a row of points, {@code spacing} apart. Required. */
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

    /** Whatever is nearer than this many metres is neither the horizon nor hides it. The eye may then be under it. Default: 0. */
    public HorizonProfile ignoreWithin(double value) {
        return with("ignoreWithin", value);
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

        /** A 3D point per azimuth, with its elevation angle in degrees, its distance in metres, and whether the data ends there. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** The horizon as a PVGIS upload file. There must be exactly one observer. */
        public String pvgis() {
            return get("pvgis", String.class);
        }

        /** The horizon as a .hor file for PVsyst. Up to 1,000 observers get a section, or a file, each. */
        public String pvsyst() {
            return get("pvsyst", String.class);
        }

        /** The horizon as a .hor file for Meteonorm. Up to 1,000 observers get a section, or a file, each. */
        public String meteonorm() {
            return get("meteonorm", String.class);
        }
    }
}
