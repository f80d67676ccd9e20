package org.ridgeline.engine.routing.hierarchy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.partition.PartitionGoal;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.routing.search.ForwardSearch;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * Arc flags over a balanced kd-tree of the nodes. An arc has a cell's flag if it lies inside the cell, or on a shortest
 * path to a node by which the cell is entered. So some shortest path to any node is flagged throughout, however costs
 * tie: one as far as its last entry, then arcs inside. Queries use no other arcs.
 *
 * <p>Preparation needs the costs from all nodes to each entry. It takes them from a hierarchy, in one pass over its links
 * for each, where a backward tree would need a heap.
 */
public final class ArcFlags extends RouteIndex {
    private final int[] cells;
    private final long[] flags;

    private ArcFlags(Graph graph, double[] costs, int[] cells, long[] flags) {
        super(graph, costs);
        this.cells = cells;
        this.flags = flags;
    }

    public static ArcFlags prepare(Graph graph, double[] costs, Progress progress) {
        Elements nodes = new Elements(
                1, IntStream.range(0, graph.nodeCount()).toArray(), new double[][] {graph.x, graph.y}, null);
        Partition kd = Partitioner.KD.partition(
                nodes, PartitionGoal.ofParts(nodes, Math.min(Long.SIZE, graph.nodeCount()), 0), progress.step(0, 0.01));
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

        CustomizedHierarchy hierarchy =
                CustomizedHierarchy.of(Hierarchy.prepare(graph, Effort.QUICK, progress.step(0.01, 0.05)), costs);
        Parallel.forEach(kd.count(), progress.step(0.05, 1), (cell, own) -> {
            int[] entries = entered.stream().filter(node -> cells[node] == cell).toArray();
            BitSet leading = arcsLeadingTo(entries, hierarchy, own);
            synchronized (flags) {
                leading.stream().forEach(arc -> flags[arc] |= 1L << cell);
            }
        });
        return new ArcFlags(graph, costs, cells, flags);
    }

    /** The arcs of all shortest paths to some nodes, and those that rounding cannot tell from them. */
    private static BitSet arcsLeadingTo(int[] nodes, CustomizedHierarchy index, Progress progress) {
        int[] ranks = Arrays.stream(index.graph.ends)
                .map(node -> index.hierarchy.ranks[node])
                .toArray();
        double[] left = new double[index.graph.nodeCount()];
        BitSet leading = new BitSet();
        for (int i = 0; i < nodes.length; i++) {
            progress.reached((double) i / nodes.length);
            index.costsTo(nodes[i], left);
            for (int arc = leading.nextClearBit(0); arc < ranks.length; arc = leading.nextClearBit(arc + 1)) {
                double through = index.costs[arc] + left[ranks[arc ^ 1]];
                if (through <= left[ranks[arc]] * (1 + Tolerances.COST_ROUNDING)
                        && through < Double.POSITIVE_INFINITY) {
                    leading.set(arc);
                }
            }
        }
        return leading;
    }

    public static ArcFlags read(Graph graph, double[] costs, SectionFile file) {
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
        return new ForwardSearch(this, (tree, to) -> {
            long wanted = Arrays.stream(to.nodes())
                    .mapToLong(node -> 1L << cells[node])
                    .reduce(0, (one, other) -> one | other);
            tree.guide(null, arc -> (flags[arc] & wanted) != 0);
        });
    }
}
