package org.ridgeline.formats.raster.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageInputStream;
import org.ridgeline.engine.BadInputException;

/** The tags of one image in a TIFF. All are checked to lie within the file, as the library allocates whatever a count asks for. */
public final class TiffDirectory {
    private static final int MAX_TAGS = 4096;
    private static final int MAX_VALUES = 1 << 22;

    /** The bytes of a value, by type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private final ImageInputStream stream;
    private final ByteOrder order;
    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;

    private record Field(long start, long count, int type) {
        int size() {
            return sizeOf(type);
        }
    }

    /** An offset has 4 bytes, or 8 in a BigTIFF. */
    TiffDirectory(ImageInputStream stream, long position, int offsetSize) throws IOException {
        this.stream = stream;
        order = stream.getByteOrder();
        int countSize = offsetSize == Long.BYTES ? Long.BYTES : Short.BYTES;
        long tags = unsigned(bytes(position, countSize), countSize);
        if (tags < 1 || tags > MAX_TAGS) {
            throw new BadInputException("It is damaged: an image in it claims " + tags + " tags.");
        }
        long first = position + countSize;
        ByteBuffer entries = bytes(first, tags * (2 * Short.BYTES + 2L * offsetSize));
        while (entries.hasRemaining()) {
            int tag = (int) unsigned(entries, Short.BYTES);
            int type = (int) unsigned(entries, Short.BYTES);
            int size = sizeOf(type);
            long count = unsigned(entries, offsetSize);
            long inline = first + entries.position();
            long pointer = unsigned(entries, offsetSize);
            checkWithin(0, count);
            Field field = new Field(count * size > offsetSize ? pointer : inline, count, type);
            checkWithin(field.start, count * size);
            fields.put(tag, field);
        }
        long end = first + entries.limit();
        next = end == stream.length() ? 0 : unsigned(bytes(end, offsetSize), offsetSize);
    }

    static int sizeOf(int type) {
        return type < SIZES.length ? SIZES[type] : 0;
    }

    /** Where the next directory is; 0 after the last. */
    long next() {
        return next;
    }

    ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    /** A tag's first whole number, or the usual one if the tag is absent. */
    public long number(int tag, long usual) throws IOException {
        long[] numbers = numbers(tag);
        return numbers.length == 0 ? usual : numbers[0];
    }

    /** A tag's whole numbers; none if it is absent. */
    public long[] numbers(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return new long[0];
        }
        ByteBuffer values = valuesOf(tag, field);
        long[] numbers = new long[(int) field.count];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = unsigned(values, field.size());
        }
        return numbers;
    }

    /** A tag's numbers, of any type; none if it is absent. */
    public double[] reals(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return new double[0];
        }
        ByteBuffer values = valuesOf(tag, field);
        double[] numbers = new double[(int) field.count];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = switch (field.type) {
                case TIFFTag.TIFF_DOUBLE -> values.getDouble();
                case TIFFTag.TIFF_FLOAT -> values.getFloat();
                case TIFFTag.TIFF_RATIONAL ->
                    quotient(unsigned(values, Integer.BYTES), unsigned(values, Integer.BYTES));
                case TIFFTag.TIFF_SRATIONAL -> quotient(values.getInt(), values.getInt());
                case TIFFTag.TIFF_SLONG -> values.getInt();
                case TIFFTag.TIFF_SSHORT -> values.getShort();
                default -> (double) unsigned(values, field.size());
            };
        }
        return numbers;
    }

    private static double quotient(long above, long below) {
        return (double) above / (double) below;
    }

    private ByteBuffer valuesOf(int tag, Field field) throws IOException {
        if (field.size() == 0 || field.count > MAX_VALUES) {
            throw new BadInputException("Its tag " + tag + " is damaged, or has over 4 million values.");
        }
        return bytes(field.start, field.count * field.size());
    }

    /** Up to its first zero byte; empty if the tag is absent. */
    public String text(int tag) throws IOException {
        return new String(letters(tag), StandardCharsets.UTF_8).split("\0", 2)[0];
    }

    /** All the bytes of a text. */
    public byte[] letters(int tag) throws IOException {
        Field field = fields.get(tag);
        return field == null
                ? new byte[0]
                : bytes(field.start, Math.min(field.count, MAX_VALUES)).array();
    }

    /** A part of the file. Threads take turns, on the stream's lock. */
    ByteBuffer bytes(long start, long length) throws IOException {
        checkWithin(start, length);
        byte[] bytes = new byte[Math.toIntExact(length)];
        synchronized (stream) {
            stream.seek(start);
            stream.readFully(bytes);
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    void checkWithin(long start, long length) throws IOException {
        if (start < 0 || length < 0 || length > stream.length() - start) {
            throw new BadInputException("It is cut short or damaged: its header points past its end.");
        }
    }

    private static long unsigned(ByteBuffer from, int size) {
        return switch (size) {
            case Byte.BYTES -> Byte.toUnsignedLong(from.get());
            case Short.BYTES -> Short.toUnsignedLong(from.getShort());
            case Integer.BYTES -> Integer.toUnsignedLong(from.getInt());
            default -> from.getLong();
        };
    }
}
