// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the roads, and the area round them, that can be reached within some costs. */
public final class ServiceArea extends RoadRequest<ServiceArea> {
    /** A prepared network, in place of {@code network} and the inputs that go with it. */
    public ServiceArea index(String value) {
        return with("index", value);
    }

    /** One that is open already. */
    public ServiceArea index(RoadIndex value) {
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
    public ServiceArea method(Method value) {
        return with("method", value);
    }

    /** The values of {@code ordering}. */
    public enum Ordering {
        QUICK,
        THOROUGH
    }

    /** How cch and labels order the junctions. Thorough takes longer, for a smaller and quicker index. Default: thorough for labels, else quick. */
    public ServiceArea ordering(Ordering value) {
        return with("ordering", value);
    }

    /** Features that close roads where they meet them, or a table of roads' ids. A cost, rev_cost or factor changes the cost instead. */
    public ServiceArea changes(SimpleFeatureCollection value) {
        return with("changes", value);
    }

    /** A point farther than this from every road, in metres, has no routes. Default: 5000. */
    public ServiceArea maxSnap(double value) {
        return with("maxSnap", value);
    }

    /** Where the nearest road is a mere fragment, a point takes one up to this many metres farther. The field moved shows it. Default: 200. */
    public ServiceArea snapSlack(double value) {
        return with("snapSlack", value);
    }

    /** The values of {@code snapTo}. */
    public enum SnapTo {
        STREETS,
        ANY
    }

    /** Whether points keep off bridges, tunnels, ferries and motorways that they are not exactly on, or take any road. Default: streets. */
    public ServiceArea snapTo(SnapTo value) {
        return with("snapTo", value);
    }

    /** Points or polygons to start from. Required. */
    public ServiceArea sources(SimpleFeatureCollection value) {
        return with("sources", value);
    }

    /** Costs, with commas between them, such as 300,600. Required. */
    public ServiceArea limits(String value) {
        return with("limits", value);
    }

    /** The polygons span the ground between roads that are up to this many metres apart. Default: 200. */
    public ServiceArea gap(double value) {
        return with("gap", value);
    }

    /** The values of {@code direction}. */
    public enum Direction {
        FROM,
        TO
    }

    /** Whether trips run from the sources, or to them. Default: from. */
    public ServiceArea direction(Direction value) {
        return with("direction", value);
    }

    /** The values of {@code overlap}. */
    public enum Overlap {
        ALLOW,
        SPLIT
    }

    /** Whether areas may overlap, or each place goes to its cheapest source. Default: allow. */
    public ServiceArea overlap(Overlap value) {
        return with("overlap", value);
    }

    /** Whether each limit leaves out what is within the one below it. Default: false. */
    public ServiceArea rings(boolean value) {
        return with("rings", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public ServiceArea keepFields(String value) {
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

        /** A polygon per source and limit, which holds its reached roads and no others, and without {@code rings} the polygons of the lower limits. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** Per source and limit, the reached roads, cut exactly at the limits. */
        public SimpleFeatureCollection lines() {
            return get("lines", SimpleFeatureCollection.class);
        }
    }
}
