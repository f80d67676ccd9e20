package org.ridgeline.engine.routing.order;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.partition.Ordering;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Orders a graph's nodes so that a cut comes after the pieces that it leaves, and so on within those.
 *
 * <p>A cut makes each of its nodes an ancestor of the whole piece, and tells as much of where a node is as the entropy of
 * its two shares. So of the cuts that a {@link FlowCutter} offers along several directions, the one with the fewest nodes
 * per bit is taken.
 */
final class NestedDissection {
    private static final int DIRECTIONS = 8;

    /** The share of a piece's nodes that is tied to each side of a cut from the start. */
    private static final double TIED = 0.05;

    /** The weight of an edge to an earlier cut. Sharing those out evenly leaves each side fewer to be linked to. */
    private static final int BORDER_WEIGHT = 3;

    /** A cut with less on one side is a last resort, as the pieces would shrink too slowly. */
    private static final double LEAST_SHARE = 0.2;

    private static final double LAST_RESORT = 1000;

    /** A piece with fewer nodes is finished by one job. */
    private static final int SMALL = 2000;

    private final Graph graph;
    private final int[] weights;
    private final int[] order;

    private NestedDissection(Graph graph, int[] weights) {
        this.graph = graph;
        this.weights = weights;
        order = new int[graph.nodeCount()];
    }

    /**
     * Orders a graph with no loops and no parallel edges.
     *
     * @param weights how many nodes each stands for
     */
    static int[] order(Graph graph, int[] weights, Progress progress) {
        NestedDissection dissection = new NestedDissection(graph, weights);
        Subgraph whole = new Subgraph(all(graph.nodeCount()), new Incidence(graph.firstOut, graph.heads), 0);
        double left = 1;
        for (List<Subgraph> pieces = whole.without(new int[0]); !pieces.isEmpty(); left *= 0.8) {
            pieces = Parallel.map(pieces, progress.step(1 - left, 1 - 0.8 * left), dissection::dissect).stream()
                    .flatMap(List::stream)
                    .toList();
        }
        return dissection.order;
    }

    /** Ranks the nodes of a cut, and returns the pieces that are still to do. */
    private List<Subgraph> dissect(Subgraph piece, Progress progress) {
        int[] cut = bestCut(piece, progress);
        double[] degrees = new double[cut.length];
        Arrays.setAll(degrees, i -> degree(piece.nodes()[cut[i]]));
        int rank = piece.start() + piece.size() - cut.length;
        for (int node : Ordering.byKey(cut, degrees)) {
            order[rank++] = piece.nodes()[node];
        }
        List<Subgraph> rest = piece.without(cut);
        if (piece.size() >= SMALL) {
            return rest;
        }
        rest.forEach(small -> dissect(small, Progress.NONE));
        return List.of();
    }

    /** All nodes, if none is found that parts two others. */
    private int[] bestCut(Subgraph piece, Progress progress) {
        int[] all = all(piece.size());
        if (piece.isClique()) {
            return all;
        }
        int[] own = new int[all.length];
        int total = 0;
        for (int node : all) {
            int whole = piece.nodes()[node];
            own[node] = weights[whole] + BORDER_WEIGHT * (degree(whole) - piece.degree(node));
            total += own[node];
        }
        int[] best = all;
        double least = Double.POSITIVE_INFINITY;
        int tied = Math.max(1, (int) (TIED * all.length));
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int[] ordered = Ordering.byKey(all, along(piece, Math.PI * direction / DIRECTIONS));
            FlowCutter cutter = new FlowCutter(piece.adjacent(), own, ordered, tied);
            do {
                progress.reached((double) direction / DIRECTIONS);
                int lighter = Math.min(cutter.sideWeight(), total - cutter.cutWeight() - cutter.sideWeight());
                double price = price(cutter.cutSize(), (double) lighter / total);
                if (price < least) {
                    least = price;
                    best = cutter.cut();
                }
            } while (price(cutter.cutSize(), 0.5) < least && cutter.advance());
        }
        return best;
    }

    private static double price(int size, double share) {
        if (share == 0) {
            return Double.POSITIVE_INFINITY;
        }
        // The power 3/4 of this parabola has the shape of the entropy, and needs no logarithm.
        double bits = Math.sqrt(share * (1 - share) * Math.sqrt(share * (1 - share)));
        return (size + 1) / bits * (share < LEAST_SHARE ? LAST_RESORT : 1);
    }

    private double[] along(Subgraph piece, double angle) {
        int[] nodes = piece.nodes();
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double[] keys = new double[nodes.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = cos * (graph.x[nodes[i]] - graph.x[nodes[0]]) + sin * (graph.y[nodes[i]] - graph.y[nodes[0]]);
        }
        return keys;
    }

    private int degree(int node) {
        return graph.firstOut[node + 1] - graph.firstOut[node];
    }

    private static int[] all(int count) {
        int[] nodes = new int[count];
        Arrays.setAll(nodes, node -> node);
        return nodes;
    }
}
