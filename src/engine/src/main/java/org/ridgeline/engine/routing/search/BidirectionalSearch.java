package org.ridgeline.engine.routing.search;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Grows trees from both ends in turn. With no bound it stops when their radii add up to the best way found. With one,
 * it is Pohl's symmetric A*, and stops when either tree's key reaches that.
 */
final class BidirectionalSearch implements Router {
    private final Graph graph;
    private final SearchTree forward;
    private final SearchTree backward;
    private final @Nullable Bound bound;
    private double best;
    private int meeting;

    /** A lower bound on the cost from one node to another. */
    @FunctionalInterface
    interface Bound {
        double between(int from, int to);
    }

    BidirectionalSearch(RouteIndex index, @Nullable Bound bound) {
        graph = index.graph;
        forward = new SearchTree(graph, index.costs, true);
        backward = new SearchTree(graph, index.costs, false);
        this.bound = bound;
    }

    @Override
    public double cost(TripEnd from, TripEnd to) {
        Bound least = bound;
        if (least != null) {
            forward.guide(node -> to.through(end -> least.between(node, end)), null);
            backward.guide(node -> from.through(end -> least.between(end, node)), null);
        }
        forward.start(from);
        backward.start(to);
        best = Double.POSITIVE_INFINITY;
        for (int node : from.nodes()) {
            meetAt(node);
        }
        while ((least == null
                        ? forward.nextKey() + backward.nextKey()
                        : Math.max(forward.nextKey(), backward.nextKey()))
                < best) {
            int node = (forward.settled <= backward.settled ? forward : backward).step();
            for (int i = graph.firstOut[node]; i < graph.firstOut[node + 1]; i++) {
                meetAt(graph.heads[i]);
            }
        }
        return best;
    }

    @Override
    public int trace(IntList arcs) {
        int start = forward.trace(meeting, arcs);
        backward.trace(meeting, arcs);
        return start;
    }

    @Override
    public int settled() {
        return forward.settled + backward.settled;
    }

    private void meetAt(int node) {
        if (forward.distances[node] + backward.distances[node] < best) {
            best = forward.distances[node] + backward.distances[node];
            meeting = node;
        }
    }
}
