package org.ridgeline.formats.raster.tiff;

import java.io.IOException;
import java.util.Arrays;
import org.ridgeline.formats.files.ForeignFormatException;

/** How a strip or tile is packed. */
enum Compression {
    NONE(1),
    PACK_BITS(64),
    LZW(4096),
    DEFLATE(1032),
    ZSTD(1 << 16),
    /** JPEG and the fax codes, which give samples and not bytes. */
    PICTURE(1 << 15);

    /** The most bytes that one packed byte can stand for. */
    final long greatestRatio;

    Compression(long greatestRatio) {
        this.greatestRatio = greatestRatio;
    }

    static Compression of(long code) {
        return switch ((int) code) {
            case 1 -> NONE;
            case 32773 -> PACK_BITS;
            case 5 -> LZW;
            case 8, 32946 -> DEFLATE;
            case 50000 -> ZSTD;
            case 2, 3, 4, 6, 7 -> PICTURE;
            case 34887 -> throw new ForeignFormatException("It has LERC compression.");
            default -> throw new ForeignFormatException("It has TIFF compression " + code + ".");
        };
    }

    boolean takesPredictor() {
        return this == LZW || this == DEFLATE || this == ZSTD;
    }

    /** Returns the number of bytes that came out. */
    int expand(byte[] packed, byte[] into) throws IOException {
        return switch (this) {
            case PACK_BITS -> unpackRuns(packed, into);
            case LZW -> Lzw.expand(packed, into);
            case DEFLATE -> Deflate.expand(packed, into);
            case ZSTD -> Zstd.expand(packed, into);
            case NONE, PICTURE -> throw new IllegalStateException(this + " is not expanded to bytes");
        };
    }

    private static int unpackRuns(byte[] packed, byte[] into) {
        int length = 0;
        for (int at = 0; at + 1 < packed.length && length < into.length; ) {
            int head = packed[at++];
            int run = head == Byte.MIN_VALUE ? 0 : Math.min(Math.abs(head) + 1, into.length - length);
            if (head >= 0) {
                System.arraycopy(packed, at, into, length, run);
                at += run;
            } else if (run > 0) {
                Arrays.fill(into, length, length + run, packed[at++]);
            }
            length += run;
        }
        return length;
    }
}
