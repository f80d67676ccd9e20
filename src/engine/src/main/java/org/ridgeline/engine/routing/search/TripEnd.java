package org.ridgeline.engine.routing.search;

import java.util.function.IntToDoubleFunction;

/**
 * The nodes by which a trip may start or end, with the cost between each and the trip's own end. There is at least one,
 * and any two share an edge. A node may be listed twice.
 */
public record TripEnd(int[] nodes, double[] costs) {
    public static TripEnd at(int node) {
        return new TripEnd(new int[] {node}, new double[1]);
    }

    /** The least, over the nodes, of its own cost plus another. */
    public double through(IntToDoubleFunction cost) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.length; i++) {
            if (costs[i] < least) {
                least = Math.min(least, costs[i] + cost.applyAsDouble(nodes[i]));
            }
        }
        return least;
    }
}
