package org.ridgeline.engine.routing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.Graph;

/** A seeded network with one-way streets, zero costs, ties, parallel edges, loops and islands, and its slow oracle. */
record RandomRoads(Graph graph, EdgeShapes shapes, double[] costs) {
    static RandomRoads of(Random random) {
        int side = 1 + random.nextInt(11);
        Points nodes = new Points();
        IntList ends = new IntList();
        for (int edge = 1 + random.nextInt(3 * side * side); edge > 0; edge--) {
            int x = random.nextInt(side);
            int y = random.nextInt(side);
            int reach = random.nextInt(20) == 0 ? side : 1;
            ends.add(
                    nodes.add(10 * x, 10 * y, 0),
                    nodes.add(10 * (x + random.nextInt(reach + 1)), 10 * (y + random.nextInt(reach + 1)), 0));
        }
        Graph graph = new Graph(nodes.xs(), nodes.ys(), ends.toArray());
        double[] along = IntStream.range(0, ends.size())
                .mapToDouble(vertex -> vertex % 2)
                .toArray();
        EdgeShapes shapes = new EdgeShapes(
                IntStream.rangeClosed(0, graph.edgeCount())
                        .map(edge -> 2 * edge)
                        .toArray(),
                Arrays.stream(graph.ends).mapToDouble(node -> graph.x[node]).toArray(),
                Arrays.stream(graph.ends).mapToDouble(node -> graph.y[node]).toArray(),
                along,
                along,
                along);
        boolean tied = random.nextBoolean();
        return new RandomRoads(
                graph,
                shapes,
                IntStream.range(0, ends.size())
                        .mapToDouble(arc -> random.nextInt(6) == 0
                                ? Double.POSITIVE_INFINITY
                                : tied
                                        ? random.nextInt(3)
                                        : graph.distance(graph.tail(arc), graph.head(arc)) * (1 + random.nextDouble()))
                        .toArray());
    }

    /** With some arcs closed, opened, dearer and cheaper. */
    RandomRoads changed(Random random) {
        double[] changed = costs.clone();
        random.ints(1 + random.nextInt(8), 0, changed.length)
                .forEach(arc -> changed[arc] = random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(40));
        return new RandomRoads(graph, shapes, changed);
    }

    EdgePoint anyPlace(Random random) {
        return shapes.place(random.nextInt(graph.edgeCount()), random.nextInt(5) / 4.0);
    }

    /** Bellman and Ford's algorithm on the network with every edge cut in quarters, by edge and quarter. */
    double[][] costsFrom(EdgePoint source) {
        double[][] marks = new double[graph.edgeCount()][5];
        double[] nodes = new double[graph.nodeCount()];
        Arrays.fill(nodes, Double.POSITIVE_INFINITY);
        Arrays.stream(marks).forEach(edge -> Arrays.fill(edge, Double.POSITIVE_INFINITY));
        marks[source.edge()][(int) (4 * source.position())] = 0;
        for (double[] before = {}; !Arrays.equals(before, nodes); ) {
            before = nodes.clone();
            for (int arc = 0; arc < costs.length; arc++) {
                double[] edge = marks[arc / 2];
                int step = arc % 2 == 0 ? 1 : -1;
                int at = 4 * (arc % 2);
                edge[at] = Math.min(edge[at], nodes[graph.tail(arc)]);
                for (int quarter = 0; quarter < 4; quarter++, at += step) {
                    edge[at + step] = Math.min(edge[at + step], edge[at] + costs[arc] / 4);
                }
                nodes[graph.head(arc)] = Math.min(nodes[graph.head(arc)], edge[at]);
            }
        }
        return marks;
    }
}
