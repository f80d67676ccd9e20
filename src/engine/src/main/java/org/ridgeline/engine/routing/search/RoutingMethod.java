package org.ridgeline.engine.routing.search;

/** The ways to route. All are exact. */
public enum RoutingMethod {
    DIJKSTRA,
    BIDIRECTIONAL,
    ASTAR,
    GRID_BOUNDS,
    ARC_FLAGS,
    SEPARATOR,
    CCH;

    /** Whether it has anything to prepare. */
    public boolean hasTables() {
        return this != DIJKSTRA && this != BIDIRECTIONAL && this != ASTAR;
    }
}
