package org.ridgeline.engine.routing.hierarchy;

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
 * The order in which a hierarchy contracts nodes. Those with at most three neighbours go first, in rounds of which no
 * two are adjacent: a separator can always use a neighbour in place of such a node, so nothing is lost. What is left
 * is ordered by nested dissection, separators last.
 */
final class ContractionOrder {
    private static final int ROUNDS = 12;
    private static final int FEW_NEIGHBOURS = 3;
    private static final int LEAF_EDGES = 16;
    private static final double IMBALANCE = 0.5;

    private final IntList order = new IntList();
    private final BitSet taken = new BitSet();

    /** What is left, with no loops and no parallel edges. */
    private Graph core;

    private ContractionOrder(Graph graph) {
        core = simplified(graph, graph.ends);
    }

    static int[] of(Graph graph, Progress progress) {
        ContractionOrder nodes = new ContractionOrder(graph);
        for (int round = 0; round < ROUNDS; round++) {
            progress.reached(0.1 * round / ROUNDS);
            nodes.peel();
        }
        if (nodes.core.edgeCount() > 0) {
            nodes.list(SeparatorTree.of(
                    nodes.core.elements(), Partitioner.FLOW, LEAF_EDGES, IMBALANCE, progress.step(0.1, 1)));
        }
        IntStream.range(0, graph.nodeCount())
                .filter(node -> !nodes.taken.get(node))
                .forEach(nodes::take);
        return nodes.order.toArray();
    }

    private void peel() {
        BitSet beside = new BitSet();
        IntList ends = new IntList();
        for (int node = taken.nextClearBit(0); node < core.nodeCount(); node = taken.nextClearBit(node + 1)) {
            if (degree(node) <= FEW_NEIGHBOURS && !beside.get(node)) {
                take(node);
                for (int i = core.firstOut[node]; i < core.firstOut[node + 1]; i++) {
                    beside.set(core.heads[i]);
                    for (int k = core.firstOut[node]; k < i; k++) {
                        ends.add(core.heads[k], core.heads[i]);
                    }
                }
            }
        }
        for (int arc = 0; arc < core.ends.length; arc += 2) {
            if (!taken.get(core.tail(arc)) && !taken.get(core.head(arc))) {
                ends.add(core.tail(arc), core.head(arc));
            }
        }
        core = simplified(core, ends.toArray());
    }

    private static Graph simplified(Graph nodes, int[] ends) {
        Graph all = new Graph(nodes.x, nodes.y, ends);
        int[] lastJoinedTo = new int[nodes.nodeCount()];
        IntList kept = new IntList();
        for (int node = 0; node < lastJoinedTo.length; node++) {
            for (int i = all.firstOut[node]; i < all.firstOut[node + 1]; i++) {
                if (all.heads[i] < node && lastJoinedTo[all.heads[i]] != node) {
                    lastJoinedTo[all.heads[i]] = node;
                    kept.add(all.heads[i], node);
                }
            }
        }
        return new Graph(nodes.x, nodes.y, kept.toArray());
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
        order.add(node);
        taken.set(node);
    }
}
