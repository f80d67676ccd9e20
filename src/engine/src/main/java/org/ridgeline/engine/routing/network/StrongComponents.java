package org.ridgeline.engine.routing.network;

import java.util.Arrays;
import java.util.BitSet;
import org.ridgeline.engine.collections.IntList;

/** Strongly connected components, by Kosaraju's two searches, in linear time and with no recursion. */
public final class StrongComponents {
    private StrongComponents() {}

    /** Per node, the one that stands for its component. */
    public static int[] of(Graph graph, double[] costs) {
        IntList finished = new IntList();
        int[] next = Arrays.copyOf(graph.firstOut, graph.nodeCount());
        BitSet seen = new BitSet();
        IntList stack = new IntList();
        for (int root = 0; root < next.length; root = seen.nextClearBit(root)) {
            seen.set(root);
            stack.add(root);
            while (!stack.isEmpty()) {
                int node = stack.get(stack.size() - 1);
                int i = next[node]++;
                if (i == graph.firstOut[node + 1]) {
                    finished.add(stack.pop());
                } else if (Double.isFinite(costs[graph.arcs[i]]) && !seen.get(graph.heads[i])) {
                    seen.set(graph.heads[i]);
                    stack.add(graph.heads[i]);
                }
            }
        }
        int[] roots = new int[next.length];

        Arrays.fill(roots, Graph.NONE);
        while (!finished.isEmpty()) {
            int root = finished.pop();
            for (stack.add(root); !stack.isEmpty(); ) {
                int node = stack.pop();
                if (roots[node] == Graph.NONE) {
                    roots[node] = root;

                    for (int i = graph.firstOut[node]; i < graph.firstOut[node + 1]; i++) {
                        if (Double.isFinite(costs[graph.arcs[i] ^ 1])) {
                            stack.add(graph.heads[i]);
                        }
                    }
                }
            }
        }
        return roots;
    }
}
