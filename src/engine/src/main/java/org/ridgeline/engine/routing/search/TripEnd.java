package org.ridgeline.engine.routing.search;

import java.util.function.IntToDoubleFunction;

/** The two nodes by which a trip may start or end, with the cost between each and the trip's own end. They share an edge, or are one. */
public record TripEnd(int first, double firstCost, int second, double secondCost) {
    public static TripEnd at(int node) {
        return new TripEnd(node, 0, node, 0);
    }

    /** The least, over both nodes, of its own cost plus another. */
    public double through(IntToDoubleFunction cost) {
        return Math.min(
                Double.isFinite(firstCost) ? firstCost + cost.applyAsDouble(first) : firstCost,
                Double.isFinite(secondCost) ? secondCost + cost.applyAsDouble(second) : secondCost);
    }

    public double costAt(int node) {
        return Math.min(
                node == first ? firstCost : Double.POSITIVE_INFINITY,
                node == second ? secondCost : Double.POSITIVE_INFINITY);
    }
}
