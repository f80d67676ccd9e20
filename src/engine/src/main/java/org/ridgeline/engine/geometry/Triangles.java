package org.ridgeline.engine.geometry;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Triangles that share numbered vertices, in any coordinates. The arrays are shared and never changed.
 *
 * @param corners three vertices per triangle, laid out as {@link HalfEdges} describes
 */
public record Triangles(double[] x, double[] y, double[] z, int[] corners) implements Serializable {
    public int vertexCount() {
        return x.length;
    }

    public int count() {
        return corners.length / 3;
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        for (int v = 0; v < x.length; v++) {
            bounds.expandToInclude(x[v], y[v]);
        }
        return bounds;
    }

    /** The side of the line from vertex a to vertex b that a point is on: 1 left, -1 right, 0 neither. */
    public int side(int a, int b, double px, double py) {
        return Predicates.orientation(x[a], y[a], x[b], y[b], px, py);
    }

    /** The height of a triangle's plane at a point. On an edge, only that edge's ends count. */
    public double heightAt(int triangle, double px, double py) {
        double weighted = 0;
        double total = 0;
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int a = corners[HalfEdges.next(h)];
            int b = corners[HalfEdges.previous(h)];
            if (side(a, b, px, py) != 0) {
                double weight = Predicates.cross(x[a] - px, y[a] - py, x[b] - px, y[b] - py);
                weighted += weight * z[corners[h]];
                total += weight;
            }
        }
        return weighted / total;
    }

    /** The chosen triangles, with only the vertices that they use, numbered in order of use. */
    public Triangles select(IntPredicate chosen) {
        int[] renumbered = new int[x.length];
        Arrays.fill(renumbered, -1);
        int[] sources = new int[x.length];
        int[] kept = new int[corners.length];
        int vertices = 0;
        int size = 0;
        for (int t = 0; t < count(); t++) {
            if (!chosen.test(t)) {
                continue;
            }
            for (int h = 3 * t; h < 3 * t + 3; h++) {
                if (renumbered[corners[h]] < 0) {
                    sources[vertices] = corners[h];
                    renumbered[corners[h]] = vertices++;
                }
                kept[size++] = renumbered[corners[h]];
            }
        }
        return new Triangles(
                gather(x, sources, vertices),
                gather(y, sources, vertices),
                gather(z, sources, vertices),
                Arrays.copyOf(kept, size));
    }

    private static double[] gather(double[] values, int[] sources, int count) {
        double[] gathered = new double[count];
        Arrays.setAll(gathered, i -> values[sources[i]]);
        return gathered;
    }

    public Coordinate vertex(int vertex) {
        return new Coordinate(x[vertex], y[vertex], z[vertex]);
    }

    public Polygon polygon(int triangle) {
        Coordinate[] ring = new Coordinate[4];
        Arrays.setAll(ring, i -> vertex(corners[3 * triangle + i % 3]));
        return Shapes.FACTORY.createPolygon(ring);
    }

    /** A triangle's rise per unit of x and of y. */
    public Coordinate gradient(int triangle) {
        return gradient(
                vertex(corners[3 * triangle]), vertex(corners[3 * triangle + 1]), vertex(corners[3 * triangle + 2]));
    }

    public static Coordinate gradient(Coordinate a, Coordinate b, Coordinate c) {
        double area = Predicates.cross(b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y);
        return new Coordinate(
                Predicates.cross(b.getZ() - a.getZ(), b.y - a.y, c.getZ() - a.getZ(), c.y - a.y) / area,
                Predicates.cross(b.x - a.x, b.getZ() - a.getZ(), c.x - a.x, c.getZ() - a.getZ()) / area);
    }
}
