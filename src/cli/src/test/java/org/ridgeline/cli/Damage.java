package org.ridgeline.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** The ways in which a file goes bad. Half of them hit its first or last bytes, where formats keep their counts. */
enum Damage {
    CUT_SHORT,
    FLIPPED_BIT,
    RANDOM_BYTE,
    LOST_RUN,
    REPEATED_RUN,
    ZEROED_RUN,
    EXTREME_INTEGER,
    EXTREME_DOUBLE,
    EXTREME_NUMERAL;

    private static final int END_BYTES = 400;
    private static final int LONGEST_RUN = 40;
    private static final long[] INTEGERS = {
        0,
        1,
        2,
        -1,
        -2,
        255,
        32767,
        65535,
        1 << 20,
        1 << 24,
        1 << 30,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1L << 32,
        Long.MAX_VALUE
    };
    private static final double[] DOUBLES = {0, -1, 1e-300, 1e15, -1e308, Double.NaN, Double.POSITIVE_INFINITY};
    private static final List<String> NUMERALS = List.of(
            "",
            "0",
            "-1",
            "3",
            "0.5",
            "99999999",
            "2147483647",
            "4294967297",
            "9223372036854775808",
            "1e308",
            "1e999",
            "NaN");
    private static final Pattern NUMERAL = Pattern.compile("-?\\d[\\d.]*");

    /** A copy with one to three faults, which the seed decides. */
    static byte[] of(byte[] whole, int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        String bytes = new String(whole, StandardCharsets.ISO_8859_1);
        for (int faults = 1 + seed % 3; faults > 0 && !bytes.isEmpty(); faults--) {
            int near = random.nextInt(Math.min(END_BYTES, bytes.length()));
            int at =
                    switch (random.nextInt(6)) {
                        case 0, 1 -> near;
                        case 2 -> bytes.length() - 1 - near;
                        default -> random.nextInt(bytes.length());
                    };
            bytes = bytes.substring(0, at)
                    + values()[random.nextInt(values().length)].spoil(bytes.substring(at), random);
        }
        return bytes.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Spoils the start of the rest of a file, which has a character for each byte. */
    private String spoil(String rest, Random random) {
        int run = 1 + random.nextInt(Math.min(LONGEST_RUN, rest.length()));
        return switch (this) {
            case CUT_SHORT -> "";
            case FLIPPED_BIT -> overwrite(rest, Character.toString(rest.charAt(0) ^ 1 << random.nextInt(Byte.SIZE)));
            case RANDOM_BYTE -> overwrite(rest, Character.toString(random.nextInt(256)));
            case LOST_RUN -> rest.substring(run);
            case REPEATED_RUN -> rest.substring(0, run) + rest;
            case ZEROED_RUN -> overwrite(rest, "\0".repeat(run));
            case EXTREME_INTEGER ->
                overwrite(rest, bytesOf(INTEGERS[random.nextInt(INTEGERS.length)], 2 << random.nextInt(3), random));
            case EXTREME_DOUBLE ->
                overwrite(
                        rest,
                        bytesOf(
                                Double.doubleToLongBits(DOUBLES[random.nextInt(DOUBLES.length)]),
                                Double.BYTES,
                                random));
            case EXTREME_NUMERAL -> NUMERAL.matcher(rest).replaceFirst(NUMERALS.get(random.nextInt(NUMERALS.size())));
        };
    }

    private static String overwrite(String rest, String start) {
        return start + rest.substring(Math.min(start.length(), rest.length()));
    }

    /** In either byte order. */
    private static String bytesOf(long value, int size, Random random) {
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < size; i++) {
            bytes.append((char) (value >> Byte.SIZE * i & 0xFF));
        }
        return (random.nextBoolean() ? bytes : bytes.reverse()).toString();
    }
}
