package org.ridgeline.formats.raster.tiff;

import io.airlift.compress.zstd.ZstdDecompressor;

/** Zstandard (RFC 8878) at any level. */
final class Zstd {
    private static final int HEADER_DESCRIPTOR = 4;
    private static final int WINDOW_DESCRIPTOR = 5;

    /** A frame with this flag has no window descriptor. */
    private static final int SINGLE_SEGMENT = 0x20;

    private static final int WINDOW_OF_8_MB = (23 - 10) << 3;

    /** Beyond it, a match's offset and lengths can have more bits than the decoder loads at once. */
    private static final int FARTHEST_MATCH = 1 << 26;

    private Zstd() {}

    /**
     * Levels from 20 up declare a window of over 8 MB, which the decoder refuses. But it needs no window, as all of its
     * output stays in one array, so the packed bytes are changed to declare less.
     */
    static int expand(byte[] packed, byte[] into) {
        if (into.length <= FARTHEST_MATCH
                && packed.length > WINDOW_DESCRIPTOR
                && (packed[HEADER_DESCRIPTOR] & SINGLE_SEGMENT) == 0) {
            packed[WINDOW_DESCRIPTOR] = WINDOW_OF_8_MB;
        }
        return new ZstdDecompressor().decompress(packed, 0, packed.length, into, 0, into.length);
    }
}
