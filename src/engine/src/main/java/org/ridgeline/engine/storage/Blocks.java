package org.ridgeline.engine.storage;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;

/** A run of numbered blocks in a {@link SectionFile}. Each ends with its own CRC-32C, and a section lists where they start. */
public final class Blocks {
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
        ByteBuffer bytes = file.bytesAt(offsets[block], (int) (offsets[block + 1] - offsets[block]));
        int end = bytes.limit() - Integer.BYTES;
        int expected = bytes.getInt(end);
        return file.verified(bytes.limit(end), expected);
    }
}
