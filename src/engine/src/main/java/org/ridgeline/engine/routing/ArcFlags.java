package org.ridgeline.engine.routing;

import static org.ridgeline.engine.routing.Graph.NONE;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Goal;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * Arc flags over a balanced kd-tree of the nodes. An arc has a cell's flag if it lies inside the cell, or in the tree
 * of shortest paths to a node by which the cell is entered. So some shortest path to any node is flagged throughout,
 * however costs tie: the tree's as far as its last entry, then arcs inside. Queries use no other arcs. Preparation
 * grows one tree per entry.
 */
final class ArcFlags extends RouteIndex {
    private final int[] cells;
    private final long[] flags;

    private ArcFlags(Graph graph, double[] costs, int[] cells, long[] flags) {
        super(graph, costs);
        this.cells = cells;
        this.flags = flags;
    }

    static ArcFlags prepare(Graph graph, double[] costs, Progress progress) {
        Elements nodes = new Elements(
                1, IntStream.range(0, graph.nodeCount()).toArray(), new double[][] {graph.x, graph.y}, null);
        Partition kd = Partitioner.KD.partition(
                nodes, Goal.ofParts(nodes, Math.min(Long.SIZE, graph.nodeCount()), 0), progress.step(0, 0.01));
        int[] cells = IntStream.range(0, graph.nodeCount()).map(kd::partOf).toArray();
        long[] flags = new long[costs.length];
        BitSet entered = new BitSet();
        for (int arc = 0; arc < costs.length; arc++) {
            if (cells[graph.tail(arc)] == cells[graph.head(arc)]) {
                flags[arc] = 1L << cells[graph.head(arc)];
            } else if (Double.isFinite(costs[arc])) {
                entered.set(graph.head(arc));
            }
        }
        int[] entries = entered.stream().toArray();
        Trees.forEach(entries.length, graph, costs, false, progress.step(0.01, 1), (tree, entry) -> {
            tree.start(Access.at(entries[entry]));
            tree.growTo(Double.POSITIVE_INFINITY);
            synchronized (flags) {
                for (int node = 0; node < cells.length; node++) {
                    if (tree.distances[node] < Double.POSITIVE_INFINITY && tree.parents[node] != NONE) {
                        flags[tree.parents[node]] |= 1L << cells[entries[entry]];
                    }
                }
            }
        });
        return new ArcFlags(graph, costs, cells, flags);
    }

    static ArcFlags read(Graph graph, double[] costs, SectionFile file) {
        return new ArcFlags(graph, costs, file.ints("cells"), file.longs("flags"));
    }

    @Override
    public void write(SectionWriter file) {
        file.put("cells", cells).put("flags", flags);
    }

    @Override
    public RoutingMethod method() {
        return RoutingMethod.ARC_FLAGS;
    }

    @Override
    public Router router() {
        return new OneWaySearch(this, (tree, to) -> {
            long wanted = 1L << cells[to.first()] | 1L << cells[to.second()];
            tree.guide(null, arc -> (flags[arc] & wanted) != 0);
        });
    }
}
