// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the exact region that each observer sees, as polygons. */
public final class Viewshed extends SightRequest<Viewshed> {
    /** Points to look from. A line is taken as a row of points, {@code spacing} apart. */
    public Viewshed observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** In place of {@code observers}, as for a style: a point as WKT, in the terrain's CRS or after SRID=code;. */
    public Viewshed position(String value) {
        return with("position", value);
    }

    /** The height above the ground of what is looked at, in metres. Default: 0. */
    public Viewshed targetHeight(double value) {
        return with("targetHeight", value);
    }

    /** The field with {@code targetHeight}: of the targets if the process has any, else of the observers. */
    public Viewshed targetHeightField(String value) {
        return with("targetHeightField", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public Viewshed keepFields(String value) {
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

        /** A multipolygon per observer, with its area in square metres. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
