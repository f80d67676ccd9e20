package org.ridgeline.engine.geodesic.exact;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.PagedDoubles;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;

/**
 * How the shortest path reaches each vertex, or each target: straight from a point in the frame of a {@link FlatTriangle}
 * that holds it. That is all that tracing needs, so no window has to be kept.
 */
final class Arrivals {
    private final PagedInts halfEdges;
    private final PagedDoubles origins;

    Arrivals(PagePool pool) {
        halfEdges = new PagedInts(pool, NONE);
        origins = new PagedDoubles(pool);
    }

    void set(int id, int halfEdge, double x, double y) {
        halfEdges.set(id, halfEdge);
        origins.set(2 * id, x);
        origins.set(2 * id + 1, y);
    }

    /** Notes a path that comes from a source in the same triangle. */
    void setDirect(int id) {
        halfEdges.set(id, NONE);
    }

    /** The half-edge of the face, or {@code NONE} for a direct path. */
    int halfEdge(int id) {
        return halfEdges.get(id);
    }

    double x(int id) {
        return origins.get(2 * id);
    }

    double y(int id) {
        return origins.get(2 * id + 1);
    }
}
