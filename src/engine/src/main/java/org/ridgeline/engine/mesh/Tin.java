package org.ridgeline.engine.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import org.ridgeline.engine.geometry.HalfEdges;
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

    /** The same, walking from a triangle. */
    public int locate(int start, double x, double y) {
        return HalfEdges.locate(cover, twins, start, x, y);
    }

    @Override
    public Footing footing(double x, double y) {
        int triangle = locate(x, y);
        if (triangle == NONE) {
            return Footing.OUTSIDE;
        }
        if (isSolid(triangle)) {
            return new Footing(Footing.Kind.ON_SURFACE, x, y, cover.heightAt(triangle, x, y));
        }
        Footing.Nearest nearest = new Footing.Nearest(x, y);
        for (int h = 3 * solidCount; h < twins.length; h++) {
            if (twins[h] != NONE && isSolid(twins[h] / 3)) {
                nearest.consider(cover.vertex(cover.corners()[h]), cover.vertex(cover.corners()[next(h)]));
            }
        }
        return nearest.footing().kind() == Footing.Kind.ON_SURFACE ? nearest.footing() : Footing.OUTSIDE;
    }
}
