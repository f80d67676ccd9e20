package org.ridgeline.engine.routing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.geometry.Shapes;

/**
 * Lines cut into edges that meet only at their ends. The arrays are shared and never changed.
 *
 * @param ends two nodes per edge, in the line's direction
 * @param lines the line that each edge is part of
 * @param positions two per edge: where it starts and ends on its line, as a vertex number plus a share of the next segment
 */
public record Network(double[] x, double[] y, int[] ends, int[] lines, double[] positions) {
    public int nodeCount() {
        return x.length;
    }

    public int edgeCount() {
        return lines.length;
    }

    /** An edge's vertices, taken from its line in any coordinates. */
    public Coordinate[] shape(int edge, Coordinate[] line) {
        double from = positions[2 * edge];
        double to = positions[2 * edge + 1];
        List<Coordinate> shape = new ArrayList<>(List.of(pointAt(line, from)));
        shape.addAll(Arrays.asList(line).subList((int) from + 1, Math.max((int) from + 1, (int) Math.ceil(to))));
        shape.add(pointAt(line, to));
        return shape.toArray(Coordinate[]::new);
    }

    /** How many sets of nodes are not joined to each other, whatever the directions. */
    public int islandCount() {
        DisjointSets islands = new DisjointSets();
        return nodeCount()
                - (int) IntStream.range(0, edgeCount())
                        .filter(edge -> islands.join(ends[2 * edge], ends[2 * edge + 1]))
                        .count();
    }

    /** How many nodes have one edge. */
    public int danglingEndCount() {
        int[] degrees = new int[nodeCount()];
        Arrays.stream(ends).forEach(node -> degrees[node]++);
        return (int) Arrays.stream(degrees).filter(degree -> degree == 1).count();
    }

    static Coordinate pointAt(Coordinate[] line, double position) {
        int vertex = (int) position;
        return position == vertex ? line[vertex] : Shapes.between(line[vertex], line[vertex + 1], position - vertex);
    }
}
