package org.ridgeline.engine.geodesic;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/**
 * Exact distances by brute force. From the source and from every vertex it unfolds every strip of triangles that a
 * straight line can cross, with no pruning, and then joins those lines at the vertices by Dijkstra's algorithm.
 */
final class GeodesicOracle {
    private static final double TOUCH = 1e-9;

    private final WalkableMesh mesh;
    private final Map<Integer, Double> distances = new HashMap<>();
    private double offset;

    /** No shortest path crosses a triangle twice. */
    private final BitSet strip = new BitSet();

    private GeodesicOracle(WalkableMesh mesh) {
        this.mesh = mesh;
    }

    /** The distance of each vertex that can be reached from one. */
    static Map<Integer, Double> from(WalkableMesh mesh, int source) {
        GeodesicOracle oracle = new GeodesicOracle(mesh);
        oracle.distances.put(source, 0.0);
        Set<Integer> done = new HashSet<>();
        while (done.size() < oracle.distances.size()) {
            int nearest = oracle.distances.keySet().stream()
                    .filter(vertex -> !done.contains(vertex))
                    .min(Comparator.comparing(oracle.distances::get))
                    .orElseThrow();
            done.add(nearest);
            oracle.lookFrom(nearest);
        }
        return oracle.distances;
    }

    private void lookFrom(int vertex) {
        offset = distances.get(vertex);
        for (int h = 0; h < 3 * mesh.triangleLimit(); h++) {
            if (mesh.isOpen(h / 3) && mesh.corner(h) == vertex) {
                Coordinate right = new Coordinate(length(h), 0);
                Coordinate left = third(new Coordinate(0, 0), right, h);
                see(mesh.corner(next(h)), right);
                see(mesh.corner(previous(h)), left);
                unfold(mesh.twin(next(h)), left, right, Math.atan2(left.y, left.x), 0);
            }
        }
    }

    /** Looks through a half-edge, which runs from left to right, between two bearings. */
    private void unfold(int halfEdge, Coordinate left, Coordinate right, double high, double low) {
        if (halfEdge == NONE || high - low < TOUCH || strip.get(halfEdge / 3)) {
            return;
        }
        strip.set(halfEdge / 3);
        Coordinate apex = third(left, right, halfEdge);
        double middle = (high + low) / 2;
        double bearing = middle + Math.IEEEremainder(Math.atan2(apex.y, apex.x) - middle, 2 * Math.PI);
        if (bearing >= low - TOUCH && bearing <= high + TOUCH) {
            see(mesh.corner(previous(halfEdge)), apex);
        }
        unfold(mesh.twin(previous(halfEdge)), left, apex, high, Math.max(low, bearing));
        unfold(mesh.twin(next(halfEdge)), apex, right, Math.min(high, bearing), low);
        strip.clear(halfEdge / 3);
    }

    private void see(int vertex, Coordinate at) {
        distances.merge(vertex, offset + Math.hypot(at.x, at.y), Math::min);
    }

    private Coordinate third(Coordinate from, Coordinate to, int halfEdge) {
        double base = length(halfEdge);
        double near = length(previous(halfEdge));
        double far = length(next(halfEdge));
        double along = (base * base + near * near - far * far) / (2 * base);
        double up = Math.sqrt(Math.max(0, near * near - along * along));
        double cos = (to.x - from.x) / from.distance(to);
        double sin = (to.y - from.y) / from.distance(to);
        return new Coordinate(from.x + along * cos - up * sin, from.y + along * sin + up * cos);
    }

    private double length(int halfEdge) {
        return mesh.vertex(mesh.corner(halfEdge)).distance3D(mesh.vertex(mesh.corner(next(halfEdge))));
    }
}
