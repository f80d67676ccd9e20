package org.ridgeline.engine.delaunay;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Triangulates points with JTS's incremental algorithm (Guibas and Stolfi, 1985), in expected O(n log n).
 *
 * <p>JTS's own point location and in-circle test round, and fail on nearly degenerate input, so both are replaced by
 * exact ones. One rounded test remains, which can only refuse a flip. The result is therefore a valid triangulation
 * that {@link Triangulation#restoreDelaunay} makes exactly Delaunay.
 */
public final class Delaunay {
    private static final int SITES_PER_REPORT = 1 << 14;

    private final double xWeight;
    private final QuadEdgeSubdivision subdivision;
    private final Vertex[] frame;
    private final SplittableRandom random = new SplittableRandom(0);

    /** Has the last point located on its left, and holds it if any edge does. */
    private QuadEdge located;

    private Delaunay(Envelope bounds, double xWeight) {
        this.xWeight = xWeight;
        subdivision = new QuadEdgeSubdivision(bounds, 0);
        located = (QuadEdge) subdivision.getEdges().iterator().next();
        frame = new Vertex[] {located.orig(), located.dest(), located.lNext().dest()};
    }

    /**
     * The triangulation of at least two distinct points and of a triangular frame far around them. The points keep
     * their numbers, and the frame's three corners follow with NaN heights.
     *
     * @param room a region that later insertions will stay in, besides the points' own
     * @param xWeight see {@link Predicates#inCircle}
     */
    public static Triangulation of(
            double[] x, double[] y, double[] z, Envelope room, double xWeight, Progress progress) {
        Envelope bounds = new Triangles(x, y, z, new int[0]).bounds();
        int[] order = InsertionOrder.of(x, y, bounds);
        bounds.expandToInclude(room);
        Delaunay delaunay = new Delaunay(bounds, xWeight);
        delaunay.insertAll(x, y, order, progress);
        return new Triangulation(delaunay.triangles(x, y, z), xWeight);
    }

    private void insertAll(double[] x, double[] y, int[] order, Progress progress) {
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(subdivision);
        triangulator.forceConvex(false);
        subdivision.setLocator(site -> located);
        for (int i = 0; i < order.length; i++) {
            if (i % SITES_PER_REPORT == 0) {
                progress.reached((double) i / order.length);
            }
            Site site = new Site(x[order[i]], y[order[i]], order[i]);
            boolean onEdge = locate(site);
            Vertex from = located.orig();
            Vertex to = located.dest();
            QuadEdge spoke = triangulator.insertSite(site);
            // A site on an edge makes a flat triangle, which the rounded test may have refused to flip away.
            if (onEdge && located.orig().equals(from) && located.dest().equals(to)) {
                QuadEdge.swap(located);
            }
            located = spoke;
        }
    }

    /** Walks to the site's triangle, and tells whether it lies on the edge that the walk ends at. */
    private boolean locate(Site site) {
        int side = sideOf(located, site);
        if (side < 0) {
            located = located.sym();
        }
        while (true) {
            boolean forwards = random.nextBoolean();
            QuadEdge first = forwards ? located.lNext() : located.lPrev();
            int firstSide = sideOf(first, site);
            if (firstSide < 0) {
                located = first.sym();
                side = 1;
                continue;
            }
            QuadEdge second = forwards ? located.lPrev() : located.lNext();
            int secondSide = sideOf(second, site);
            if (secondSide < 0) {
                located = second.sym();
                side = 1;
                continue;
            }
            located = firstSide == 0 ? first : secondSide == 0 ? second : located;
            return side == 0 || firstSide == 0 || secondSide == 0;
        }
    }

    private static int sideOf(QuadEdge edge, Vertex point) {
        Vertex from = edge.orig();
        Vertex to = edge.dest();
        return Predicates.orientation(from.getX(), from.getY(), to.getX(), to.getY(), point.getX(), point.getY());
    }

    private Triangles triangles(double[] x, double[] y, double[] z) {
        int sites = x.length;
        int[] corners = new int[3 * (2 * sites + 1)];
        int size = 0;
        for (Object element : subdivision.getEdges()) {
            QuadEdge edge = (QuadEdge) element;
            int from = number(edge.orig(), sites);
            int to = number(edge.dest(), sites);
            // Each triangle is listed from its lowest corner. The face outside the frame has no site to be listed from.
            int lowest = Math.min(from, to);
            int apex = number((from < to ? edge : edge.sym()).oNext().dest(), sites);
            if (lowest < apex && lowest < sites) {
                corners[size++] = lowest;
                corners[size++] = Math.max(from, to);
                corners[size++] = apex;
            }
        }
        Triangles all = new Triangles(
                Arrays.copyOf(x, sites + 3), Arrays.copyOf(y, sites + 3), Arrays.copyOf(z, sites + 3), corners);
        for (int i = 0; i < 3; i++) {
            all.x()[sites + i] = frame[i].getX();
            all.y()[sites + i] = frame[i].getY();
            all.z()[sites + i] = Double.NaN;
        }
        return all;
    }

    private int number(Vertex vertex, int sites) {
        return vertex instanceof Site site
                ? site.number
                : sites + Arrays.asList(frame).indexOf(vertex);
    }

    private final class Site extends Vertex {
        final int number;

        Site(double x, double y, int number) {
            super(x, y);
            this.number = number;
        }

        @Override
        public boolean isInCircle(Vertex a, Vertex b, Vertex c) {
            return Predicates.inCircle(
                    a.getX(), a.getY(), b.getX(), b.getY(), c.getX(), c.getY(), getX(), getY(), xWeight);
        }
    }
}
