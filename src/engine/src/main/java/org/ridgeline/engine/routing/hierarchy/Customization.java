package org.ridgeline.engine.routing.hierarchy;

import static org.ridgeline.engine.routing.network.Graph.NONE;

import java.util.Arrays;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Finds the costs and halves of a {@link CustomizedHierarchy}'s legs. Ranks are taken from the lowest up, so the two legs
 * that a triangle offers are final by then. It visits each triangle of links once.
 */
final class Customization {
    final double[] legCosts;
    final int[] halves;
    private final Hierarchy hierarchy;

    Customization(Hierarchy hierarchy, double[] costs) {
        this.hierarchy = hierarchy;
        legCosts = new double[2 * hierarchy.uppers.length];
        halves = new int[2 * legCosts.length];
        takeArcs(hierarchy.graph, costs);
        int[] linkAtDepth = new int[hierarchy.height];
        for (int rank = 0; rank < hierarchy.ranks.length; rank++) {
            takeLowerTriangles(rank, linkAtDepth);
        }
    }

    private void takeArcs(Graph graph, double[] costs) {
        Arrays.fill(legCosts, Double.POSITIVE_INFINITY);
        for (int arc = 0; arc < costs.length; arc++) {
            int link = hierarchy.links[arc / 2];
            if (link != NONE) {
                offer(
                        2 * link + (hierarchy.ranks[graph.tail(arc)] < hierarchy.ranks[graph.head(arc)] ? 0 : 1),
                        costs[arc],
                        NONE,
                        arc);
            }
        }
    }

    private void takeLowerTriangles(int rank, int[] linkAtDepth) {
        int[] depths = hierarchy.upperDepths;
        for (int link = hierarchy.firstUp[rank]; link < hierarchy.firstUp[rank + 1]; link++) {
            linkAtDepth[depths[link]] = link;
        }
        for (int i = hierarchy.fromBelow.start(rank); i < hierarchy.fromBelow.end(rank); i++) {
            int near = hierarchy.fromBelow.item(i);
            double up = legCosts[2 * near];
            double down = legCosts[2 * near + 1];
            for (int far = near + 1, end = hierarchy.firstUp[hierarchy.lowers[near] + 1]; far < end; far++) {
                int link = linkAtDepth[depths[far]];
                offer(2 * link, down + legCosts[2 * far], 2 * near + 1, 2 * far);
                offer(2 * link + 1, legCosts[2 * far + 1] + up, 2 * far + 1, 2 * near);
            }
        }
    }

    private void offer(int leg, double cost, int first, int second) {
        if (cost < legCosts[leg]) {
            legCosts[leg] = cost;
            halves[2 * leg] = first;
            halves[2 * leg + 1] = second;
        }
    }
}
