package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts elements in order along a line or a curve. */
public final class Ordering {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    /** Each digit with a 0 before each of its bits. */
    private static final int[] SPREAD = IntStream.range(0, DIGITS)
            .map(digit -> Integer.parseInt(Integer.toBinaryString(digit), 4))
            .toArray();

    private Ordering() {}

    /** The members in order of their keys, rounded to floats. A radix sort, so linear, and stable. */
    public static int[] byKey(int[] members, double[] keys) {
        long[] packed = new long[members.length];
        for (int i = 0; i < packed.length; i++) {
            int bits = Float.floatToIntBits((float) keys[i] + 0f);
            packed[i] = Integer.toUnsignedLong(bits < 0 ? ~bits : bits | Integer.MIN_VALUE) << 31 | i;
        }
        if (packed.length < DIGITS / 4) {
            Arrays.sort(packed);
        } else {
            for (int shift = 31; shift < 63; shift += DIGIT_BITS) {
                packed = sortByDigit(packed, shift);
            }
        }
        int[] ordered = new int[members.length];
        for (int i = 0; i < ordered.length; i++) {
            ordered[i] = members[(int) (packed[i] & Integer.MAX_VALUE)];
        }
        return ordered;
    }

    private static long[] sortByDigit(long[] values, int shift) {
        int[] starts = new int[DIGITS + 1];
        for (long value : values) {
            starts[(int) (value >>> shift & DIGITS - 1) + 1]++;
        }
        for (int digit = 0; digit < DIGITS; digit++) {
            starts[digit + 1] += starts[digit];
        }
        long[] sorted = new long[values.length];
        for (long value : values) {
            sorted[starts[(int) (value >>> shift & DIGITS - 1)]++] = value;
        }
        return sorted;
    }

    /** All elements along a Z-order curve, on which those that are near are mostly near in the order too. */
    static int[] alongCurve(Elements elements) {
        int[] all = elements.all();
        long[] packed = new long[all.length];
        for (int axis = 0; axis < 2; axis++) {
            double[] centres = elements.centres(all, axis);
            double least = Arrays.stream(centres).min().orElse(0);
            double scale = (DIGITS - 1) / (Arrays.stream(centres).max().orElse(0) - least);
            for (int element = 0; element < packed.length; element++) {
                long bits = SPREAD[(int) ((centres[element] - least) * scale)];
                packed[element] |= bits << (Integer.SIZE + axis) | element;
            }
        }
        packed = sortByDigit(sortByDigit(packed, Integer.SIZE), Integer.SIZE + DIGIT_BITS);
        for (int i = 0; i < all.length; i++) {
            all[i] = (int) packed[i];
        }
        return all;
    }

    /** The length of the prefix whose weight is nearest to an aim. */
    static int prefix(Elements elements, int[] ordered, double aim) {
        int length = 0;
        for (double sum = 0; length < ordered.length && sum + elements.weight(ordered[length]) / 2 < aim; length++) {
            sum += elements.weight(ordered[length]);
        }
        return length;
    }
}
