package org.ridgeline.engine.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Making and taking apart JTS geometries. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** Parts that are farther from a seam, in metres, cannot meet the other side. */
    private static final double SEAM = 100 * Tolerances.SNAP;

    private Shapes() {}

    /** The non-empty parts of a kind, however deeply the geometry nests them. */
    public static <T extends Geometry> List<T> parts(Geometry geometry, Class<T> kind) {
        List<T> parts = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (kind.isInstance(part) && !part.isEmpty()) {
                parts.add(kind.cast(part));
            }
        });
        return parts;
    }

    /** The polygons as they are if valid. Otherwise rounding has made near edges cross, and they are repaired. */
    public static MultiPolygon valid(Geometry polygons) {
        boolean isProved = polygons instanceof MultiPolygon parts && ValiditySweep.proves(parts);
        Geometry valid = isProved || polygons.isValid() ? polygons : GeometryFixer.fix(polygons);
        return FACTORY.createMultiPolygon(parts(valid, Polygon.class).toArray(Polygon[]::new));
    }

    /** The lines of a geometry, and the rings of its polygons. */
    public static List<LineString> lines(Geometry geometry) {
        List<LineString> lines = new ArrayList<>();
        geometry.apply((GeometryComponentFilter) part -> {
            if (part instanceof LineString line && !line.isEmpty()) {
                lines.add(line);
            }
        });
        return lines;
    }

    public static boolean isFinite(Geometry geometry) {
        return Arrays.stream(geometry.getCoordinates()).allMatch(point -> Double.isFinite(point.x + point.y));
    }

    /** A copy with the vertices of each point, line and ring replaced. */
    public static Geometry edit(Geometry geometry, UnaryOperator<Coordinate[]> edit) {
        return new GeometryEditor(FACTORY).edit(geometry, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] points, Geometry part) {
                return edit.apply(points);
            }
        });
    }

    /** A copy with long edges split evenly. Unlike JTS's densifier it interpolates Z and leaves polygons unrepaired. */
    public static Geometry densify(Geometry geometry, double longest) {
        return edit(geometry, points -> {
            List<Coordinate> dense = new ArrayList<>(points.length);
            for (int i = 0; i < points.length; i++) {
                int pieces = i == 0 ? 1 : (int) Math.ceil(points[i - 1].distance(points[i]) / longest);
                for (int piece = 1; piece < pieces; piece++) {
                    dense.add(between(points[i - 1], points[i], (double) piece / pieces));
                }
                dense.add(points[i]);
            }
            return dense.toArray(Coordinate[]::new);
        });
    }

    /** The point a share of the way from one to another, in all three coordinates. */
    public static Coordinate between(Coordinate from, Coordinate to, double share) {
        return new Coordinate(
                from.x + share * (to.x - from.x),
                from.y + share * (to.y - from.y),
                from.getZ() + share * (to.getZ() - from.getZ()));
    }

    /** Two regions on the two sides of a seam, with no crack where rounding has parted them. */
    public static MultiPolygon joined(MultiPolygon one, MultiPolygon other, LineString seam) {
        IndexedFacetDistance toSeam = new IndexedFacetDistance(seam);
        Predicate<Polygon> isAtSeam = part -> part.getEnvelopeInternal().distance(seam.getEnvelopeInternal()) <= SEAM
                && toSeam.isWithinDistance(part, SEAM);
        List<Polygon> parts = new ArrayList<>();
        List<MultiPolygon> atSeam = new ArrayList<>();
        for (MultiPolygon side : List.of(one, other)) {
            List<Polygon> touching = new ArrayList<>();
            parts(side, Polygon.class).forEach(part -> (isAtSeam.test(part) ? touching : parts).add(part));
            atSeam.add(FACTORY.createMultiPolygon(touching.toArray(Polygon[]::new)));
        }
        parts.addAll(parts(union(atSeam.get(0), atSeam.get(1)), Polygon.class));
        return FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
    }

    private static MultiPolygon union(MultiPolygon one, MultiPolygon other) {
        try {
            return valid(OverlayNG.overlay(one, other, OverlayNG.UNION, new SnappingNoder(10 * Tolerances.SNAP)));
        } catch (TopologyException snappingFailed) {
            return valid(OverlayNGRobust.overlay(one, other, OverlayNG.UNION));
        }
    }

    /** One region without another, and without the slivers that edges which nearly coincide would leave. */
    public static MultiPolygon difference(MultiPolygon region, MultiPolygon removed) {
        Geometry rest = OverlayNGRobust.overlay(region, removed, OverlayNG.DIFFERENCE);
        return FACTORY.createMultiPolygon(parts(rest, Polygon.class).stream()
                .filter(part -> part.getArea() > Tolerances.SNAP * part.getLength())
                .toArray(Polygon[]::new));
    }
}
