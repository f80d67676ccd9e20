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
            double viaFirst = tree.distances[to.first()] + to.firstCost();
            double viaSecond = tree.distances[to.second()] + to.secondCost();
            if (!(tree.nextKey() < Math.min(viaFirst, viaSecond))) {
                last = viaFirst <= viaSecond ? to.first() : to.second();
                return Math.min(viaFirst, viaSecond);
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
