package org.ridgeline.engine.routing.hierarchy;

import static org.ridgeline.engine.routing.network.Graph.NONE;

import java.util.Arrays;

/**
 * Finds the costs of a {@link CustomizedHierarchy}'s legs. Ranks are taken from the lowest up, so the two legs that a
 * triangle offers are final by then. It visits each triangle of links once, and does not note which was the best.
 */
final class Customization {
    private Customization() {}

    static double[] legCosts(Hierarchy hierarchy, double[] costs) {
        double[] legCosts = new double[2 * hierarchy.uppers.length];
        Arrays.fill(legCosts, Double.POSITIVE_INFINITY);
        for (int arc = 0; arc < costs.length; arc++) {
            int leg = hierarchy.legs[arc];
            if (leg != NONE && costs[arc] < legCosts[leg]) {
                legCosts[leg] = costs[arc];
            }
        }
        int[] legAtDepth = new int[hierarchy.height];
        for (int rank = 0; rank < hierarchy.ranks.length; rank++) {
            takeLowerTriangles(hierarchy, rank, legCosts, legAtDepth);
        }
        return legCosts;
    }

    private static void takeLowerTriangles(Hierarchy hierarchy, int rank, double[] legCosts, int[] legAtDepth) {
        int[] depths = hierarchy.upperDepths;
        for (int link = hierarchy.firstUp[rank]; link < hierarchy.firstUp[rank + 1]; link++) {
            legAtDepth[depths[link]] = 2 * link;
        }
        for (int i = hierarchy.fromBelow.start(rank); i < hierarchy.fromBelow.end(rank); i++) {
            int near = hierarchy.fromBelow.item(i);
            double up = legCosts[2 * near];
            double down = legCosts[2 * near + 1];
            for (int far = near + 1, end = hierarchy.firstUp[hierarchy.lowers[near] + 1]; far < end; far++) {
                int leg = legAtDepth[depths[far]];
                legCosts[leg] = Math.min(legCosts[leg], down + legCosts[2 * far]);
                legCosts[leg + 1] = Math.min(legCosts[leg + 1], legCosts[2 * far + 1] + up);
            }
        }
    }
}
