package org.ridgeline.engine.routing;

import java.util.function.ObjIntConsumer;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Pool;
import org.ridgeline.engine.Progress;

/** Grows many trees in parallel, with scratch space for each thread rather than for each tree. */
final class Trees {
    private Trees() {}

    static void forEach(
            int count,
            Graph graph,
            double[] costs,
            boolean forwards,
            Progress progress,
            ObjIntConsumer<SearchTree> job) {
        Pool<SearchTree> trees = new Pool<>(() -> new SearchTree(graph, costs, forwards));
        Parallel.forEach(count, progress, (index, own) -> trees.run(tree -> job.accept(tree, index)));
    }
}
