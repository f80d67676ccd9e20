package org.ridgeline.engine.geodesic.contour;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.PolygonAssembler;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Dissolves the triangles of a mesh, and convex pieces of them, into a polygon for each of some numbered regions. Only
 * the triangles on borders leave anything in memory. Pieces join where their corners have the very same coordinates.
 */
final class Regions {
    /** In place of a region: a vertex that costs too much. */
    static final int BEYOND = -1;
    /** In place of a region: a vertex with no cost. Its triangles are left out. */
    static final int UNREACHED = -2;

    private final CostField field;
    private final WalkableMesh mesh;
    private final Map<Integer, Outline> outlines = new HashMap<>();

    private record Outline(PolygonAssembler edges, Map<Coordinate, Integer> nodes) {
        int node(Coordinate at) {
            // Adding 0 gives both zeros one hash.
            return nodes.computeIfAbsent(new Coordinate(at.x + 0.0, at.y + 0.0), key -> edges.addNode(key.x, key.y));
        }
    }

    Regions(CostField field) {
        this.field = field;
        mesh = field.mesh();
    }

    /** Takes the triangles whose corners are all in one region, and hands over those that a border crosses. */
    void addTriangles(IntUnaryOperator regionOf, IntConsumer splitter) {
        for (int triangle = 0; triangle < mesh.triangleLimit(); triangle++) {
            if (mesh.isOpen(triangle)) {
                int a = regionOf.applyAsInt(mesh.corner(3 * triangle));
                int b = regionOf.applyAsInt(mesh.corner(3 * triangle + 1));
                int c = regionOf.applyAsInt(mesh.corner(3 * triangle + 2));
                if (a == b && b == c && a >= 0) {
                    addWhole(triangle, a, regionOf);
                } else if (Math.min(a, Math.min(b, c)) != UNREACHED && Math.max(a, Math.max(b, c)) >= 0) {
                    splitter.accept(triangle);
                }
            }
        }
    }

    /** A half-edge's corner, with its cost for a height. */
    Coordinate corner(int halfEdge) {
        int vertex = mesh.corner(halfEdge);
        return new Coordinate(mesh.x(vertex), mesh.y(vertex), field.atVertex(vertex));
    }

    /** Adds the part of a piece, counter-clockwise with costs for heights, that costs more than one level and up to another. */
    void addPiece(int region, List<Coordinate> piece, double above, double upTo) {
        List<Coordinate> ring = new ArrayList<>();
        for (int i = 0; i < piece.size(); i++) {
            Coordinate from = piece.get(i);
            Coordinate to = piece.get((i + 1) % piece.size());
            if (from.z > above && from.z <= upTo) {
                ring.add(from);
            }
            for (double level : from.z < to.z ? new double[] {above, upTo} : new double[] {upTo, above}) {
                if ((from.z <= level) != (to.z <= level)) {
                    ring.add(from.z < to.z ? cut(from, to, level) : cut(to, from, level));
                }
            }
        }
        for (int i = 0; i < ring.size(); i++) {
            addEdge(region, ring.get(i), ring.get((i + 1) % ring.size()));
        }
    }

    /** Some may be empty. */
    List<MultiPolygon> polygons(int count) {
        return Parallel.map(
                count,
                Progress.NONE,
                (region, own) -> outlines.containsKey(region)
                        ? Shapes.valid(outlines.get(region).edges.assemble())
                        : Shapes.FACTORY.createMultiPolygon());
    }

    private void addWhole(int triangle, int region, IntUnaryOperator regionOf) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int twin = mesh.twin(h);
            if (twin == NONE || regionOf.applyAsInt(mesh.corner(previous(twin))) != region) {
                addEdge(region, corner(h), corner(next(h)));
            }
        }
    }

    private void addEdge(int region, Coordinate from, Coordinate to) {
        Outline outline = outlines.computeIfAbsent(region, key -> new Outline(new PolygonAssembler(), new HashMap<>()));
        outline.edges.addEdge(outline.node(from), outline.node(to));
    }

    /** Both sides of an edge cut it from its cheaper end, and so find one point. */
    private static Coordinate cut(Coordinate low, Coordinate high, double level) {
        Coordinate cut = Shapes.between(low, high, (level - low.z) / (high.z - low.z));
        return cut.distance(low) <= Tolerances.SNAP ? low : cut.distance(high) <= Tolerances.SNAP ? high : cut;
    }
}
