package org.ridgeline.engine.geometry;

/**
 * The vocabulary of every triangle mesh here. Triangle t owns half-edges 3t, 3t + 1 and 3t + 2, counter-clockwise.
 * {@code corners[h]} is the vertex where half-edge h starts, and {@code twins[h]} is the same edge seen from the
 * neighbouring triangle, or {@link #NONE} on the rim.
 */
public final class HalfEdges {
    public static final int NONE = -1;

    /** In {@link #twins}: the edge belongs to more than two triangles. */
    public static final int CROWDED = -2;

    private HalfEdges() {}

    public static int next(int halfEdge) {
        return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
    }

    public static int previous(int halfEdge) {
        return halfEdge % 3 == 0 ? halfEdge + 2 : halfEdge - 1;
    }

    /** Pairs the half-edges that join the same two vertices, in either direction, in linear time. */
    public static int[] twins(int[] corners, int vertexCount) {
        int[] groupEnds = new int[vertexCount + 1];
        for (int h = 0; h < corners.length; h++) {
            groupEnds[Math.min(corners[h], corners[next(h)]) + 1]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            groupEnds[v + 1] += groupEnds[v];
        }
        int[] byLowerEnd = new int[corners.length];
        for (int h = 0; h < corners.length; h++) {
            byLowerEnd[groupEnds[Math.min(corners[h], corners[next(h)])]++] = h;
        }
        int[] twins = new int[corners.length];
        int[] firstReaching = new int[vertexCount];
        int[] reachedFrom = new int[vertexCount];
        for (int h : byLowerEnd) {
            int lower = Math.min(corners[h], corners[next(h)]);
            int upper = Math.max(corners[h], corners[next(h)]);
            if (reachedFrom[upper] != lower + 1) {
                reachedFrom[upper] = lower + 1;
                firstReaching[upper] = h;
                twins[h] = NONE;
            } else if (twins[firstReaching[upper]] == NONE) {
                twins[h] = firstReaching[upper];
                twins[firstReaching[upper]] = h;
            } else {
                twins[h] = CROWDED;
            }
        }
        return twins;
    }

    /**
     * The triangle that contains a point, found by walking from another; {@link #NONE} if the walk leaves the mesh.
     * Each triangle's edges are tried from a pseudo-random one, so the walk ends in any triangulation of a convex
     * region, Delaunay or not (Devillers, Pion and Teillaud, "Walking in a triangulation", 2002).
     */
    public static int locate(Triangles mesh, int[] twins, int start, double x, double y) {
        int[] corners = mesh.corners();
        int triangle = start;
        int random = 1;
        for (int tried = 0, h = 3 * start; tried < 3; tried++, h = next(h)) {
            if (mesh.side(corners[h], corners[next(h)], x, y) < 0) {
                if (twins[h] == NONE) {
                    return NONE;
                }
                triangle = twins[h] / 3;
                random = random * 1_664_525 + 1_013_904_223;
                h = 3 * triangle + (random >>> 16) % 3;
                tried = -1;
            }
        }
        return triangle;
    }
}
