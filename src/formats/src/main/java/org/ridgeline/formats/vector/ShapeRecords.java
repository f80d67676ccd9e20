package org.ridgeline.formats.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.shapes.Rings;

/** The geometry records of a shapefile (ESRI Shapefile Technical Description, 1998). Measures are skipped. */
final class ShapeRecords {
    static final int FILE_CODE = 9994;
    static final int HEADER_BYTES = 100;
    static final int NULL = 0;
    static final int POINT = 1;
    static final int LINES = 3;
    static final int POLYGONS = 5;
    static final int POINTS = 8;

    /** Added to a type that has heights. */
    static final int WITH_Z = 10;

    private static final int LAST_TYPE = 28;
    private static final int BOX_BYTES = 32;
    private static final int RANGE_BYTES = 16;

    private ShapeRecords() {}

    /** Decodes a record's little-endian content. Damage ends in an unchecked exception, before any large allocation. */
    static @Nullable Geometry decode(ByteBuffer record) {
        int type = record.getInt();
        boolean heights = type / WITH_Z == 1;
        int kind = type > LAST_TYPE ? -1 : type % WITH_Z;
        if (type == NULL) {
            return null;
        }
        if (kind == POINT) {
            return Shapes.FACTORY.createPoint(
                    new Coordinate(record.getDouble(), record.getDouble(), heights ? record.getDouble() : Double.NaN));
        }
        if (kind != LINES && kind != POLYGONS && kind != POINTS) {
            throw new IllegalArgumentException("its shape type, " + type + ", is not a point, line or polygon");
        }
        record.position(record.position() + BOX_BYTES);
        int partCount = kind == POINTS ? 0 : record.getInt();
        int pointCount = record.getInt();
        if (partCount < 0 || pointCount < 0 || 4L * partCount + 16L * pointCount > record.remaining()) {
            throw new IllegalArgumentException("it claims more points than it holds");
        }
        int[] starts = new int[partCount + 1];
        Arrays.setAll(starts, part -> part < partCount ? record.getInt() : pointCount);
        if (starts[0] < 0 || !ArrayUtils.isSorted(starts)) {
            throw new IllegalArgumentException("its parts are out of order");
        }
        Coordinate[] points = new Coordinate[pointCount];
        Arrays.setAll(points, i -> new Coordinate(record.getDouble(), record.getDouble()));
        if (heights) {
            record.position(record.position() + RANGE_BYTES);
            Arrays.stream(points).forEachOrdered(point -> point.setZ(record.getDouble()));
        }
        List<Coordinate[]> parts = new ArrayList<>();
        for (int part = 0; part < partCount; part++) {
            parts.add(Arrays.copyOfRange(points, starts[part], starts[part + 1]));
        }
        return switch (kind) {
            case POINTS -> Shapes.FACTORY.createMultiPointFromCoords(points);
            case LINES ->
                Shapes.FACTORY.createMultiLineString(
                        parts.stream().map(Rings::line).toArray(LineString[]::new));
            default ->
                polygons(
                        parts.stream().map(Rings::ring).filter(Objects::nonNull).toList());
        };
    }

    /** Shells run clockwise. Any other ring is a hole of the smallest shell round it, or failing that a shell too. */
    private static MultiPolygon polygons(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return Shapes.FACTORY.createMultiPolygon(new Polygon[] {Shapes.FACTORY.createPolygon(rings.get(0))});
        }
        List<List<LinearRing>> polygons = new ArrayList<>();
        STRtree shells = new STRtree();
        for (LinearRing ring : rings) {
            if (!Orientation.isCCW(ring.getCoordinateSequence())) {
                shells.insert(ring.getEnvelopeInternal(), polygons.size());
                polygons.add(new ArrayList<>(List.of(ring)));
            }
        }
        for (LinearRing ring : rings) {
            if (Orientation.isCCW(ring.getCoordinateSequence())) {
                List<List<LinearRing>> candidates = new ArrayList<>();
                shells.query(ring.getEnvelopeInternal(), shell -> candidates.add(polygons.get((Integer) shell)));
                candidates.stream()
                        .filter(polygon -> encloses(polygon.get(0), ring))
                        .min(Comparator.comparingDouble(
                                polygon -> polygon.get(0).getEnvelopeInternal().getArea()))
                        .ifPresentOrElse(polygon -> polygon.add(ring), () -> polygons.add(List.of(ring)));
            }
        }
        return Shapes.FACTORY.createMultiPolygon(polygons.stream()
                .map(polygon -> Shapes.FACTORY.createPolygon(
                        polygon.get(0), polygon.stream().skip(1).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    private static boolean encloses(LinearRing shell, LinearRing hole) {
        return shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                && Arrays.stream(hole.getCoordinates())
                                .mapToInt(point -> PointLocation.locateInRing(point, shell.getCoordinates()))
                                .filter(side -> side != Location.BOUNDARY)
                                .findFirst()
                                .orElse(Location.INTERIOR)
                        == Location.INTERIOR;
    }

    /** Encodes a record's content, in a file of a type. */
    static byte[] encode(@Nullable Geometry shape, int type) {
        if (shape == null) {
            return new byte[4];
        }
        int kind = type % WITH_Z;
        List<Coordinate[]> parts = kind == POLYGONS
                ? Shapes.parts(shape, Polygon.class).stream()
                        .flatMap(polygon -> Rings.of(polygon, false).stream())
                        .toList()
                : Shapes.lines(shape).stream().map(LineString::getCoordinates).toList();
        Coordinate[] points = parts.isEmpty()
                ? shape.getCoordinates()
                : parts.stream().flatMap(Arrays::stream).toArray(Coordinate[]::new);
        ByteBuffer record = ByteBuffer.allocate(12 + BOX_BYTES + RANGE_BYTES + 4 * parts.size() + 24 * points.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(type);
        if (kind != POINT) {
            putBox(record, shape.getEnvelopeInternal());
            if (kind != POINTS) {
                record.putInt(parts.size());
            }
            record.putInt(points.length);
        }
        for (int part = 0, start = 0; part < parts.size(); start += parts.get(part++).length) {
            record.putInt(start);
        }
        Arrays.stream(points).forEachOrdered(point -> record.putDouble(point.x).putDouble(point.y));
        if (type > WITH_Z) {
            if (kind != POINT) {
                Envelope range = heightRange(points);
                record.putDouble(range.getMinX()).putDouble(range.getMaxX());
            }
            Arrays.stream(points).forEachOrdered(point -> record.putDouble(point.getZ()));
        }
        return Arrays.copyOf(record.array(), record.position());
    }

    static void putBox(ByteBuffer bytes, Envelope bounds) {
        Envelope box = bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds;
        bytes.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }

    /** The least and greatest height, along x. */
    static Envelope heightRange(Coordinate[] points) {
        Envelope range = new Envelope();
        Arrays.stream(points).forEach(point -> range.expandToInclude(point.getZ(), 0));
        return range;
    }
}
