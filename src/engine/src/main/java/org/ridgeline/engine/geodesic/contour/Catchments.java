package org.ridgeline.engine.geodesic.contour;

import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.engine.geodesic.mesh.VertexFan;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Shapes;

/**
 * The ground that is nearest to each source, as polygons that do not overlap. On an edge whose ends have different
 * owners, each owner's cost is carried on from its own side, and the border lies where the two are equal.
 */
public final class Catchments {
    /** A border keeps this share of an edge from its ends, so that three never meet in a sliver. */
    private static final double CLEARANCE = 1e-3;

    private final CostField field;
    private final WalkableMesh mesh;
    private final IntUnaryOperator owners;
    private final double limit;
    private final Regions regions;
    private final VertexFan fan = new VertexFan();

    private Catchments(CostField field, IntUnaryOperator owners, double limit) {
        this.field = field;
        this.owners = owners;
        this.limit = limit;
        mesh = field.mesh();
        regions = new Regions(field);
    }

    /** For each of so many owners of vertices, its ground that costs up to a limit. */
    public static List<MultiPolygon> of(CostField field, IntUnaryOperator owners, int count, double limit) {
        Catchments catchments = new Catchments(field, owners, limit);
        catchments.regions.addTriangles(catchments::regionOf, catchments::split);
        return catchments.regions.polygons(count);
    }

    private int regionOf(int vertex) {
        double cost = field.atVertex(vertex);
        return Double.isInfinite(cost) ? Regions.UNREACHED : cost <= limit ? owners.applyAsInt(vertex) : Regions.BEYOND;
    }

    private void split(int triangle) {
        int[] sides = {3 * triangle, 3 * triangle + 1, 3 * triangle + 2};
        Map<Integer, Coordinate> borders = new LinkedHashMap<>();
        Arrays.stream(sides).filter(h -> ownerAt(h) != ownerAt(next(h))).forEach(h -> borders.put(h, borderOn(h)));
        for (int owner : Arrays.stream(sides).map(this::ownerAt).distinct().toArray()) {
            List<Coordinate> piece = new ArrayList<>();
            for (int h : sides) {
                if (ownerAt(h) == owner) {
                    piece.add(regions.corner(h));
                }
                if ((ownerAt(h) == owner) != (ownerAt(next(h)) == owner)) {
                    piece.add(borders.get(h));
                }
                if (ownerAt(h) == owner && borders.size() == 3) {
                    List<Coordinate> all = List.copyOf(borders.values());
                    piece.add(Shapes.between(Shapes.between(all.get(0), all.get(1), 0.5), all.get(2), 1.0 / 3));
                }
            }
            regions.addPiece(owner, piece, Double.NEGATIVE_INFINITY, limit);
        }
    }

    private int ownerAt(int halfEdge) {
        return owners.applyAsInt(mesh.corner(halfEdge));
    }

    /** Both sides of an edge start from the end with the lower number, and so find one point. */
    private Coordinate borderOn(int halfEdge) {
        boolean forwards = mesh.corner(halfEdge) < mesh.corner(next(halfEdge));
        int start = forwards ? halfEdge : next(halfEdge);
        int end = forwards ? next(halfEdge) : halfEdge;
        Coordinate from = regions.corner(start);
        Coordinate to = regions.corner(end);
        double outward = growth(mesh.corner(start), to.x - from.x, to.y - from.y);
        double back = growth(mesh.corner(end), from.x - to.x, from.y - to.y);
        double share = outward + back > 0 ? (to.z + back - from.z) / (outward + back) : 0.5;
        return Shapes.between(from, to, Math.max(CLEARANCE, Math.min(1 - CLEARANCE, share)));
    }

    /** How the cost grows over a step from a vertex, by the triangles round it that its owner has whole; NaN if none. */
    private double growth(int vertex, double east, double north) {
        mesh.readFan(vertex, fan);
        double sum = 0;
        double area = 0;
        for (int right = 0; right < fan.triangles(); right++) {
            int left = right + 1;
            double toRight = ownGrowth(vertex, fan.neighbour(right));
            double toLeft = ownGrowth(vertex, fan.neighbour(left));
            if (Double.isFinite(toRight + toLeft)) {
                sum += toRight * Predicates.cross(east, north, fan.x(left), fan.y(left))
                        + toLeft * Predicates.cross(fan.x(right), fan.y(right), east, north);
                area += Predicates.cross(fan.x(right), fan.y(right), fan.x(left), fan.y(left));
            }
        }
        return sum / area;
    }

    private double ownGrowth(int vertex, int neighbour) {
        return owners.applyAsInt(neighbour) == owners.applyAsInt(vertex)
                ? field.atVertex(neighbour) - field.atVertex(vertex)
                : Double.NaN;
    }
}
