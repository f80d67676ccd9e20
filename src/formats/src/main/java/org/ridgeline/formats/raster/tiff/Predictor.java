package org.ridgeline.formats.raster.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ridgeline.engine.BadInputException;

/** The differences that a row is turned into before it is compressed. */
enum Predictor {
    NONE,
    /** Each sample, as an integer, less the one before it in its band. */
    HORIZONTAL,
    /** The samples' bytes in planes, the most significant first, and each byte less the one before it. */
    FLOATING_POINT;

    static Predictor of(long code, SampleFormat format) {
        if (code == 1) {
            return NONE;
        }
        if (code == 2 && format.bits() >= Byte.SIZE && Integer.bitCount(format.bits()) == 1) {
            return HORIZONTAL;
        }
        if (code == 3 && format.kind() == SampleFormat.Kind.FLOAT) {
            return FLOATING_POINT;
        }
        throw new BadInputException(
                "It is damaged: predictor " + code + " does not go with its cells of " + format.bits() + " bits.");
    }

    /** Restores, in place, a row whose samples have so many bytes and whose bands are interleaved so many at a time. */
    void undo(ByteBuffer row, int size, int bands) {
        if (this == HORIZONTAL) {
            accumulate(row, size, bands * size);
        } else if (this == FLOATING_POINT) {
            accumulate(row, 1, bands);
            interleave(row, size);
        }
    }

    private static void accumulate(ByteBuffer row, int size, int step) {
        for (int at = step; at < row.limit(); at += size) {
            switch (size) {
                case Byte.BYTES -> row.put(at, (byte) (row.get(at) + row.get(at - step)));
                case Short.BYTES -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - step)));
                case Integer.BYTES -> row.putInt(at, row.getInt(at) + row.getInt(at - step));
                default -> row.putLong(at, row.getLong(at) + row.getLong(at - step));
            }
        }
    }

    private static void interleave(ByteBuffer row, int size) {
        byte[] planes = new byte[row.limit()];
        row.get(0, planes);
        int samples = planes.length / size;
        for (int plane = 0; plane < size; plane++) {
            int place = row.order() == ByteOrder.BIG_ENDIAN ? plane : size - 1 - plane;
            for (int sample = 0; sample < samples; sample++) {
                row.put(sample * size + place, planes[plane * samples + sample]);
            }
        }
    }
}
