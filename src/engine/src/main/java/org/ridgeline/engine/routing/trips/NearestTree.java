package org.ridgeline.engine.routing.trips;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Dijkstra's algorithm from many terminals at once, on one thread. Each node keeps its k cheapest, as no other can be
 * among the k cheapest of a place that is reached through it. So it takes about k times as long as one tree, however many
 * terminals there are. A new start costs no more than the last search did.
 */
public final class NearestTree {
    private static final int PLACES_PER_REPORT = 1 << 12;

    private final Roads roads;
    private final Graph graph;
    private final double[] costs;
    private final boolean forwards;
    private final boolean withLengths;
    private final Labels labels;
    private final IndexedHeap heap = new IndexedHeap();
    private final BitSet reached = new BitSet();
    private List<Terminal> terminals = List.of();
    private TerminalsByRoad byRoad = new TerminalsByRoad(terminals);

    /** Unless it is forwards, trips run to the terminals. */
    public NearestTree(Roads roads, int k, boolean forwards, boolean withLengths) {
        this.roads = roads;
        this.forwards = forwards;
        this.withLengths = withLengths;
        graph = roads.graph();
        costs = roads.index().costs();
        labels = new Labels(graph.nodeCount(), k, withLengths);
    }

    public void start(List<Terminal> roots) {
        heap.clear();
        for (int slot = reached.nextSetBit(0); slot >= 0; slot = reached.nextSetBit(slot + 1)) {
            labels.set(slot, Labels.NOBODY, Double.POSITIVE_INFINITY, 0);
        }
        reached.clear();
        terminals = roots;
        byRoad = new TerminalsByRoad(roots);
        for (int owner = 0; owner < roots.size(); owner++) {
            for (EdgePoint gate : roots.get(owner).gates()) {
                Roads.Approach approach = roads.approach(gate, forwards);
                for (int i = 0; i < approach.size(); i++) {
                    int slot = offer(
                            approach.end().nodes()[i], owner, approach.end().costs()[i], metres(approach, i));
                    if (slot != Graph.NONE) {
                        heap.put(slot, labels.costs[slot]);
                    }
                }
            }
        }
    }

    /** Grows until every label that costs no more than a limit is final. */
    public void growTo(double limit) {
        while (!heap.isEmpty() && heap.minKey() <= limit) {
            step();
        }
    }

    /** The cheapest terminals of each of some others. The tree grows as far as that needs. */
    public Labels nearestTo(List<Terminal> others, Progress progress) {
        Labels found = new Labels(others.size(), labels.width, withLengths);
        for (int place = 0; place < others.size(); place++) {
            if (place % PLACES_PER_REPORT == 0) {
                progress.reached((double) place / others.size());
            }
            Terminal other = others.get(place);
            for (EdgePoint gate : other.gates()) {
                offerThrough(roads.approach(gate, !forwards), place, found);
            }
            for (int owner : byRoad.beside(other)) {
                Terminal root = terminals.get(owner);
                EdgePart direct =
                        Objects.requireNonNull(forwards ? roads.directly(root, other) : roads.directly(other, root));
                found.offer(
                        place, owner, roads.costs().of(direct), roads.shapes().length(direct));
            }
        }
        return found;
    }

    /** Per node, the terminals so far. */
    public Labels labels() {
        return labels;
    }

    /** The nodes that have a label, or had one. */
    public IntStream reachedNodes() {
        return reached.stream().map(slot -> slot / labels.width);
    }

    private void offerThrough(Roads.Approach approach, int place, Labels found) {
        for (int i = 0; i < approach.size(); i++) {
            int node = approach.end().nodes()[i];
            double last = approach.end().costs()[i];
            if (last == Double.POSITIVE_INFINITY) {
                continue;
            }
            while (!heap.isEmpty() && heap.minKey() <= labels.dearest(node)) {
                step();
            }
            for (int slot = node * labels.width; slot < (node + 1) * labels.width; slot++) {
                found.offer(
                        place,
                        labels.owners[slot],
                        labels.costs[slot] + last,
                        labels.metres(slot) + metres(approach, i));
            }
        }
    }

    private double metres(Roads.Approach approach, int number) {
        return withLengths ? approach.metres(number, roads.shapes()) : 0;
    }

    private void step() {
        int slot = heap.pop();
        int node = slot / labels.width;
        int owner = labels.owners[slot];
        double cost = labels.costs[slot];
        double metres = labels.metres(slot);
        for (int i = graph.firstOut[node]; i < graph.firstOut[node + 1]; i++) {
            follow(i, owner, cost, metres);
        }
    }

    /**
     * Takes a label along one of a node's arcs, and on to the next place where it has a choice. Only that goes on the
     * heap, which holds the fronts of all terminals and so is slow.
     */
    private void follow(int first, int owner, double startCost, double startMetres) {
        double cost = startCost;
        double metres = startMetres;
        for (int i = first; ; ) {
            int arc = forwards ? graph.arcs[i] : graph.arcs[i] ^ 1;
            int node = graph.heads[i];
            cost += costs[arc];
            metres += withLengths && cost < Double.POSITIVE_INFINITY
                    ? roads.shapes().length(roads.turns().roadArc(arc) / 2)
                    : 0;
            int slot = offer(node, owner, cost, metres);
            int degree = slot == Graph.NONE ? 0 : graph.firstOut[node + 1] - graph.firstOut[node];
            if (degree != 2) {
                if (degree > 2) {
                    heap.put(slot, cost);
                }
                return;
            }
            i = graph.firstOut[node] + (graph.arcs[graph.firstOut[node]] == (graph.arcs[i] ^ 1) ? 1 : 0);
        }
    }

    private int offer(int node, int owner, double cost, double metres) {
        int slot = labels.offer(node, owner, cost, metres);
        if (slot != Graph.NONE) {
            reached.set(slot);
        }
        return slot;
    }
}
