package org.ridgeline.engine.delaunay;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Triangulates points by inserting them one by one and flipping (Guibas and Stolfi, 1985), in expected O(n log n). The
 * predicates are exact, so the triangulation is Delaunay after every insertion, however degenerate the points.
 */
public final class Delaunay {
    private static final int SITES_PER_REPORT = 1 << 14;

    /** How far the frame lies beyond the points, in their own widths. */
    private static final double FRAME_DISTANCE = 10;

    private Delaunay() {}

    /**
     * The triangulation of at least two distinct points and of a triangular frame far around them. The points keep
     * their numbers, and the frame's three corners follow with NaN heights.
     *
     * @param room a region that later insertions will stay in, besides the points' own
     * @param xWeight see {@code Predicates.inCircle}
     */
    public static Triangulation of(
            double[] x, double[] y, double[] z, Envelope room, double xWeight, Progress progress) {
        Envelope bounds = new Triangles(x, y, z, new int[0]).bounds();
        int[] order = InsertionOrder.of(x, y, bounds);
        bounds.expandToInclude(room);
        double middle = bounds.centre().x;
        bounds.expandBy(FRAME_DISTANCE * bounds.maxExtent());
        Triangulation mesh = new Triangulation(
                new Triangles(
                        followedBy(x, middle, bounds.getMinX(), bounds.getMaxX()),
                        followedBy(y, bounds.getMaxY(), bounds.getMinY(), bounds.getMinY()),
                        followedBy(z, Double.NaN, Double.NaN, Double.NaN),
                        new int[] {x.length, x.length + 1, x.length + 2}),
                xWeight);
        for (int i = 0; i < order.length; i++) {
            if (i % SITES_PER_REPORT == 0) {
                progress.reached((double) i / order.length);
            }
            mesh.connect(mesh.locate(x[order[i]], y[order[i]], i == 0 ? x.length : order[i - 1]), order[i]);
        }
        return mesh;
    }

    private static double[] followedBy(double[] values, double... more) {
        double[] all = Arrays.copyOf(values, values.length + more.length);
        System.arraycopy(more, 0, all, values.length, more.length);
        return all;
    }
}
