package org.ridgeline.engine.geodesic.steiner;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/**
 * Numbers the nodes of one {@link SteinerSearch} as it comes to them, so that their number depends on where it goes and
 * not on the mesh. An edge's points are in a row, along the lower of its two half-edges. Only trails lead through vertices.
 */
final class SteinerNodes {
    private final WalkableMesh mesh;
    private final PointSpacing spacing;

    /** At the two half-edges' lower: its first node, and how many it has. */
    private final PagedInts firsts;

    private final PagedInts counts;
    private final PagedInts atVertices;

    /** Each node's half-edge, or -1 - its vertex. */
    private final PagedInts owners;

    private int size;

    SteinerNodes(WalkableMesh mesh, PointSpacing spacing) {
        this.mesh = mesh;
        this.spacing = spacing;
        PagePool pool = mesh.streaming().pool();
        firsts = new PagedInts(pool, NONE);
        counts = new PagedInts(pool, 0);
        atVertices = new PagedInts(pool, NONE);
        owners = new PagedInts(pool, 0);
    }

    int named(int halfEdge) {
        int twin = mesh.twin(halfEdge);
        return twin == NONE ? halfEdge : Math.min(halfEdge, twin);
    }

    /** How many points a named half-edge has. */
    int count(int named) {
        if (counts.get(named) == 0) {
            int count = spacing.pointsBetween(mesh.vertex(mesh.corner(named)), mesh.vertex(mesh.corner(next(named))));
            counts.set(named, count);
            firsts.set(named, add(named, count));
        }
        return counts.get(named);
    }

    /** A point of any half-edge, counted from its start. */
    int on(int halfEdge, int index) {
        int named = named(halfEdge);
        int count = count(named);
        return firsts.get(named) + (named == halfEdge ? index : count - 1 - index);
    }

    int at(int vertex) {
        if (atVertices.get(vertex) == NONE) {
            atVertices.set(vertex, add(-1 - vertex, 1));
        }
        return atVertices.get(vertex);
    }

    private int add(int owner, int count) {
        if (size > Integer.MAX_VALUE - count) {
            throw new BadInputException(
                    "The terrain has too many triangles for so many `steinerPoints`. Give fewer, or crop it.");
        }
        for (int i = 0; i < count; i++) {
            owners.set(size++, owner);
        }
        return size - count;
    }

    /** Negative for a point of an edge. */
    int vertexOf(int node) {
        return -1 - owners.get(node);
    }

    int halfEdgeOf(int node) {
        return owners.get(node);
    }

    int indexOf(int node) {
        return node - firsts.get(halfEdgeOf(node));
    }

    /** How far along its half-edge a point lies. */
    double shareOf(int node) {
        return share(indexOf(node), counts.get(halfEdgeOf(node)));
    }

    static double share(int index, int count) {
        return (index + 0.5) / count;
    }

    /** A value of the vertices, at a node. Where it is infinite at one end of an edge, it is that of the other. */
    double interpolate(IntToDoubleFunction atVertex, int node) {
        if (vertexOf(node) >= 0) {
            return atVertex.applyAsDouble(vertexOf(node));
        }
        double atStart = atVertex.applyAsDouble(mesh.corner(halfEdgeOf(node)));
        double atEnd = atVertex.applyAsDouble(mesh.corner(next(halfEdgeOf(node))));
        return Double.isFinite(atStart + atEnd)
                ? atStart + shareOf(node) * (atEnd - atStart)
                : Math.min(atStart, atEnd);
    }

    Coordinate position(int node) {
        return vertexOf(node) >= 0 ? mesh.vertex(vertexOf(node)) : mesh.pointOn(halfEdgeOf(node), shareOf(node));
    }
}
