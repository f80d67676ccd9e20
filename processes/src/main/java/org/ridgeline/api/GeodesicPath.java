// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the exact shortest path over the surface between points. */
public final class GeodesicPath extends TerrainRequest<GeodesicPath> {
    /** Polygons that cannot be entered, and lines that cannot be crossed. */
    public GeodesicPath barriers(SimpleFeatureCollection value) {
        return with("barriers", value);
    }

    /** The values of {@code order}. */
    public enum Order {
        FRONTIER,
        SPIRAL,
        ELLIPSE
    }

    /** The order in which the blocks of a prepared {@code terrain} are read. Default: frontier. */
    public GeodesicPath order(Order value) {
        return with("order", value);
    }

    /** Points to start from. Required. */
    public GeodesicPath sources(SimpleFeatureCollection value) {
        return with("sources", value);
    }

    /** Points to go to. Required. */
    public GeodesicPath targets(SimpleFeatureCollection value) {
        return with("targets", value);
    }

    /** The values of {@code pairing}. */
    public enum Pairing {
        ALL,
        ROWS
    }

    /** Every source with every target, or the first with the first and so on. Default: all. */
    public GeodesicPath pairing(Pairing value) {
        return with("pairing", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public GeodesicPath keepFields(String value) {
        return with("keepFields", value);
    }

    /** Give up on paths longer than this, in metres. */
    public GeodesicPath maxDistance(double value) {
        return with("maxDistance", value);
    }

    /** The values of {@code method}. */
    public enum Method {
        EXACT,
        FAST_MARCHING,
        DIJKSTRA
    }

    /** Exact, which is the default; fast marching; or Dijkstra's algorithm along the edges. */
    public GeodesicPath method(Method value) {
        return with("method", value);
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

        /** A 3D line per pair, with its length over the ground in metres. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
