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

    /** Restores, in place, a row whose samples have so many bytes and whose bands are interleaved so many at a time. The scratch space is as long. */
    void undo(ByteBuffer row, int size, int bands, byte[] scratch) {
        if (this == HORIZONTAL) {
            accumulate(row, size, bands * size);
        } else if (this == FLOATING_POINT) {
            accumulate(row, 1, bands);
            interleave(row, size, scratch);
        }
    }

    /** Sums each band by itself, so that the sum stays in a register. */
    private static void accumulate(ByteBuffer row, int size, int step) {
        for (int first = 0; first < step; first += size) {
            switch (size) {
                case Byte.BYTES ->
                    sumBytes(row.array(), row.arrayOffset() + first, row.arrayOffset() + row.limit(), step);
                case Short.BYTES -> {
                    for (int at = first, sum = 0; at < row.limit(); at += step) {
                        sum += row.getShort(at);
                        row.putShort(at, (short) sum);
                    }
                }
                case Integer.BYTES -> {
                    for (int at = first, sum = 0; at < row.limit(); at += step) {
                        sum += row.getInt(at);
                        row.putInt(at, sum);
                    }
                }
                default -> {
                    for (int at = first + step; at < row.limit(); at += step) {
                        row.putLong(at, row.getLong(at) + row.getLong(at - step));
                    }
                }
            }
        }
    }

    private static void sumBytes(byte[] bytes, int first, int end, int step) {
        int sum = 0;
        if (step == 1) {
            // Only a loop with a constant step is unrolled.
            for (int at = first; at < end; at++) {
                sum += bytes[at];
                bytes[at] = (byte) sum;
            }
        } else {
            for (int at = first; at < end; at += step) {
                sum += bytes[at];
                bytes[at] = (byte) sum;
            }
        }
    }

    private static void interleave(ByteBuffer row, int size, byte[] planes) {
        row.get(0, planes);
        int samples = planes.length / size;
        if (size == Float.BYTES) {
            for (int i = 0; i < samples; i++) {
                row.putInt(
                        i * Float.BYTES,
                        planes[i] << 24
                                | (planes[samples + i] & 0xFF) << 16
                                | (planes[2 * samples + i] & 0xFF) << 8
                                | planes[3 * samples + i] & 0xFF);
            }
            return;
        }
        for (int plane = 0; plane < size; plane++) {
            int place = row.order() == ByteOrder.BIG_ENDIAN ? plane : size - 1 - plane;
            for (int sample = 0; sample < samples; sample++) {
                row.put(sample * size + place, planes[plane * samples + sample]);
            }
        }
    }
}
