package org.ridgeline.formats.shapes;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.ridgeline.engine.geometry.Shapes;

/** Reads well-known binary with the curves and surfaces of SQL/MM, which JTS lacks. GeoTools' reader drops their heights. */
public final class CurvedWkb {
    private static final int POINT = 1;
    private static final int LINE = 2;
    private static final int POLYGON = 3;
    private static final int MULTI_POINT = 4;
    private static final int MULTI_LINE = 5;
    private static final int MULTI_POLYGON = 6;
    private static final int COLLECTION = 7;
    private static final int CIRCULAR_STRING = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;
    private static final int MULTI_CURVE = 11;
    private static final int MULTI_SURFACE = 12;
    private static final int POLYHEDRAL_SURFACE = 15;
    private static final int TIN = 16;
    private static final int TRIANGLE = 17;

    /** ISO adds this to a type once for Z, twice for M, and three times for both. PostGIS and older GDALs set flags. */
    private static final int ISO_STEP = 1000;

    private static final int Z_FLAG = 1 << 31;
    private static final int M_FLAG = 1 << 30;
    private static final int SRID_FLAG = 1 << 29;
    private static final int MAX_DEPTH = 32;

    private final ByteBuffer bytes;
    private final Arcs arcs;
    private long flattened;
    private int depth;

    /** What each position has after its x and y. */
    private record Ordinates(boolean hasZ, boolean hasM) {}

    private CurvedWkb(ByteBuffer bytes, Arcs arcs) {
        this.bytes = bytes;
        this.arcs = arcs;
    }

    public static Geometry read(ByteBuffer bytes, Arcs arcs) throws ParseException {
        try {
            return new CurvedWkb(bytes, arcs).shape();
        } catch (BufferUnderflowException e) {
            throw new ParseException("it is cut short");
        }
    }

    private Geometry shape() throws ParseException {
        int code = bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        int iso = code & ~(Z_FLAG | M_FLAG | SRID_FLAG);
        Ordinates ordinates = new Ordinates(
                (code & Z_FLAG) != 0 || iso / ISO_STEP % 2 == 1, (code & M_FLAG) != 0 || iso / ISO_STEP >= 2);
        if ((code & SRID_FLAG) != 0) {
            bytes.getInt();
        }
        GeometryFactory factory = Shapes.FACTORY;
        return switch (iso < 4 * ISO_STEP ? iso % ISO_STEP : iso) {
            case POINT -> point(position(ordinates));
            case LINE -> line(positions(ordinates));
            case CIRCULAR_STRING -> circularString(ordinates);
            case COMPOUND_CURVE -> joined(parts(LineString.class));
            case POLYGON, TRIANGLE -> polygon(ordinates);
            case CURVE_POLYGON ->
                Rings.polygon(parts(LineString.class).stream()
                        .map(LineString::getCoordinates)
                        .toList());
            case MULTI_POINT -> factory.createMultiPoint(parts(Point.class).toArray(Point[]::new));
            case MULTI_LINE, MULTI_CURVE ->
                factory.createMultiLineString(parts(LineString.class).toArray(LineString[]::new));
            case MULTI_POLYGON, MULTI_SURFACE, POLYHEDRAL_SURFACE, TIN ->
                factory.createMultiPolygon(parts(Polygon.class).toArray(Polygon[]::new));
            case COLLECTION ->
                factory.createGeometryCollection(parts(Geometry.class).toArray(Geometry[]::new));
            default -> throw new ParseException("its type, " + iso + ", is not known");
        };
    }

    private <T extends Geometry> List<T> parts(Class<T> kind) throws ParseException {
        if (++depth > MAX_DEPTH) {
            throw new ParseException("its parts are nested over " + MAX_DEPTH + " deep");
        }
        List<T> parts = new ArrayList<>();
        for (int left = count(1 + Integer.BYTES); left > 0; left--) {
            Geometry part = shape();
            if (!kind.isInstance(part)) {
                throw new ParseException(
                        "it has a " + part.getGeometryType() + " in place of a " + kind.getSimpleName());
            }
            parts.add(kind.cast(part));
        }
        depth--;
        return parts;
    }

    private static Point point(Coordinate place) {
        return Double.isNaN(place.x + place.y) ? Shapes.FACTORY.createPoint() : Shapes.FACTORY.createPoint(place);
    }

    /** A line of one vertex keeps its place. */
    private static LineString line(Coordinate[] points) {
        return Rings.line(points.length == 1 ? new Coordinate[] {points[0], points[0].copy()} : points);
    }

    private LineString circularString(Ordinates ordinates) throws ParseException {
        Coordinate[] points = arcs.flatten(positions(ordinates), flattened);
        flattened += points.length;
        return line(points);
    }

    private static LineString joined(List<LineString> pieces) {
        CoordinateList points = new CoordinateList();
        pieces.forEach(piece -> points.add(piece.getCoordinates(), false));
        return line(points.toCoordinateArray());
    }

    private Polygon polygon(Ordinates ordinates) throws ParseException {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int left = count(Integer.BYTES); left > 0; left--) {
            rings.add(positions(ordinates));
        }
        return Rings.polygon(rings);
    }

    private Coordinate[] positions(Ordinates ordinates) throws ParseException {
        Coordinate[] points = new Coordinate[count(2 * Double.BYTES)];
        Arrays.setAll(points, i -> position(ordinates));
        return points;
    }

    private Coordinate position(Ordinates ordinates) {
        Coordinate point =
                new Coordinate(bytes.getDouble(), bytes.getDouble(), ordinates.hasZ ? bytes.getDouble() : Double.NaN);
        if (ordinates.hasM) {
            bytes.getDouble();
        }
        return point;
    }

    /** A number of items that each take at least so many of the bytes that are left. */
    private int count(int leastBytes) throws ParseException {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / leastBytes) {
            throw new ParseException("it is cut short");
        }
        return count;
    }
}
