package org.ridgeline.engine.routing.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.partition.SeparatorTree;
import org.ridgeline.engine.routing.network.Graph;

/**
 * The order in which a hierarchy contracts nodes. Those with few neighbours go first, in rounds of which no two are
 * adjacent: a separator can always use a neighbour in place of such a node. What is left is ordered by nested dissection,
 * separators last.
 */
public final class ContractionOrder {
    private static final int ROUNDS = 12;
    private static final int LEAF_EDGES = 16;
    private static final double IMBALANCE = 0.5;

    private final IntList order = new IntList();

    /** What is left, with no loops and no parallel edges. */
    private Graph core;

    /** Per node of the core: its number in the graph, and how many nodes it stands for. */
    private int[] nodes;

    private int[] weights;

    private ContractionOrder(Graph graph) {
        core = simplified(graph.x, graph.y, graph.ends);
        nodes = IntStream.range(0, graph.nodeCount()).toArray();
        weights = new int[nodes.length];
        Arrays.fill(weights, 1);
    }

    public static int[] of(Graph graph, Effort effort, Progress progress) {
        ContractionOrder made = new ContractionOrder(graph);
        for (int round = 0; round < ROUNDS; round++) {
            progress.reached(0.1 * round / ROUNDS);
            made.peel(effort == Effort.QUICK ? 3 : 2);
        }
        if (effort == Effort.THOROUGH) {
            Arrays.stream(NestedDissection.order(made.core, made.weights, progress.step(0.1, 1)))
                    .forEach(made::take);
        } else {
            made.dissectQuickly(progress.step(0.1, 1));
        }
        return made.order.toArray();
    }

    private void dissectQuickly(Progress progress) {
        IntStream.range(0, nodes.length).filter(node -> degree(node) == 0).forEach(this::take);
        if (core.edgeCount() > 0) {
            list(SeparatorTree.of(core.elements(), Partitioner.FLOW, LEAF_EDGES, IMBALANCE, progress));
        }
    }

    private void list(SeparatorTree tree) {
        tree.children().forEach(this::list);
        Arrays.stream(tree.separator())
                .boxed()
                .sorted(Comparator.comparingInt(this::degree))
                .forEach(this::take);
    }

    private int degree(int node) {
        return core.firstOut[node + 1] - core.firstOut[node];
    }

    private void take(int node) {
        order.add(nodes[node]);
    }

    private void peel(int fewNeighbours) {
        BitSet taken = new BitSet();
        BitSet beside = new BitSet();
        IntList ends = new IntList();
        for (int node = 0; node < nodes.length; node++) {
            int first = core.firstOut[node];
            int degree = degree(node);
            if (degree <= fewNeighbours && !beside.get(node)) {
                take(node);
                taken.set(node);
                for (int i = 0; i < degree; i++) {
                    beside.set(core.heads[first + i]);
                    weights[core.heads[first + i]] += (weights[node] + i) / degree;
                    for (int k = 0; k < i; k++) {
                        ends.add(core.heads[first + k], core.heads[first + i]);
                    }
                }
            }
        }
        for (int arc = 0; arc < core.ends.length; arc += 2) {
            if (!taken.get(core.tail(arc)) && !taken.get(core.head(arc))) {
                ends.add(core.tail(arc), core.head(arc));
            }
        }
        keep(IntStream.range(0, nodes.length).filter(node -> !taken.get(node)).toArray(), ends.toArray());
    }

    private void keep(int[] kept, int[] ends) {
        int[] numbers = new int[nodes.length];
        double[] x = new double[kept.length];
        double[] y = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            numbers[kept[i]] = i;
            x[i] = core.x[kept[i]];
            y[i] = core.y[kept[i]];
            nodes[i] = nodes[kept[i]];
            weights[i] = weights[kept[i]];
        }
        Arrays.setAll(ends, arc -> numbers[ends[arc]]);
        nodes = Arrays.copyOf(nodes, kept.length);
        weights = Arrays.copyOf(weights, kept.length);
        core = simplified(x, y, ends);
    }

    private static Graph simplified(double[] x, double[] y, int[] ends) {
        Graph all = new Graph(x, y, ends);
        int[] lastJoinedTo = new int[x.length];
        IntList kept = new IntList();
        for (int node = 0; node < lastJoinedTo.length; node++) {
            for (int i = all.firstOut[node]; i < all.firstOut[node + 1]; i++) {
                if (all.heads[i] < node && lastJoinedTo[all.heads[i]] != node) {
                    lastJoinedTo[all.heads[i]] = node;
                    kept.add(all.heads[i], node);
                }
            }
        }
        return new Graph(x, y, kept.toArray());
    }
}
