package org.ridgeline.formats.raster.tiff;

import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_ZLIB;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SOFTWARE;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static it.geosolutions.imageio.plugins.tiff.GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY;
import static it.geosolutions.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * What a TIFF's tags say about the kind of thing that it is.
 *
 * @param isResult whether Ridgeline wrote it
 * @param hasByteCells whether its samples have at most 8 bits, as those of masks and pictures do
 */
public record TiffTraits(boolean isResult, boolean hasByteCells, boolean declaresCrs) {
    /** For a file in another format. */
    public static final TiffTraits NONE = new TiffTraits(false, false, false);

    private static final int GDAL_NODATA = 42113;
    private static final int RESULT_TILE = 256;
    private static final int MODEL_TYPE = 1024;

    public static TiffTraits of(Path file) throws IOException {
        try (TiffFile tiff = new TiffFile(file)) {
            TiffDirectory tags = tiff.directory();
            return new TiffTraits(
                    tags.has(TAG_SOFTWARE) ? tags.text(TAG_SOFTWARE).startsWith("Ridgeline") : isUnsignedResult(tags),
                    tags.number(TAG_BITS_PER_SAMPLE, 1) <= Byte.SIZE,
                    hasModel(tags.numbers(TAG_GEO_KEY_DIRECTORY)));
        }
    }

    /** A key has four numbers, its id first and its value last. The models are 1, projected, and 2, geographic. */
    private static boolean hasModel(long[] keys) {
        return IntStream.iterate(4, at -> at + 3 < keys.length, at -> at + 4)
                .anyMatch(at -> keys[at] == MODEL_TYPE && (keys[at + 3] == 1 || keys[at + 3] == 2));
    }

    /**
     * Ridgeline 0.1 did not name itself. It wrote through GeoTools, with choices that GDAL does not make (the byte
     * order, a matrix, nodata with a fraction) and one that GeoServer does not (Deflate under zlib's code).
     */
    private static boolean isUnsignedResult(TiffDirectory tags) throws IOException {
        return tags.order() == ByteOrder.BIG_ENDIAN
                && tags.number(TAG_COMPRESSION, 0) == COMPRESSION_ZLIB
                && tags.number(TAG_TILE_WIDTH, 0) == RESULT_TILE
                && tags.has(TAG_X_RESOLUTION)
                && tags.has(TAG_MODEL_TRANSFORMATION)
                && tags.text(GDAL_NODATA).equals("-9999.0");
    }
}
