package org.ridgeline.formats.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.ridgeline.formats.shapes.Arcs;
import org.ridgeline.formats.shapes.CurvedWkb;
import org.ridgeline.formats.shapes.Rings;

/** GeoPackage geometry: a short header, then ISO WKB. JTS writes heights only in PostGIS's dialect. */
final class GeoPackageBlobs {
    private static final List<String> TYPES = List.of(
            "Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection");
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int HEADER_BYTES = 8;
    private static final byte LITTLE_ENDIAN = 1;
    private static final byte WITH_ENVELOPE = 2;
    private static final byte EMPTY = 16;
    private static final int WITH_Z = 1000;

    private GeoPackageBlobs() {}

    /** The geometry has the srs_id as its SRID. */
    static @Nullable Geometry decode(byte @Nullable [] blob, Arcs arcs) throws ParseException {
        if (blob == null) {
            return null;
        }
        int envelope = blob.length > HEADER_BYTES && blob[0] == 'G' && blob[1] == 'P'
                ? blob[3] >> 1 & 7
                : ENVELOPE_BYTES.length;
        if (envelope >= ENVELOPE_BYTES.length || HEADER_BYTES + ENVELOPE_BYTES[envelope] >= blob.length) {
            throw new ParseException("it is not GeoPackage geometry");
        }
        if ((blob[3] & EMPTY) != 0) {
            return null;
        }
        Geometry shape = CurvedWkb.read(ByteBuffer.wrap(blob).position(HEADER_BYTES + ENVELOPE_BYTES[envelope]), arcs);
        shape.setSRID(ByteBuffer.wrap(blob)
                .order((blob[3] & LITTLE_ENDIAN) != 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .getInt(4));
        return shape;
    }

    static byte[] encode(Geometry shape, int srs, boolean heights) {
        // No vertex brings more than its own 24 bytes and the headers of a part and a ring.
        ByteBuffer blob = ByteBuffer.allocate(64 + 37 * shape.getNumPoints() + 9 * shape.getNumGeometries())
                .order(ByteOrder.LITTLE_ENDIAN);
        Envelope box = shape.getEnvelopeInternal();
        blob.put(new byte[] {'G', 'P', 0, LITTLE_ENDIAN | WITH_ENVELOPE}).putInt(srs);
        blob.putDouble(box.getMinX())
                .putDouble(box.getMaxX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxY());
        put(blob, shape, heights);
        return Arrays.copyOf(blob.array(), blob.position());
    }

    private static void put(ByteBuffer blob, Geometry shape, boolean heights) {
        blob.put(LITTLE_ENDIAN).putInt(TYPES.indexOf(shape.getGeometryType()) + 1 + (heights ? WITH_Z : 0));
        if (shape instanceof GeometryCollection) {
            blob.putInt(shape.getNumGeometries());
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                put(blob, shape.getGeometryN(i), heights);
            }
        } else if (shape instanceof Polygon polygon) {
            blob.putInt(polygon.getNumInteriorRing() + 1);
            Rings.of(polygon, true).forEach(ring -> put(blob.putInt(ring.length), ring, heights));
        } else {
            put(shape instanceof Point ? blob : blob.putInt(shape.getNumPoints()), shape.getCoordinates(), heights);
        }
    }

    private static void put(ByteBuffer blob, Coordinate[] points, boolean heights) {
        for (Coordinate point : points) {
            blob.putDouble(point.x).putDouble(point.y);
            if (heights) {
                blob.putDouble(point.getZ());
            }
        }
    }
}
