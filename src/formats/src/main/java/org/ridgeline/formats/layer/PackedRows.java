package org.ridgeline.formats.layer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Puntal;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.ReadBudget;

/**
 * Rows as bytes, so that a point with its fields takes about what it takes in a file. A row is a run of cells, each a tag
 * and then its value. Lines and polygons stay objects.
 */
final class PackedRows {
    private static final int PAGE_BYTES = 1 << 16;
    private static final int LONGEST_FIXED_CELL = 1 + 3 * Double.BYTES;
    private static final int INDEX_BYTES = 12;
    private static final int PART_BYTES = 120;
    private static final int VERTEX_BYTES = 44;

    private static final byte END = 0;
    private static final byte NULLS = 1;
    private static final byte INTEGER = 2;
    private static final byte REAL = 3;
    private static final byte TEXT = 4;
    private static final byte POINT = 5;
    private static final byte POINT_Z = 6;
    private static final byte MULTI = 7;
    private static final byte SHAPE = 8;

    /** A tag with this bit is that of a short text, and the other bits are its length. */
    private static final int SHORT_TEXT = 0x80;

    private final ReadBudget memory;
    private final List<byte[]> pages = new ArrayList<>();
    private final List<Geometry> shapes = new ArrayList<>();
    private final IntList pageOfRow = new IntList();
    private final IntList startOfRow = new IntList();
    private ByteBuffer page = ByteBuffer.allocate(0);
    private int rowStart;

    PackedRows(ReadBudget memory) {
        this.memory = memory;
    }

    int size() {
        return startOfRow.size();
    }

    /** Values are integers, doubles, strings or null. */
    void add(@Nullable Geometry shape, @Nullable Object[] values) {
        rowStart = page.position();
        int nulls = shape == null ? 1 : 0;
        if (shape != null) {
            putShape(shape);
        }
        for (Object value : values) {
            if (value != null && nulls > 0) {
                room(LONGEST_FIXED_CELL).put(NULLS).putChar((char) nulls);
            }
            nulls = value == null ? nulls + 1 : 0;
            if (value != null) {
                put(value);
            }
        }
        room(1).put(END);
        memory.take(INDEX_BYTES);
        pageOfRow.add(pages.size() - 1);
        startOfRow.add(rowStart);
    }

    /** The geometry, then so many values. */
    @Nullable
    Object[] get(int row, int fields) {
        ByteBuffer bytes = ByteBuffer.wrap(pages.get(pageOfRow.get(row))).position(startOfRow.get(row));
        @Nullable Object[] cells = new Object[fields + 1];
        int next = 0;
        for (byte tag = bytes.get(); tag != END; tag = bytes.get()) {
            if (tag == NULLS) {
                next += bytes.getChar();
            } else {
                cells[next++] = read(tag, bytes);
            }
        }
        return cells;
    }

    private Object read(byte tag, ByteBuffer bytes) {
        return switch (tag) {
            case INTEGER -> Integer.valueOf(bytes.getInt());
            case REAL -> Double.valueOf(bytes.getDouble());
            case POINT, POINT_Z ->
                Shapes.FACTORY.createPoint(new Coordinate(
                        bytes.getDouble(), bytes.getDouble(), tag == POINT ? Double.NaN : bytes.getDouble()));
            case MULTI -> Shapes.FACTORY.createMultiPoint(new Point[] {(Point) read(bytes.get(), bytes)});
            case SHAPE -> shapes.get(bytes.getInt());
            default -> {
                byte[] text = new byte[tag == TEXT ? bytes.getInt() : tag & SHORT_TEXT - 1];
                bytes.get(text);
                yield new String(text, UTF_8);
            }
        };
    }

    private void putShape(Geometry shape) {
        if (!(shape instanceof Puntal) || shape.getNumGeometries() != 1 || shape.isEmpty()) {
            memory.take(
                    (long) PART_BYTES * (1 + shape.getNumGeometries()) + (long) VERTEX_BYTES * shape.getNumPoints());
            room(LONGEST_FIXED_CELL).put(SHAPE).putInt(shapes.size());
            shapes.add(shape);
            return;
        }
        if (shape instanceof MultiPoint) {
            room(1).put(MULTI);
        }
        Coordinate point = shape.getCoordinate();
        boolean isFlat = Double.isNaN(point.getZ());
        room(LONGEST_FIXED_CELL)
                .put(isFlat ? POINT : POINT_Z)
                .putDouble(point.x)
                .putDouble(point.y);
        if (!isFlat) {
            page.putDouble(point.getZ());
        }
    }

    private void put(Object value) {
        if (value instanceof Integer whole) {
            room(LONGEST_FIXED_CELL).put(INTEGER).putInt(whole);
        } else if (value instanceof Double real) {
            room(LONGEST_FIXED_CELL).put(REAL).putDouble(real);
        } else {
            byte[] text = value.toString().getBytes(UTF_8);
            if (text.length < SHORT_TEXT) {
                room(1 + text.length).put((byte) (SHORT_TEXT | text.length)).put(text);
            } else {
                room(1 + Integer.BYTES + text.length)
                        .put(TEXT)
                        .putInt(text.length)
                        .put(text);
            }
        }
    }

    /** A row stays in one page, so the part of it that is written moves along to a new one. */
    private ByteBuffer room(int bytes) {
        if (page.remaining() < bytes) {
            int written = page.position() - rowStart;
            int size = memory.arrayOf(Math.max(PAGE_BYTES, 2.0 * written + bytes + LONGEST_FIXED_CELL), 1);
            memory.take(size);
            pages.add(new byte[size]);
            page = ByteBuffer.wrap(pages.get(pages.size() - 1)).put(page.slice(rowStart, written));
            rowStart = 0;
        }
        return page;
    }
}
