package org.ridgeline.engine.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;

/**
 * An irregular surface. Its solid triangles come first in {@link #cover()}, followed by void ones that fill its holes,
 * its bays and a triangle far around it. So a walk in a straight line never falls off the mesh.
 */
public final class Tin implements Surface {
    private final Triangles cover;
    private final int[] twins;
    private final int solidCount;

    private Tin(Triangles cover, int solidCount) {
        this.cover = cover;
        this.solidCount = solidCount;
        twins = HalfEdges.twins(cover.corners(), cover.vertexCount());
    }

    /**
     * Checks triangles and makes them a surface.
     *
     * @param solid counter-clockwise triangles with area, as {@link Untangler} leaves them
     * @throws OverlapException if they overlap, or meet other than in whole edges and corners
     */
    public static Tin of(Triangles solid) {
        return new Tin(VoidFiller.fill(solid), solid.count());
    }

    public Triangles cover() {
        return cover;
    }

    @Override
    public Triangles triangles() {
        return cover.select(this::isSolid);
    }

    public int twin(int halfEdge) {
        return twins[halfEdge];
    }

    public boolean isSolid(int triangle) {
        return triangle < solidCount;
    }

    @Override
    public long triangleCount() {
        return solidCount;
    }

    /** A triangle of the cover that holds a point, or {@code NONE}. It walks from the nearest of ∛n samples. */
    public int locate(double x, double y) {
        int stride = (int) Math.ceil(solidCount / Math.cbrt(solidCount));
        int start = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int triangle = 0; triangle < solidCount; triangle += stride) {
            int vertex = cover.corners()[3 * triangle];
            double distance = Math.abs(cover.x()[vertex] - x) + Math.abs(cover.y()[vertex] - y);
            if (distance < least) {
                least = distance;
                start = triangle;
            }
        }
        return Double.isFinite(least) ? locate(start, x, y) : NONE;
    }

    /** A triangle that holds a point if it is solid, else a solid one within rounding of the point, else {@code NONE}. */
    public int solidAt(int holder, double x, double y) {
        return chosenAt(holder, x, y, this::isSolid);
    }

    /** The same for any choice of triangles. */
    public int chosenAt(int holder, double x, double y, IntPredicate chosen) {
        if (holder == NONE || chosen.test(holder)) {
            return holder;
        }
        List<Integer> touching = new ArrayList<>(List.of(holder));
        for (int i = 0; i < touching.size(); i++) {
            for (int h = 3 * touching.get(i); h < 3 * touching.get(i) + 3; h++) {
                if (twins[h] != NONE
                        && !touching.contains(twins[h] / 3)
                        && edge(h).distance(new Coordinate(x, y)) <= Tolerances.ON_SURFACE) {
                    if (chosen.test(twins[h] / 3)) {
                        return twins[h] / 3;
                    }
                    touching.add(twins[h] / 3);
                }
            }
        }
        return NONE;
    }

    /** The height of the nearest rim around a void triangle, for a point that rounding has put just off the surface. */
    public double heightOnRim(int holder, double x, double y) {
        SurfacePoint.Nearest nearest = new SurfacePoint.Nearest(x, y);
        for (int h = 3 * holder; h < 3 * holder + 3; h++) {
            if (twins[h] != NONE && isSolid(twins[h] / 3)) {
                nearest.consider(edge(h).p0, edge(h).p1);
            }
        }
        return nearest.point().z();
    }

    private LineSegment edge(int h) {
        return new LineSegment(cover.vertex(cover.corners()[h]), cover.vertex(cover.corners()[next(h)]));
    }

    /** As {@link #locate(double, double)}, walking from a triangle. */
    public int locate(int start, double x, double y) {
        return HalfEdges.locate(cover, twins, start, x, y);
    }

    @Override
    public SurfacePoint pointAt(double x, double y) {
        int holder = locate(x, y);
        int triangle = solidAt(holder, x, y);
        if (triangle == NONE) {
            return SurfacePoint.OUTSIDE;
        }
        if (triangle == holder) {
            return new SurfacePoint(SurfacePoint.Kind.ON_SURFACE, x, y, cover.heightAt(triangle, x, y));
        }
        SurfacePoint.Nearest nearest = new SurfacePoint.Nearest(x, y);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            nearest.consider(edge(h).p0, edge(h).p1);
        }
        return nearest.point().kind() == SurfacePoint.Kind.ON_SURFACE ? nearest.point() : SurfacePoint.OUTSIDE;
    }
}
