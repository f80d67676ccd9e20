package org.ridgeline.engine.routing.search;

import java.util.function.BiConsumer;
import org.ridgeline.engine.collections.IntList;

/** Grows one tree from the source until nothing can beat the way that it has found. */
public final class ForwardSearch implements Router {
    private final SearchTree tree;
    private final BiConsumer<SearchTree, TripEnd> guidance;
    private int last;

    /** The guidance prepares the tree for each target. */
    public ForwardSearch(RouteIndex index, BiConsumer<SearchTree, TripEnd> guidance) {
        tree = new SearchTree(index.graph, index.costs, true);
        this.guidance = guidance;
    }

    @Override
    public double cost(TripEnd from, TripEnd to) {
        guidance.accept(tree, to);
        tree.start(from);
        while (true) {
            double best = Double.POSITIVE_INFINITY;
            for (int i = 0; i < to.nodes().length; i++) {
                if (tree.distances[to.nodes()[i]] + to.costs()[i] < best) {
                    last = to.nodes()[i];
                    best = tree.distances[last] + to.costs()[i];
                }
            }
            if (!(tree.nextKey() < best)) {
                return best;
            }
            tree.step();
        }
    }

    @Override
    public int trace(IntList arcs) {
        return tree.trace(last, arcs);
    }

    @Override
    public int settled() {
        return tree.settled;
    }
}
