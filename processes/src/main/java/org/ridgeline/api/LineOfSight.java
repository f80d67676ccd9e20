// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Tests the sight line from observers to targets: clearance, first obstruction and Fresnel zone. */
public final class LineOfSight extends SightRequest<LineOfSight> {
    /** Points to look from. A line is taken as a row of points, {@code spacing} apart. Required. */
    public LineOfSight observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** Points to look at. A line stands for points along it. Required. */
    public LineOfSight targets(SimpleFeatureCollection value) {
        return with("targets", value);
    }

    /** The values of {@code pairing}. */
    public enum Pairing {
        ALL,
        ROWS
    }

    /** Every observer with every target, or the first with the first and so on. Default: all. */
    public LineOfSight pairing(Pairing value) {
        return with("pairing", value);
    }

    /** The radio frequency in MHz, for the clearance of the first Fresnel zone. */
    public LineOfSight frequency(double value) {
        return with("frequency", value);
    }

    /** The height above the ground of what is looked at, in metres. Default: 0. */
    public LineOfSight targetHeight(double value) {
        return with("targetHeight", value);
    }

    /** The field with {@code targetHeight}: of the targets if the process has any, else of the observers. */
    public LineOfSight targetHeightField(String value) {
        return with("targetHeightField", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public LineOfSight keepFields(String value) {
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

        /** A 3D line per pair: whether the target is visible, by how many metres, what is in the way, and the metres over unknown ground. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** The ground and the sight line along the first pair that has one. */
        public SimpleFeatureCollection profile() {
            return get("profile", SimpleFeatureCollection.class);
        }
    }
}
