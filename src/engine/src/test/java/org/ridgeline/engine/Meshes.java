package org.ridgeline.engine;

import java.util.stream.IntStream;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Triangles;

/** Plain measurements of meshes, for tests. */
public final class Meshes {
    private Meshes() {}

    public static double area(Triangles mesh) {
        return IntStream.range(0, mesh.count()).mapToDouble(t -> area(mesh, t)).sum();
    }

    public static double area(Triangles mesh, int triangle) {
        int a = mesh.corners()[3 * triangle];
        int b = mesh.corners()[3 * triangle + 1];
        int c = mesh.corners()[3 * triangle + 2];
        double[] x = mesh.x();
        double[] y = mesh.y();
        return ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
    }

    public static boolean allCounterClockwise(Triangles mesh) {
        return IntStream.range(0, mesh.corners().length).allMatch(h -> {
            int apex = mesh.corners()[HalfEdges.previous(h)];
            return mesh.side(mesh.corners()[h], mesh.corners()[HalfEdges.next(h)], mesh.x()[apex], mesh.y()[apex]) > 0;
        });
    }

    /** The height at a point, from the first triangle that holds it; NaN if none does. */
    public static double heightAt(Triangles mesh, double x, double y) {
        int[] corners = mesh.corners();
        for (int h = 0; h < corners.length; h += 3) {
            double sum = 0;
            boolean inside = true;
            for (int i = 0; i < 3 && inside; i++) {
                int a = corners[h + (i + 1) % 3];
                int b = corners[h + (i + 2) % 3];
                double weight = (mesh.x()[a] - x) * (mesh.y()[b] - y) - (mesh.y()[a] - y) * (mesh.x()[b] - x);
                inside = weight >= 0;
                sum += weight * mesh.z()[corners[h + i]];
            }
            if (inside) {
                return sum / (2 * area(mesh, h / 3));
            }
        }
        return Double.NaN;
    }
}
