package org.ridgeline.engine.routing.hierarchy;

import java.util.Arrays;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.search.TripEnd;

/**
 * The costs between one end of a trip and its ancestors in a hierarchy. It needs no heap: ancestors are met in rising
 * order. Their labels are kept by depth in the tree, so the scratch space is a few cache lines whatever the graph.
 */
final class UpwardSearch {
    private final CustomizedHierarchy index;
    private final Hierarchy hierarchy;
    private final int direction;
    private final UsefulLegs useful;

    /** By depth: the cost, and the ancestor's rank. */
    final double[] costs;

    final int[] ranks;

    /** The depth of the lowest of the end's nodes, whose ancestors the others are. */
    int deepest;

    private TripEnd end = TripEnd.at(0);

    UpwardSearch(CustomizedHierarchy index, boolean fromSource) {
        this.index = index;
        hierarchy = index.hierarchy;
        direction = fromSource ? 0 : 1;
        useful = index.useful[direction];
        costs = new double[hierarchy.height];
        ranks = new int[hierarchy.height];
    }

    void start(TripEnd tripEnd) {
        end = tripEnd;
        int rank = Integer.MAX_VALUE;
        for (int node : end.nodes()) {
            rank = Math.min(rank, hierarchy.ranks[node]);
        }
        deepest = hierarchy.depths[rank];
        Arrays.fill(costs, 0, deepest + 1, Double.POSITIVE_INFINITY);
        for (int i = 0; i < end.nodes().length; i++) {
            int depth = hierarchy.depths[hierarchy.ranks[end.nodes()[i]]];
            costs[depth] = Math.min(costs[depth], end.costs()[i]);
        }
        for (int depth = deepest; depth >= 0; depth--, rank = hierarchy.parents[rank]) {
            ranks[depth] = rank;
        }
    }

    /** Passes the cost of the ancestor at a depth on to those above. */
    void relax(int depth) {
        double cost = costs[depth];
        int rank = ranks[depth];
        int number = hierarchy.crownNumbers[rank];
        if (number == Graph.NONE) {
            int[] depths = hierarchy.upperDepths;
            double[] legCosts = index.legCosts;
            for (int link = hierarchy.firstUp[rank], end = hierarchy.firstUp[rank + 1]; link < end; link++) {
                costs[depths[link]] = Math.min(costs[depths[link]], cost + legCosts[2 * link + direction]);
            }
        } else {
            int[] depths = useful.upperDepths;
            double[] legCosts = useful.costs;
            for (int leg = useful.first[number], end = useful.first[number + 1]; leg < end; leg++) {
                costs[depths[leg]] = Math.min(costs[depths[leg]], cost + legCosts[leg]);
            }
        }
    }

    void searchFrom(TripEnd tripEnd) {
        start(tripEnd);
        for (int depth = deepest; depth > 0; depth--) {
            relax(depth);
        }
    }

    /** Adds the legs from an ancestor down to the end, and returns the node there. */
    int descend(int from, IntList legs) {
        int depth = from;
        for (int below = depth + 1; endAt(depth) == Graph.NONE; below++) {
            int link = hierarchy.link(ranks[below], ranks[depth]);
            if (link >= 0 && costs[below] + index.legCosts[2 * link + direction] == costs[depth]) {
                legs.add(2 * link + direction);
                depth = below;
            }
        }
        return endAt(depth);
    }

    /** The node at a depth, if it has its cost from the end itself. */
    private int endAt(int depth) {
        for (int i = 0; i < end.nodes().length; i++) {
            if (end.costs()[i] == costs[depth] && hierarchy.ranks[end.nodes()[i]] == ranks[depth]) {
                return end.nodes()[i];
            }
        }
        return Graph.NONE;
    }
}
