package org.ridgeline.formats.raster.tiff;

import java.io.IOException;

/**
 * The LZW of TIFF 6.0, section 13. ImageIO-Ext's decoder makes up cells for a code that is not yet in the table, which
 * is the only sign of damage that LZW gives. A code here stands for a run of what has already come out.
 */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_RUN = 258;
    private static final int MOST_BITS = 12;

    private Lzw() {}

    /** Returns the number of bytes that came out. */
    static int expand(byte[] packed, byte[] into) throws IOException {
        // The run of a code is what the code before it gave, and one byte more.
        int[] starts = new int[(1 << MOST_BITS) + 1];
        int next = FIRST_RUN;
        int length = 0;
        int window = 0;
        int held = 0;
        for (int at = 0; length < into.length; ) {
            int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(next));
            for (; held < bits; held += Byte.SIZE) {
                if (at == packed.length) {
                    return length;
                }
                window = window << Byte.SIZE | Byte.toUnsignedInt(packed[at++]);
            }
            held -= bits;
            int code = window >>> held & (1 << bits) - 1;
            if (code == END) {
                break;
            } else if (code == CLEAR) {
                next = FIRST_RUN;
                continue;
            } else if (code >= next) {
                throw new IOException("a strip or tile is damaged");
            }
            if (next < starts.length) {
                starts[next++] = length;
            }
            if (code < CLEAR) {
                into[length++] = (byte) code;
            } else {
                for (int from = starts[code]; from <= starts[code + 1] && length < into.length; from++) {
                    into[length++] = into[from];
                }
            }
        }
        return length;
    }
}
