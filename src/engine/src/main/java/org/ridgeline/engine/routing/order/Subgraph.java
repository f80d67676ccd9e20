package org.ridgeline.engine.routing.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;

/**
 * Some nodes of a graph and the edges between them, numbered from 0.
 *
 * @param nodes their numbers in the whole graph
 * @param start the first of the ranks that they are to take
 */
record Subgraph(int[] nodes, Incidence adjacent, int start) {
    private static final int UNSEEN = -1;
    private static final int CUT = -2;

    int size() {
        return nodes.length;
    }

    int degree(int node) {
        return adjacent.end(node) - adjacent.start(node);
    }

    boolean isClique() {
        return adjacent.items().length == (long) size() * (size() - 1);
    }

    /** The connected pieces that a cut leaves, each numbered breadth first. They take the lowest ranks. */
    List<Subgraph> without(int[] cut) {
        int[] numbers = new int[size()];
        Arrays.fill(numbers, UNSEEN);
        for (int node : cut) {
            numbers[node] = CUT;
        }
        List<Subgraph> pieces = new ArrayList<>();
        for (int seed = 0, rank = start; seed < numbers.length; seed++) {
            if (numbers[seed] == UNSEEN) {
                Subgraph piece = around(seed, numbers, rank);
                pieces.add(piece);
                rank += piece.size();
            }
        }
        return pieces;
    }

    private Subgraph around(int seed, int[] numbers, int rank) {
        IntList found = new IntList();
        IntList first = new IntList();
        IntList items = new IntList();
        numbers[seed] = 0;
        found.add(seed);
        for (int head = 0; head < found.size(); head++) {
            int node = found.get(head);
            found.set(head, nodes[node]);
            first.add(items.size());
            for (int i = adjacent.start(node); i < adjacent.end(node); i++) {
                int next = adjacent.item(i);
                if (numbers[next] == UNSEEN) {
                    numbers[next] = found.size();
                    found.add(next);
                }
                if (numbers[next] != CUT) {
                    items.add(numbers[next]);
                }
            }
        }
        first.add(items.size());
        return new Subgraph(found.toArray(), new Incidence(first.toArray(), items.toArray()), rank);
    }
}
