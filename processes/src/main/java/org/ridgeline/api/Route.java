// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the cheapest routes between points on a road network. */
public final class Route extends RoadRequest<Route> {
    /** A prepared network, in place of {@code network} and the inputs that go with it. */
    public Route index(String value) {
        return with("index", value);
    }

    /** One that is open already. */
    public Route index(RoadIndex value) {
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
    public Route method(Method value) {
        return with("method", value);
    }

    /** The values of {@code ordering}. */
    public enum Ordering {
        QUICK,
        THOROUGH
    }

    /** How cch and labels order the junctions. Thorough takes longer, for a smaller and quicker index. Default: thorough for labels, else quick. */
    public Route ordering(Ordering value) {
        return with("ordering", value);
    }

    /** Features that close roads where they meet them, or a table of roads' ids. A cost, rev_cost or factor changes the cost instead. */
    public Route changes(SimpleFeatureCollection value) {
        return with("changes", value);
    }

    /** A point farther than this from every road, in metres, has no routes. Default: 5000. */
    public Route maxSnap(double value) {
        return with("maxSnap", value);
    }

    /** Where the nearest road is a mere fragment, a point takes one up to this many metres farther. The field moved shows it. Default: 200. */
    public Route snapSlack(double value) {
        return with("snapSlack", value);
    }

    /** The values of {@code snapTo}. */
    public enum SnapTo {
        STREETS,
        ANY
    }

    /** Whether points keep off bridges, tunnels, ferries and motorways that they are not exactly on, or take any road. Default: streets. */
    public Route snapTo(SnapTo value) {
        return with("snapTo", value);
    }

    /** Points to start from. Required. */
    public Route sources(SimpleFeatureCollection value) {
        return with("sources", value);
    }

    /** Points to go to. Required. */
    public Route targets(SimpleFeatureCollection value) {
        return with("targets", value);
    }

    /** The values of {@code pairing}. */
    public enum Pairing {
        ALL,
        ROWS
    }

    /** Every source with every target, or the first with the first and so on. Default: all. */
    public Route pairing(Pairing value) {
        return with("pairing", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public Route keepFields(String value) {
        return with("keepFields", value);
    }

    /** Points to pass, in order. One with a field named source is only for the source with that id. */
    public Route via(SimpleFeatureCollection value) {
        return with("via", value);
    }

    /** Only each source's so many cheapest targets, with their rank. */
    public Route nearest(int value) {
        return with("nearest", value);
    }

    /** The values of {@code direction}. */
    public enum Direction {
        FROM,
        TO
    }

    /** Whether trips run from the sources, or from the targets to them. Default: from. */
    public Route direction(Direction value) {
        return with("direction", value);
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

        /** A line per pair, in the order of travel, with its cost, and its length and snap distances in metres. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** A line per leg between the via points of each route, with its own cost, length and status. */
        public SimpleFeatureCollection legs() {
            return get("legs", SimpleFeatureCollection.class);
        }
    }
}
