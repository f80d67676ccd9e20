// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Builds an index of a road layer, from which routes take microseconds. */
public final class PrepareRouting extends RoadRequest<PrepareRouting> {
    /** The values of {@code method}. */
    public enum Method {
        CCH,
        DIJKSTRA,
        BIDIRECTIONAL,
        ASTAR,
        GRID_BOUNDS,
        ARC_FLAGS,
        SEPARATOR,
        LABELS
    }

    /** The algorithm; all are exact. Default: cch for an index, else bidirectional. */
    public PrepareRouting method(Method value) {
        return with("method", value);
    }

    /** The values of {@code ordering}. */
    public enum Ordering {
        QUICK,
        THOROUGH
    }

    /** How cch and labels order the junctions. Thorough takes longer, for a smaller and quicker index. Default: thorough for labels, else quick. */
    public PrepareRouting ordering(Ordering value) {
        return with("ordering", value);
    }

    /** The name to keep it under: letters, digits, - and _. Default: one made from its content. */
    public PrepareRouting name(String value) {
        return with("name", value);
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

        /** The index, by its name in the store. */
        public String result() {
            return get("result", String.class);
        }

        /** Points where the network may be broken: islands, one-way traps, and dangling ends with the gap to the next road. */
        public SimpleFeatureCollection problems() {
            return get("problems", SimpleFeatureCollection.class);
        }
    }
}
