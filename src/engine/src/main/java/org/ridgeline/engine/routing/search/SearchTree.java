package org.ridgeline.engine.routing.search;

import static org.ridgeline.engine.routing.network.Graph.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Dijkstra's algorithm a step at a time, along the arcs or against them; with a lower bound on what is left, A*. A node
 * that is reached more cheaply is opened again, so the bound need only be admissible. A new start costs no more than
 * the last search did.
 */
public final class SearchTree {
    public final double[] distances;

    /** The arc, as it is travelled, by which each node joins the tree. */
    final int[] parents;

    private final IntList reached = new IntList();
    int settled;

    private final Graph graph;
    private final double[] costs;
    private final int reversal;
    private final IndexedHeap heap = new IndexedHeap();
    private @Nullable IntToDoubleFunction bound;
    private @Nullable IntPredicate allowed;

    public SearchTree(Graph graph, double[] costs, boolean forwards) {
        this.graph = graph;
        this.costs = costs;
        reversal = forwards ? 0 : 1;
        distances = new double[graph.nodeCount()];
        parents = new int[graph.nodeCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    /** Sets, for the searches to come, a lower bound per node and the arcs that may be used; null for none and all. */
    public void guide(@Nullable IntToDoubleFunction newBound, @Nullable IntPredicate newAllowed) {
        bound = newBound;
        allowed = newAllowed;
    }

    public void start(TripEnd roots) {
        heap.clear();
        settled = 0;
        while (!reached.isEmpty()) {
            distances[reached.pop()] = Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < roots.nodes().length; i++) {
            relax(roots.nodes()[i], roots.costs()[i], NONE);
        }
    }

    public void addRoot(int node) {
        relax(node, 0, NONE);
    }

    /** No path that is still unknown costs less. */
    double nextKey() {
        return heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.minKey();
    }

    /** Settles the next node, and returns it. */
    int step() {
        int node = heap.pop();
        settled++;
        for (int i = graph.firstOut[node]; i < graph.firstOut[node + 1]; i++) {
            int arc = graph.arcs[i] ^ reversal;
            if (allowed == null || allowed.test(arc)) {
                relax(graph.heads[i], distances[node] + costs[arc], arc);
            }
        }
        return node;
    }

    /** Grows, with no bound, until a node's distance is final, and returns that. */
    double settle(int node) {
        while (nextKey() < distances[node]) {
            step();
        }
        return distances[node];
    }

    /** Grows until all nodes nearer than a distance are settled. */
    public void growTo(double distance) {
        while (nextKey() < distance) {
            step();
        }
    }

    /** Adds the arcs between a node and its root, in the order of travel, and returns the root. */
    int trace(int from, IntList arcs) {
        int start = arcs.size();
        int node = from;
        for (; parents[node] != NONE; node = graph.tail(parents[node] ^ reversal)) {
            arcs.add(parents[node]);
        }
        if (reversal == 0) {
            arcs.reverseFrom(start);
        }
        return node;
    }

    private void relax(int node, double distance, int arc) {
        if (distance < distances[node]) {
            if (distances[node] == Double.POSITIVE_INFINITY) {
                reached.add(node);
            }
            distances[node] = distance;
            parents[node] = arc;
            heap.put(node, bound == null ? distance : distance + bound.applyAsDouble(node));
        }
    }
}
