package org.ridgeline.formats.raster;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;
import org.ridgeline.engine.BadInputException;

/** Checks that a TIFF's first image lies within its file. The library would allocate whatever a tag's count asks for, and read missing cells as zeros. */
final class TiffDirectory {
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    private static final int MAX_CHUNKS = 1 << 22;

    /** The bytes of a value, by type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final Set<Integer> OFFSET_TAGS = Set.of(273, 324);
    private static final Set<Integer> LENGTH_TAGS = Set.of(279, 325);

    private TiffDirectory() {}

    /** Returns the number of strips or tiles. */
    static long check(ImageInputStream stream) throws IOException {
        int order = stream.readUnsignedShort();
        stream.setByteOrder(order == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int version = stream.readUnsignedShort();
        if (order != 0x4949 && order != 0x4D4D || version != CLASSIC && version != BIG) {
            throw new BadInputException("It is not a TIFF file.");
        }
        boolean big = version == BIG;
        stream.skipBytes(big ? 4 : 0);
        stream.seek(within(offset(stream, big), stream));
        long[] offsets = {};
        long[] lengths = {};
        for (long entries = big ? stream.readLong() : stream.readUnsignedShort(); entries > 0; entries--) {
            int tag = stream.readUnsignedShort();
            int type = stream.readUnsignedShort();
            int size = type < SIZES.length ? SIZES[type] : 0;
            long count = within(offset(stream, big), stream);
            long inline = stream.getStreamPosition();
            long pointer = offset(stream, big);
            long next = stream.getStreamPosition();
            long start = count * size > next - inline ? within(pointer, stream) : inline;
            within(start + count * size, stream);
            offsets = OFFSET_TAGS.contains(tag) ? values(stream, start, count, size) : offsets;
            lengths = LENGTH_TAGS.contains(tag) ? values(stream, start, count, size) : lengths;
            stream.seek(next);
        }
        for (int chunk = 0; chunk < Math.min(offsets.length, lengths.length); chunk++) {
            within(within(offsets[chunk], stream) + within(lengths[chunk], stream), stream);
        }
        stream.seek(0);
        return Math.min(offsets.length, lengths.length);
    }

    private static long[] values(ImageInputStream stream, long start, long count, int size) throws IOException {
        long[] values = new long[size < Short.BYTES ? 0 : (int) Math.min(count, MAX_CHUNKS)];
        stream.seek(start);
        for (int i = 0; i < values.length; i++) {
            values[i] = size == Short.BYTES ? stream.readUnsignedShort() : offset(stream, size == Long.BYTES);
        }
        return values;
    }

    private static long offset(ImageInputStream stream, boolean big) throws IOException {
        return big ? stream.readLong() : stream.readUnsignedInt();
    }

    private static long within(long position, ImageInputStream stream) throws IOException {
        if (position < 0 || position > stream.length()) {
            throw new BadInputException("It is cut short or damaged: its header points past its end.");
        }
        return position;
    }
}
