package org.ridgeline.engine.geodesic.steiner;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/**
 * Numbers the nodes of a {@link SteinerSearch}. Point i of half-edge h is h·k + i, where h is the lower of an edge's
 * two. The mesh's vertices follow; only trails lead through those.
 */
record SteinerNodes(WalkableMesh mesh, int points) {
    SteinerNodes {
        if (points > most(mesh)) {
            throw new BadInputException(
                    "The terrain has too many triangles for " + points + " `steinerPoints`. Give fewer, or crop it.");
        }
    }

    /** The most points per edge that can be numbered. */
    static int most(WalkableMesh mesh) {
        return (int) Math.min(1 << 16, Integer.MAX_VALUE / (3L * mesh.triangleLimit()) - (mesh.hasLines() ? 1 : 0));
    }

    int named(int halfEdge) {
        return mesh.twin(halfEdge) == NONE ? halfEdge : Math.min(halfEdge, mesh.twin(halfEdge));
    }

    int on(int halfEdge, int index) {
        return named(halfEdge) == halfEdge ? halfEdge * points + index : named(halfEdge) * points + points - 1 - index;
    }

    int at(int vertex) {
        return 3 * mesh.triangleLimit() * points + vertex;
    }

    /** Negative for a point of an edge. */
    int vertexOf(int node) {
        return node - at(0);
    }

    double share(int index) {
        return (index + 0.5) / points;
    }

    Coordinate position(int node) {
        return vertexOf(node) >= 0 ? mesh.vertex(vertexOf(node)) : mesh.pointOn(node / points, share(node % points));
    }
}
