package org.ridgeline.engine.geodesic.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.BitSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.mesh.Tin;

/**
 * The triangles that can be walked on, in the terms of {@link HalfEdges}. Numbers may have gaps. Where a {@link Surface} is
 * the ground as it is seen, this is the same ground as searches cross it: slit by barriers, and read a block at a time.
 *
 * <p>Each vertex has a single fan of triangles. Where two fans touch, at a pinch between voids or on the two sides of
 * a barrier, each has its own vertex, so nothing passes between them.
 */
public interface WalkableMesh extends SurfacePoint.Finder {
    static WalkableMesh of(Surface surface) {
        return surface instanceof GridSurface grid
                ? new GridMesh(grid)
                : new TinMesh((Tin) surface, new BitSet(), new BitSet(), new BitSet(), false);
    }

    /** One more than the highest number of a triangle. */
    int triangleLimit();

    Streaming streaming();

    boolean isOpen(int triangle);

    int corner(int halfEdge);

    /** {@code NONE} on the rim, at a void, at a barrier and at a crossing. */
    int twin(int halfEdge);

    /** Whether crossings or trails have been cut into it. */
    default boolean hasLines() {
        return false;
    }

    /** On a crossing, the half-edge on its other side; else {@code NONE}. */
    default int across(int halfEdge) {
        return NONE;
    }

    /** The vertex on the other side of a crossing from one end of its half-edge. */
    default int vertexAcross(int halfEdge, int end) {
        return corner(corner(halfEdge) == end ? HalfEdges.next(across(halfEdge)) : across(halfEdge));
    }

    /** The half-edge from which {@link #turn} reaches all that leave a vertex. */
    int firstLeaving(int vertex);

    double x(int vertex);

    double y(int vertex);

    double z(int vertex);

    /** An open triangle that holds a point of the surface, or {@code NONE}. A triangle near it, if known, saves time. */
    int locate(double x, double y, int near);

    /** The next half-edge counter-clockwise round the same vertex, or {@code NONE} at the end of the fan. */
    default int turn(int halfEdge, int first) {
        int next = twin(previous(halfEdge));
        return next == first ? NONE : next;
    }

    /** Lays out the triangles round a vertex. */
    default void readFan(int vertex, VertexFan fan) {
        int first = firstLeaving(vertex);
        int neighbour = corner(HalfEdges.next(first));
        fan.clear(twin(first) != NONE, x(vertex), y(vertex), z(vertex));
        for (int h = first; ; h = turn(h, first)) {
            fan.add(h, neighbour, x(neighbour), y(neighbour), z(neighbour));
            if (h == NONE) {
                return;
            }
            neighbour = corner(previous(h));
        }
    }

    @Override
    default SurfacePoint pointAt(double x, double y) {
        int triangle = locate(x, y, NONE);
        return triangle == NONE
                ? SurfacePoint.OUTSIDE
                : new SurfacePoint(SurfacePoint.Kind.ON_SURFACE, x, y, heightAt(triangle, x, y));
    }

    default double heightAt(int triangle, double x, double y) {
        int a = corner(3 * triangle);
        int b = corner(3 * triangle + 1);
        int c = corner(3 * triangle + 2);
        return new Triangles(
                        new double[] {x(a), x(b), x(c)},
                        new double[] {y(a), y(b), y(c)},
                        new double[] {z(a), z(b), z(c)},
                        new int[] {0, 1, 2})
                .heightAt(0, x, y);
    }

    /** The rise over the run of a triangle's fall line. */
    default double steepness(int triangle) {
        Coordinate gradient = Triangles.gradient(
                vertex(corner(3 * triangle)), vertex(corner(3 * triangle + 1)), vertex(corner(3 * triangle + 2)));
        return FlatTriangle.length(gradient.x, gradient.y);
    }

    default Coordinate vertex(int vertex) {
        return new Coordinate(x(vertex), y(vertex), z(vertex));
    }

    default double distance(int vertex, double x, double y, double z) {
        double dx = x(vertex) - x;
        double dy = y(vertex) - y;
        double dz = z(vertex) - z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The point a share of the way along a half-edge. */
    default Coordinate pointOn(int halfEdge, double share) {
        return Shapes.between(vertex(corner(halfEdge)), vertex(corner(HalfEdges.next(halfEdge))), share);
    }

    /** A triangle, and those that it joins across edges within rounding of a point: two on an edge, a fan on a vertex. */
    default int[] trianglesAround(int triangle, Coordinate point) {
        IntList found = new IntList();
        found.add(triangle);
        for (int i = 0; i < found.size(); i++) {
            for (int h = 3 * found.get(i); h < 3 * found.get(i) + 3; h++) {
                if (twin(h) != NONE && !found.contains(twin(h) / 3) && touches(h, point)) {
                    found.add(twin(h) / 3);
                }
            }
        }
        return found.toArray();
    }

    /** A half-edge of a triangle that has a point strictly on its outer side; {@code NONE} if the triangle holds it. */
    default int exitToward(int triangle, double x, double y) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int from = corner(h);
            int to = corner(HalfEdges.next(h));
            if (Predicates.orientation(x(from), y(from), x(to), y(to), x, y) < 0) {
                return h;
            }
        }
        return NONE;
    }

    default boolean touches(int halfEdge, Coordinate point) {
        return new LineSegment(vertex(corner(halfEdge)), vertex(corner(HalfEdges.next(halfEdge)))).distance(point)
                <= Tolerances.ON_SURFACE;
    }
}
