package org.ridgeline.engine.routing.labels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.routing.network.Graph;

/**
 * A graph's edges in parts, with each part's nodes numbered for its table: those on the boundary first.
 *
 * @param ofEdges the part of each edge
 * @param nodes per part, its nodes
 * @param gates per part, the boundary numbers of its first nodes
 * @param partOf per node, one part that has it
 * @param indexOf per node, its number in that part
 */
record EdgeRegions(int[] ofEdges, int[][] nodes, int[][] gates, int[] partOf, int[] indexOf, int boundarySize) {
    static EdgeRegions of(Graph graph, int[] ofEdges) {
        int count = Arrays.stream(ofEdges).max().orElse(-1) + 1;
        int[] boundary = new int[graph.nodeCount()];
        int size = 0;
        for (int node = 0; node < boundary.length; node++) {
            boolean shared = Arrays.stream(graph.arcs, graph.firstOut[node], graph.firstOut[node + 1])
                            .map(arc -> ofEdges[arc / 2])
                            .distinct()
                            .count()
                    > 1;
            boundary[node] = shared ? size++ : Graph.NONE;
        }
        EdgeRegions regions = new EdgeRegions(
                ofEdges, new int[count][], new int[count][], new int[boundary.length], new int[boundary.length], size);
        Incidence edges = Incidence.uniform(ofEdges, 1).inverse(count);
        for (int part = 0; part < count; part++) {
            int[] own = Arrays.stream(edges.list(part))
                    .flatMap(edge -> IntStream.of(graph.ends[2 * edge], graph.ends[2 * edge + 1]))
                    .distinct()
                    .boxed()
                    .sorted(Comparator.comparing(node -> boundary[node] == Graph.NONE))
                    .mapToInt(node -> node)
                    .toArray();
            regions.nodes[part] = own;
            regions.gates[part] = Arrays.stream(own)
                    .map(node -> boundary[node])
                    .filter(gate -> gate != Graph.NONE)
                    .toArray();
            for (int i = 0; i < own.length; i++) {
                regions.partOf[own[i]] = part;
                regions.indexOf[own[i]] = i;
            }
        }
        return regions;
    }

    int count() {
        return nodes.length;
    }

    /** The entries of all parts' tables and the boundary's. */
    double tableSize() {
        return Arrays.stream(nodes)
                        .mapToDouble(own -> (double) own.length * own.length)
                        .sum()
                + (double) boundarySize * boundarySize;
    }
}
