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
        return with("index", value.data);
    }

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
    public DistanceMatrix method(Method value) {
        return with("method", value);
    }

    /** The values of {@code ordering}. */
    public enum Ordering {
        QUICK,
        THOROUGH
    }

    /** How cch and labels order the junctions. Thorough takes longer, for a smaller and quicker index. Default: thorough for labels, else quick. */
    public DistanceMatrix ordering(Ordering value) {
        return with("ordering", value);
    }

    /** Features that close roads where they meet them, or a table of roads' ids. A cost, rev_cost or factor changes the cost instead. */
    public DistanceMatrix changes(SimpleFeatureCollection value) {
        return with("changes", value);
    }

    /** A point farther than this from every road, in metres, has no routes. Default: 5000. */
    public DistanceMatrix maxSnap(double value) {
        return with("maxSnap", value);
    }

    /** Where the nearest road is a mere fragment, a point takes one up to this many metres farther. The field moved shows it. Default: 200. */
    public DistanceMatrix snapSlack(double value) {
        return with("snapSlack", value);
    }

    /** The values of {@code snapTo}. */
    public enum SnapTo {
        STREETS,
        ANY
    }

    /** Whether points keep off bridges, tunnels, ferries and motorways that they are not exactly on, or take any road. Default: streets. */
    public DistanceMatrix snapTo(SnapTo value) {
        return with("snapTo", value);
    }

    /** Points or polygons to start from. Required. */
    public DistanceMatrix sources(SimpleFeatureCollection value) {
        return with("sources", value);
    }

    /** Points or polygons to go to. Required. */
    public DistanceMatrix targets(SimpleFeatureCollection value) {
        return with("targets", value);
    }

    /** Only each source's so many cheapest targets, with their rank. */
    public DistanceMatrix nearest(int value) {
        return with("nearest", value);
    }

    /** The values of {@code direction}. */
    public enum Direction {
        FROM,
        TO
    }

    /** Whether trips run from the sources, or from the targets to them. Default: from. */
    public DistanceMatrix direction(Direction value) {
        return with("direction", value);
    }

    /** Whether each row also has its length, and how far its ends are from the roads, in metres. It takes longer. Default: false. */
    public DistanceMatrix details(boolean value) {
        return with("details", value);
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
