package org.ridgeline.engine.routing;

import java.util.function.IntToDoubleFunction;

/** The two nodes by which a trip may start or end, with the cost between each and the trip's own end. They share an edge, or are one. */
public record Access(int first, double firstCost, int second, double secondCost) {
    public static Access at(int node) {
        return new Access(node, 0, node, 0);
    }

    /** The least, over both nodes, of its own cost plus another. */
    double through(IntToDoubleFunction cost) {
        return Math.min(
                Double.isFinite(firstCost) ? firstCost + cost.applyAsDouble(first) : firstCost,
                Double.isFinite(secondCost) ? secondCost + cost.applyAsDouble(second) : secondCost);
    }

    double costAt(int node) {
        return Math.min(
                node == first ? firstCost : Double.POSITIVE_INFINITY,
                node == second ? secondCost : Double.POSITIVE_INFINITY);
    }
}
