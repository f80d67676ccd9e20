package org.ridgeline.formats.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.geometry.Shapes;

/**
 * Brings shapes in degrees into the longitudes from -180 to 180, as RFC 7946 asks: cut where they cross the antimeridian,
 * and closed along the map's rim where they hold a pole. Each edge is taken to go the shorter way round.
 */
public final class LonLatRange {
    private static final double TURN = 360;
    private static final double RIM = 180;
    private static final double POLE = 90;

    private LonLatRange() {}

    /** A face that holds no pole stays whole, as a triangle must keep its three corners, and may stand upright. */
    public static Geometry fit(Geometry shape) {
        if (fits(shape)) {
            return shape;
        }
        if (shape instanceof MultiPolygon || shape instanceof Polygon face && holdsPole(face)) {
            return Shapes.FACTORY.createMultiPolygon(Shapes.parts(shape, Polygon.class).stream()
                    .flatMap(polygon -> Shapes.parts(cut(polygon), Polygon.class).stream())
                    .toArray(Polygon[]::new));
        }
        if (shape.getDimension() != 1) {
            return Shapes.edit(shape, LonLatRange::unbroken);
        }
        LineString[] pieces =
                Shapes.lines(shape).stream().flatMap(line -> cut(line).stream()).toArray(LineString[]::new);
        return shape instanceof LineString && pieces.length == 1
                ? pieces[0]
                : Shapes.FACTORY.createMultiLineString(pieces);
    }

    public static double wrapped(double longitude) {
        return Math.IEEEremainder(longitude, TURN);
    }

    private static boolean fits(Geometry shape) {
        Envelope box = shape.getEnvelopeInternal();
        return box.getMinX() >= -RIM && box.getMaxX() <= RIM && box.getWidth() < RIM;
    }

    /** A copy that starts within the range, and runs on past its end where it must. */
    private static Coordinate[] unbroken(Coordinate[] points) {
        Coordinate[] line = new Coordinate[points.length];
        for (int i = 0; i < line.length; i++) {
            line[i] = moved(points[i], -TURN * Math.rint((points[i].x - (i == 0 ? 0 : line[i - 1].x)) / TURN));
        }
        return line;
    }

    private static Coordinate moved(Coordinate point, double east) {
        return new Coordinate(point.x + east, point.y, point.getZ());
    }

    private static List<LineString> cut(LineString line) {
        Coordinate[] points = unbroken(line.getCoordinates());
        List<LineString> pieces = new ArrayList<>();
        List<Coordinate> piece = new ArrayList<>(List.of(points[0]));
        double shift = 0;
        for (int i = 1; i < points.length; i++) {
            Coordinate to = moved(points[i], shift);
            if (Math.abs(to.x) > RIM) {
                Coordinate from = piece.get(piece.size() - 1);
                double rim = Math.copySign(RIM, to.x);
                Coordinate crossing = Shapes.between(from, to, (rim - from.x) / (to.x - from.x));
                crossing.setX(rim);
                if (from.x != rim) {
                    piece.add(crossing);
                }
                pieces.add(Rings.line(piece.toArray(Coordinate[]::new)));
                shift -= 2 * rim;
                piece = new ArrayList<>(List.of(moved(crossing, -2 * rim)));
            }
            piece.add(moved(points[i], shift));
        }
        pieces.add(Rings.line(piece.toArray(Coordinate[]::new)));
        pieces.removeIf(LineString::isEmpty);
        return pieces;
    }

    private static Geometry cut(Polygon polygon) {
        if (fits(polygon)) {
            return polygon;
        }
        List<Geometry> rings = Shapes.lines(polygon).stream()
                .map(ring -> folded(inside(ring.getCoordinates())))
                .toList();
        return rings.size() == 1
                ? rings.get(0)
                : OverlayNGRobust.overlay(
                        rings.get(0),
                        Shapes.valid(OverlayNGRobust.union(rings.subList(1, rings.size()))),
                        OverlayNG.DIFFERENCE);
    }

    private static boolean holdsPole(Polygon face) {
        return goesRound(unbroken(face.getExteriorRing().getCoordinates()));
    }

    private static boolean goesRound(Coordinate[] unbroken) {
        return Math.abs(unbroken[unbroken.length - 1].x - unbroken[0].x) > RIM;
    }

    /** What a ring encloses, at unbroken longitudes. */
    private static MultiPolygon inside(Coordinate[] ring) {
        Coordinate[] outline = unbroken(ring);
        return Shapes.valid(Rings.polygon(List.<Coordinate[]>of(goesRound(outline) ? closedOverPole(ring) : outline)));
    }

    /** It is opened at the vertex nearest to the pole, from where the meridian to the pole meets no other edge. */
    private static Coordinate[] closedOverPole(Coordinate[] ring) {
        int nearest = IntStream.range(0, ring.length - 1)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(ring[i].y)))
                .orElseThrow();
        Coordinate[] opened = CoordinateArrays.copyDeep(ring);
        CoordinateArrays.scroll(opened, nearest, true);
        // Rounded so, its longitude can move by a turn and back exactly, and the two sides meet without a crack.
        opened[0].setX((opened[0].x + 2 * TURN) - 2 * TURN);
        opened[opened.length - 1] = opened[0];
        Coordinate[] outline = Arrays.copyOf(unbroken(opened), ring.length + 2);
        Coordinate start = outline[0];
        double pole = Math.copySign(POLE, start.y);
        outline[ring.length] = new Coordinate(outline[ring.length - 1].x, pole, start.getZ());
        outline[ring.length + 1] = new Coordinate(start.x, pole, start.getZ());
        return outline;
    }

    /** A region's pieces on each copy of the map that it reaches, laid on one. */
    private static Geometry folded(MultiPolygon region) {
        Envelope box = region.getEnvelopeInternal();
        if (region.isEmpty() || box.getMinX() >= -RIM && box.getMaxX() <= RIM) {
            return region;
        }
        List<Geometry> pieces = new ArrayList<>(List.of(Shapes.FACTORY.createMultiPolygon()));
        for (long copy = Math.round(box.getMinX() / TURN); copy <= Math.round(box.getMaxX() / TURN); copy++) {
            double middle = TURN * (double) copy;
            Geometry map = Shapes.FACTORY.toGeometry(new Envelope(middle - RIM, middle + RIM, -2 * POLE, 2 * POLE));
            pieces.add(Shapes.valid(AffineTransformation.translationInstance(-middle, 0)
                    .transform(OverlayNGRobust.overlay(region, map, OverlayNG.INTERSECTION))));
        }
        return Shapes.valid(OverlayNGRobust.union(pieces));
    }
}
