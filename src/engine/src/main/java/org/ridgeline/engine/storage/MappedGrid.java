package org.ridgeline.engine.storage;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A grid of numbers in a temporary file, of which the operating system keeps in memory what is being used. Each block of
 * 32 × 32 cells lies together. Threads may write different cells at once.
 */
public final class MappedGrid {
    private static final int SIDE_BITS = 5;
    private static final int SIDE = 1 << SIDE_BITS;
    /** One mapping holds 2 to this power of cells. */
    private static final int PART_BITS = 26;

    private final ByteBuffer[] parts;
    private final long blocksAcross;
    private final int size;

    /** Its numbers are floats or doubles. The file goes when this is collected. */
    public MappedGrid(int columns, int rows, boolean single) throws IOException {
        size = single ? Float.BYTES : Double.BYTES;
        blocksAcross = (columns + SIDE - 1L) / SIDE;
        long cells = index(0, (rows - 1 | SIDE - 1) + 1);
        parts = new ByteBuffer[(int) (cells - 1 >> PART_BITS) + 1];
        // A mapping cannot say that the disk is full.
        File folder = new File(System.getProperty("java.io.tmpdir"));
        if (folder.getUsableSpace() < cells * size) {
            throw new IOException(folder + " has no room for " + (cells * size >> 20) + " MB");
        }
        Path file = Files.createTempFile("ridgeline-", ".grid");
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            for (int part = 0; part < parts.length; part++) {
                long first = (long) part << PART_BITS;
                parts[part] = channel.map(
                                FileChannel.MapMode.READ_WRITE,
                                first * size,
                                Math.min(cells - first, 1 << PART_BITS) * size)
                        .order(ByteOrder.nativeOrder());
            }
        }
    }

    public double get(int column, int row) {
        long index = index(column, row);
        ByteBuffer part = parts[(int) (index >> PART_BITS)];
        return size == Float.BYTES ? part.getFloat(offset(index)) : part.getDouble(offset(index));
    }

    /** Sets a run of cells in a row. */
    public void set(int firstColumn, int row, double[] values) {
        for (int i = 0; i < values.length; ) {
            long index = index(firstColumn + i, row);
            ByteBuffer part = parts[(int) (index >> PART_BITS)];
            int end = Math.min(values.length, i + SIDE - (firstColumn + i) % SIDE);
            for (int at = offset(index); i < end; i++, at += size) {
                if (size == Float.BYTES) {
                    part.putFloat(at, (float) values[i]);
                } else {
                    part.putDouble(at, values[i]);
                }
            }
        }
    }

    private long index(int column, int row) {
        long block = (row >> SIDE_BITS) * blocksAcross + (column >> SIDE_BITS);
        return block << 2 * SIDE_BITS | (row & SIDE - 1) << SIDE_BITS | column & SIDE - 1;
    }

    private int offset(long index) {
        return ((int) index & (1 << PART_BITS) - 1) * size;
    }
}
