package org.ridgeline.engine.routing.search;

import org.ridgeline.engine.collections.IntList;

/** Answers queries on one thread. */
public interface Router {
    /** The least cost, which is infinite if there is no way. */
    double cost(TripEnd from, TripEnd to);

    /** Adds the arcs of the last query's way, which there must be, and returns the node where they start. */
    int trace(IntList arcs);

    /** How many nodes the last query settled, or table rows it read. */
    int settled();
}
