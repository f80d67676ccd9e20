package org.ridgeline.engine.routing.hierarchy;

import static org.ridgeline.engine.routing.network.Graph.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ridgeline.engine.routing.network.Graph;

/** Forests that are given as each rank's parent, which is a higher rank or none. */
final class EliminationTrees {
    private EliminationTrees() {}

    /** The forest of an order, without its links: a rank adopts the trees so far of its lower neighbours. */
    static int[] parents(Graph graph, int[] order, int[] ranks) {
        int[] parents = new int[order.length];
        Arrays.fill(parents, NONE);
        int[] tops = parents.clone();
        for (int rank = 0; rank < order.length; rank++) {
            for (int i = graph.firstOut[order[rank]]; i < graph.firstOut[order[rank] + 1]; i++) {
                for (int below = ranks[graph.heads[i]]; below != NONE && below < rank; ) {
                    int next = tops[below];
                    tops[below] = rank;
                    parents[below] = next == NONE ? rank : parents[below];
                    below = next;
                }
            }
        }
        return parents;
    }

    /** Each rank's place in an order in which every subtree is a run, with its root last. */
    static int[] postorder(int[] parents) {
        int[] sizes = subtreeSizes(parents);
        int[] places = new int[parents.length];
        // Per parent, from none on: the end of the room that is left for its children.
        int[] ends = new int[parents.length + 1];
        ends[0] = parents.length;
        for (int rank = parents.length - 1; rank >= 0; rank--) {
            places[rank] = ends[parents[rank] + 1] - 1;
            ends[parents[rank] + 1] -= sizes[rank];
            ends[rank + 1] = places[rank];
        }
        return places;
    }

    /** The ranks with many descendants, depth first from the top. */
    static int[] crown(int[] parents) {
        int[] sizes = subtreeSizes(parents);
        int[] places = postorder(parents);
        double many = 2 * Math.sqrt(parents.length);
        return IntStream.range(0, parents.length)
                .filter(rank -> sizes[rank] > many)
                .boxed()
                .sorted(Comparator.comparingInt(rank -> -places[rank]))
                .mapToInt(rank -> rank)
                .toArray();
    }

    private static int[] subtreeSizes(int[] parents) {
        int[] sizes = new int[parents.length];
        for (int rank = 0; rank < parents.length; rank++) {
            sizes[rank]++;
            if (parents[rank] != NONE) {
                sizes[parents[rank]] += sizes[rank];
            }
        }
        return sizes;
    }
}
