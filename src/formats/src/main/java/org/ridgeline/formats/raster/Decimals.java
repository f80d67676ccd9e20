package org.ridgeline.formats.raster;

import org.ridgeline.process.definition.Numbers;

/** {@link Numbers#parseDecimal}, with a short cut for the millions of plain numbers in a text grid. */
final class Decimals {
    /** So many digits, and their power of ten, are exact as doubles. Their quotient is then rounded only once. */
    private static final int EXACT_DIGITS = 15;

    private Decimals() {}

    static double parse(String text) {
        boolean negative = text.startsWith("-");
        long whole = 0;
        long divisor = 0;
        int digits = 0;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next >= '0' && next <= '9' && ++digits <= EXACT_DIGITS) {
                whole = 10 * whole + next - '0';
                divisor *= 10;
            } else if ((next == '.' || next == ',') && divisor == 0) {
                divisor = 1;
            } else {
                return Numbers.parseDecimal(text);
            }
        }
        return digits == 0 ? Double.NaN : (negative ? -1.0 : 1.0) * whole / Math.max(1, divisor);
    }
}
