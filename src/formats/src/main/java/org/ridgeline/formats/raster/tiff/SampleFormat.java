package org.ridgeline.formats.raster.tiff;

import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.ridgeline.engine.BadInputException;

/** How the bits of a row stand for numbers. The numbers are those stored, as in GDAL: no palette or polarity applies. */
record SampleFormat(Kind kind, int bits) {
    enum Kind {
        UNSIGNED,
        SIGNED,
        FLOAT
    }

    static SampleFormat of(TiffDirectory directory) throws IOException {
        long code = sameForAllBands(directory, TAG_SAMPLE_FORMAT);
        long bits = sameForAllBands(directory, TAG_BITS_PER_SAMPLE);
        if (code == 5 || code == 6) {
            throw new BadInputException("Its cells are complex numbers, which cannot be heights.");
        }
        Kind kind = code == 2 ? Kind.SIGNED : code == 3 ? Kind.FLOAT : Kind.UNSIGNED;
        boolean known =
                switch (kind) {
                    case UNSIGNED -> code >= 1 && code <= 4 && (bits >= 1 && bits <= 32 || bits == 64);
                    case SIGNED -> bits == 8 || bits == 16 || bits == 32 || bits == 64;
                    case FLOAT -> bits == 16 || bits == 24 || bits == 32 || bits == 64;
                };
        if (!known) {
            throw new BadInputException(
                    "Its cells are of no known type: they have " + bits + " bits in sample format " + code + ".");
        }
        return new SampleFormat(kind, (int) bits);
    }

    private static long sameForAllBands(TiffDirectory directory, int tag) throws IOException {
        long first = directory.number(tag, 1);
        if (Arrays.stream(directory.numbers(tag)).anyMatch(other -> other != first)) {
            throw new BadInputException("Its bands are of different types.");
        }
        return first;
    }

    boolean fitsFloats() {
        return bits <= (kind == Kind.FLOAT ? 32 : 24);
    }

    /** Reads every so many samples of a row, from a first one. */
    void read(ByteBuffer row, int first, int stride, double[] into) {
        if (kind == Kind.FLOAT && bits == 32) {
            for (int i = 0; i < into.length; i++) {
                into[i] = row.getFloat((first + i * stride) * Float.BYTES);
            }
        } else if (kind == Kind.SIGNED && bits == 16) {
            for (int i = 0; i < into.length; i++) {
                into[i] = row.getShort((first + i * stride) * Short.BYTES);
            }
        } else {
            for (int i = 0; i < into.length; i++) {
                into[i] = valueOf(bitsAt(row, first + i * stride));
            }
        }
    }

    private long bitsAt(ByteBuffer row, int sample) {
        return switch (bits) {
            case 8 -> Byte.toUnsignedLong(row.get(sample));
            case 16 -> Short.toUnsignedLong(row.getShort(sample * Short.BYTES));
            case 32 -> Integer.toUnsignedLong(row.getInt(sample * Integer.BYTES));
            case 64 -> row.getLong(sample * Long.BYTES);
            // GDAL writes 24-bit floats in the file's byte order, and 24-bit integers against it.
            case 24 ->
                (row.order() == ByteOrder.BIG_ENDIAN) == (kind == Kind.FLOAT)
                        ? packedAt(row, sample)
                        : Integer.reverseBytes((int) packedAt(row, sample)) >>> Byte.SIZE;
            default -> packedAt(row, sample);
        };
    }

    /** Samples of odd sizes run on from byte to byte, highest bit first. */
    private long packedAt(ByteBuffer row, int sample) {
        long start = (long) sample * bits;
        long end = start + bits;
        long window = 0;
        for (int at = (int) (start / Byte.SIZE); (long) at * Byte.SIZE < end; at++) {
            window = window << Byte.SIZE | Byte.toUnsignedLong(row.get(at));
        }
        return window >>> (-end & 7) & (1L << bits) - 1;
    }

    private double valueOf(long stored) {
        return switch (kind) {
            // The lowest bit is kept, so that the halved number rounds as the whole would.
            case UNSIGNED -> stored < 0 ? 2.0 * (stored >>> 1 | stored & 1) : (double) stored;
            case SIGNED -> (double) (stored << Long.SIZE - bits >> Long.SIZE - bits);
            case FLOAT -> bits == 64 ? Double.longBitsToDouble(stored) : shortFloat(stored, bits == 16 ? 5 : 7);
        };
    }

    private double shortFloat(long stored, int exponentBits) {
        int fractionBits = bits - 1 - exponentBits;
        int greatestExponent = (1 << exponentBits) - 1;
        int exponent = (int) (stored >> fractionBits) & greatestExponent;
        long significand = stored & (1L << fractionBits) - 1 | (exponent == 0 ? 0 : 1L << fractionBits);
        double size = exponent == greatestExponent
                ? Double.NaN
                : Math.scalb((double) significand, Math.max(1, exponent) - greatestExponent / 2 - fractionBits);
        return stored >> bits - 1 == 0 ? size : -size;
    }
}
