package org.ridgeline.formats.raster.tiff;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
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

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LANES = 0x0001_0001_0001_0001L;
    private static final long LOW_BYTES = 0xFF * LANES;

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

    /** Restores a run of a row of so many floats that has {@link #FLOATING_POINT} and one band. The row starts at a byte, and is spent. */
    static void restoreFloats(byte[] bytes, int start, int width, int firstSample, float[] into, int at, int count) {
        sumBytes(bytes, start, start + Float.BYTES * width);
        for (int i = 0, first = start + firstSample; i < count; i++) {
            into[at + i] = Float.intBitsToFloat(bytes[first + i] << 24
                    | (bytes[first + width + i] & 0xFF) << 16
                    | (bytes[first + 2 * width + i] & 0xFF) << 8
                    | bytes[first + 3 * width + i] & 0xFF);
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
        if (step == 1) {
            sumBytes(bytes, first, end);
            return;
        }
        for (int at = first, sum = 0; at < end; at += step) {
            sum += bytes[at];
            bytes[at] = (byte) sum;
        }
    }

    /** Eight at a time: with pairs of bytes added into four lanes of 16 bits, one product gives each lane the sum of those before. */
    private static void sumBytes(byte[] bytes, int first, int end) {
        long carried = 0;
        int at = first;
        for (; at < end - (Long.BYTES - 1); at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at);
            long seconds = word >>> Byte.SIZE & LOW_BYTES;
            long own = ((word & LOW_BYTES) + seconds) * LANES;
            long sums = own + carried;
            WORDS.set(bytes, at, (sums & LOW_BYTES) << Byte.SIZE | sums - seconds & LOW_BYTES);
            carried = carried + (own >>> 3 * Short.SIZE) * LANES & LOW_BYTES;
        }
        for (; at < end; at++) {
            carried += bytes[at];
            bytes[at] = (byte) carried;
        }
    }

    private static void interleave(ByteBuffer row, int size, byte[] planes) {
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
