package org.ridgeline.engine.storage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntFunction;

/** A run of numbered blocks in a {@link SectionFile}. Each ends with its own CRC-32C, and a section lists where they start. */
public final class Blocks {
    private static final int LARGEST_MAPPING = 1 << 30;

    private final SectionFile file;
    private final long[] offsets;

    public Blocks(SectionFile file, String section) {
        this.file = file;
        offsets = file.longs(section);
    }

    /** Asks for the blocks in order, so none need be held. */
    public static void write(SectionWriter file, String section, int count, IntFunction<ByteBuffer> blocks) {
        long[] offsets = new long[count + 1];
        offsets[0] = file.size();
        for (int block = 0; block < count; block++) {
            ByteBuffer bytes = blocks.apply(block);
            file.append(SectionWriter.buffer((long) bytes.remaining() + Integer.BYTES)
                    .put(bytes.duplicate())
                    .putInt(SectionFile.checksum(bytes))
                    .flip());
            offsets[block + 1] = file.size();
        }
        file.put(section, offsets);
    }

    public int count() {
        return offsets.length - 1;
    }

    /** The mean bytes of a block. */
    public int meanSize() {
        return (int) ((offsets[count()] - offsets[0]) / Math.max(1, count()));
    }

    public ByteBuffer read(int block) {
        return verified(file.bytesAt(offsets[block], sizeOf(block)));
    }

    /** The blocks in memory that the system fills on demand. Each is checked whenever it is asked for. */
    public IntFunction<ByteBuffer> mapped() {
        ByteBuffer[] unchecked = new ByteBuffer[count()];
        for (int block = 0; block < count(); ) {
            long start = offsets[block];
            int end = block + 1;
            while (end < count() && offsets[end + 1] - start <= LARGEST_MAPPING) {
                end++;
            }
            ByteBuffer mapping = file.mapped(start, (int) (offsets[end] - start));
            for (; block < end; block++) {
                unchecked[block] = mapping.slice((int) (offsets[block] - start), sizeOf(block));
            }
        }
        return block -> verified(unchecked[block].duplicate().order(ByteOrder.LITTLE_ENDIAN));
    }

    private int sizeOf(int block) {
        return (int) (offsets[block + 1] - offsets[block]);
    }

    private ByteBuffer verified(ByteBuffer bytes) {
        int end = bytes.limit() - Integer.BYTES;
        int expected = bytes.getInt(end);
        return file.verified(bytes.limit(end), expected);
    }
}
