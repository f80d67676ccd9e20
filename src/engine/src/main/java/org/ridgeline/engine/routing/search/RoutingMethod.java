package org.ridgeline.engine.routing.search;

/** The ways to route. All are exact. */
public enum RoutingMethod {
    DIJKSTRA,
    BIDIRECTIONAL,
    ASTAR,
    GRID_BOUNDS,
    ARC_FLAGS,
    SEPARATOR,
    CCH,
    LABELS;

    /** Whether its queries run on a contraction hierarchy, which finds paths quickly and takes new costs. */
    public boolean hasHierarchy() {
        return this == CCH || this == LABELS;
    }

    /** Whether it has anything to prepare. */
    public boolean hasTables() {
        return this != DIJKSTRA && this != BIDIRECTIONAL && this != ASTAR;
    }
}
