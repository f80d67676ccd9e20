package org.ridgeline.engine.geodesic.steiner;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.HalfEdges;

/**
 * A point of a path over a mesh.
 *
 * @param triangle that of the leg which ends here; for the start, one that holds it
 * @param halfEdge where it lies and may slide, a share of the way along; {@code NONE} for the path's two ends
 */
record PathPoint(Coordinate at, int triangle, int halfEdge, double share) {
    static PathPoint on(WalkableMesh mesh, int triangle, int halfEdge, double share) {
        return new PathPoint(mesh.pointOn(halfEdge, share), triangle, halfEdge, share);
    }

    boolean isEnd() {
        return halfEdge == HalfEdges.NONE;
    }

    PathPoint slidTo(WalkableMesh mesh, double newShare) {
        return isEnd() ? this : on(mesh, triangle, halfEdge, Math.max(0, Math.min(1, newShare)));
    }

    PathPoint reachedAcross(int newTriangle) {
        return new PathPoint(at, newTriangle, halfEdge, share);
    }
}
