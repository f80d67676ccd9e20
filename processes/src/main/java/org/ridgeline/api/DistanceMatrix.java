// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the cost on a road network from every source to every target. */
public final class DistanceMatrix extends RoadRequest<DistanceMatrix> {
    /** A prepared network, in place of {@code network} and the inputs that go with it. */
    public DistanceMatrix index(String value) {
        return with("index", value);
    }

    /** One that is open already. */
    public DistanceMatrix index(RoadIndex value) {
        return withOpen("index", value.name, value);
    }

    /** The values of {@code method}. */
    public enum Method {
        CCH,
        DIJKSTRA,
        BIDIRECTIONAL,
        ASTAR,
        GRID_BOUNDS,
        ARC_FLAGS,
        SEPARATOR
    }

    /** The algorithm; all are exact. Default: cch for an index, else bidirectional. */
    public DistanceMatrix method(Method value) {
        return with("method", value);
    }

    /** Features that close the roads they meet, or give them a cost, rev_cost or factor, for this request. */
    public DistanceMatrix changes(SimpleFeatureCollection value) {
        return with("changes", value);
    }

    /** A point farther than this from every road, in metres, has no routes. Default: 5000. */
    public DistanceMatrix maxSnap(double value) {
        return with("maxSnap", value);
    }

    /** Where the nearest road gives no route, a better connected one may be this many metres farther. Default: 200. */
    public DistanceMatrix snapSlack(double value) {
        return with("snapSlack", value);
    }

    /** Points to start from. Required. */
    public DistanceMatrix sources(SimpleFeatureCollection value) {
        return with("sources", value);
    }

    /** Points to go to. Required. */
    public DistanceMatrix targets(SimpleFeatureCollection value) {
        return with("targets", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public DistanceMatrix keepFields(String value) {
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

        /** A row per pair, with its cost and no geometry. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
