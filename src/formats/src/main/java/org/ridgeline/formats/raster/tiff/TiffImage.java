package org.ridgeline.formats.raster.tiff;

import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_NONE;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.FILL_ORDER_RIGHT_TO_LEFT;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_Y_CB_CR;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.PLANAR_CONFIGURATION_PLANAR;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_FILL_ORDER;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ROWS_PER_STRIP;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ForeignFormatException;

/**
 * The stored numbers of one image in a TIFF, decoded on demand a chunk (a strip or a tile) at a time. ImageIO-Ext's
 * reader is meant for pictures: it stretches and inverts samples, and pads a damaged chunk with zeros. So it decodes
 * only JPEG and fax here.
 */
public final class TiffImage {
    private static final int MAX_BANDS = 64;
    private static final long MAX_CHUNK_BYTES = Integer.MAX_VALUE - 8;

    /** A chunk that is left out of a sparse file has no bytes to vouch for its size. */
    private static final long MAX_SPARSE_CHUNK_BYTES = 1 << 26;

    /** Strips are best read so many cells at a time. */
    private static final int STRIP_CELLS = 1 << 18;

    /** Each thread expands chunks of up to this size into the same array, which then stays in its cache. */
    private static final int MAX_SPARE_BYTES = 1 << 20;

    private static final ThreadLocal<byte[]> SPARE = ThreadLocal.withInitial(() -> new byte[0]);

    private final TiffDirectory directory;
    private final PictureDecoder pictures;
    private final int columns;
    private final int rows;
    private final int bands;
    private final SampleFormat format;
    private final Compression compression;
    private final Predictor predictor;
    private final boolean lowBitFirst;
    private final int chunkWidth;
    private final int chunkHeight;
    private final int bandsPerChunk;
    private final long rowBytes;
    private final long[] offsets;
    private final long[] lengths;

    /** Receives a run of one band's samples in a row, and may change them. */
    @FunctionalInterface
    public interface RowSink {
        void accept(int band, int firstColumn, int row, double[] samples);
    }

    @FunctionalInterface
    interface PictureDecoder {
        Raster decode(Rectangle region) throws IOException;
    }

    /** Gives a run of samples in a row of a chunk. */
    @FunctionalInterface
    private interface Samples {
        void read(int band, int row, double[] into);
    }

    TiffImage(TiffDirectory directory, PictureDecoder pictures) throws IOException {
        this.directory = directory;
        this.pictures = pictures;
        columns = count(TAG_IMAGE_WIDTH, 0);
        rows = count(TAG_IMAGE_LENGTH, 0);
        bands = count(TAG_SAMPLES_PER_PIXEL, 1);
        if (bands > MAX_BANDS) {
            throw new BadInputException("It has " + bands + " bands, and the limit is " + MAX_BANDS
                    + ". Take the heights out, as with gdal_translate -b.");
        }
        format = SampleFormat.of(directory);
        compression = Compression.of(directory.number(TAG_COMPRESSION, COMPRESSION_NONE));
        predictor = Predictor.of(compression.takesPredictor() ? directory.number(TAG_PREDICTOR, 1) : 1, format);
        lowBitFirst = directory.number(TAG_FILL_ORDER, 1) == FILL_ORDER_RIGHT_TO_LEFT;
        boolean tiled = directory.has(TAG_TILE_WIDTH);
        chunkWidth = tiled ? count(TAG_TILE_WIDTH, 0) : columns;
        chunkHeight = tiled ? count(TAG_TILE_LENGTH, 0) : Math.min(rows, count(TAG_ROWS_PER_STRIP, rows));
        bandsPerChunk = directory.number(TAG_PLANAR_CONFIGURATION, 1) == PLANAR_CONFIGURATION_PLANAR ? 1 : bands;
        rowBytes = ((long) chunkWidth * bandsPerChunk * format.bits() + 7) / Byte.SIZE;
        offsets = directory.numbers(directory.has(TAG_TILE_OFFSETS) ? TAG_TILE_OFFSETS : TAG_STRIP_OFFSETS);
        lengths = directory.numbers(directory.has(TAG_TILE_BYTE_COUNTS) ? TAG_TILE_BYTE_COUNTS : TAG_STRIP_BYTE_COUNTS);
        checkColours();
        checkChunks();
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int bands() {
        return bands;
    }

    /** Whether a float holds every number that can be stored. */
    public boolean fitsFloats() {
        return format.fitsFloats();
    }

    /** The size of the blocks that can be read without decoding a chunk twice. */
    public Dimension block() {
        int width = Math.min(columns, chunkWidth);
        int step = compression == Compression.NONE && width == columns ? 1 : chunkHeight;
        return new Dimension(
                width, Math.min(rows, width < columns ? step : step * Math.max(1, STRIP_CELLS / width / step)));
    }

    /** Whether it is one band of 32-bit floats, as most large DEMs are, which {@link #readFloats} reads faster. */
    public boolean isPlainFloats() {
        return bands == 1
                && format.kind() == SampleFormat.Kind.FLOAT
                && format.bits() == Float.SIZE
                && predictor != Predictor.HORIZONTAL;
    }

    /** Reads a part of all bands. Where a sparse file has no chunk, each band has the number given for it. */
    public void read(Rectangle part, IntToDoubleFunction absent, RowSink sink) throws IOException {
        for (Rectangle shared : byChunk(part)) {
            double[] run = new double[shared.width];
            for (int plane = 0; plane < bands / bandsPerChunk; plane++) {
                int chunk = chunkOf(shared, plane);
                Samples samples = lengths[chunk] == 0
                        ? (band, row, into) -> Arrays.fill(into, absent.applyAsDouble(band))
                        : compression == Compression.PICTURE ? picture(shared) : stored(chunk, shared);
                for (int band = plane; band < plane + bandsPerChunk; band++) {
                    for (int row = 0; row < shared.height; row++) {
                        samples.read(band, row, run);
                        sink.accept(band, shared.x, shared.y + row, run);
                    }
                }
            }
        }
    }

    /** Reads a part of plain floats into an array, in which it begins at a first index and its rows are a stride apart. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffers are its own.
    public void readFloats(Rectangle part, float absent, float[] into, int first, int stride) throws IOException {
        for (Rectangle shared : byChunk(part)) {
            int chunk = chunkOf(shared, 0);
            ByteBuffer bytes = lengths[chunk] == 0 ? null : rowsOf(chunk, shared, TiffImage::spare);
            int column = shared.x % chunkWidth;
            for (int row = 0; row < shared.height; row++) {
                int at = first + (shared.y - part.y + row) * stride + shared.x - part.x;
                if (bytes == null) {
                    Arrays.fill(into, at, at + shared.width, absent);
                } else if (predictor == Predictor.NONE) {
                    bytes.asFloatBuffer().get(row * chunkWidth + column, into, at, shared.width);
                } else {
                    int start = bytes.arrayOffset() + row * (int) rowBytes;
                    Predictor.restoreFloats(bytes.array(), start, chunkWidth, column, into, at, shared.width);
                }
            }
        }
    }

    private List<Rectangle> byChunk(Rectangle part) {
        List<Rectangle> pieces = new ArrayList<>();
        for (int down = part.y / chunkHeight; down <= (part.y + part.height - 1) / chunkHeight; down++) {
            for (int across = part.x / chunkWidth; across <= (part.x + part.width - 1) / chunkWidth; across++) {
                pieces.add(part.intersection(
                        new Rectangle(across * chunkWidth, down * chunkHeight, chunkWidth, chunkHeight)));
            }
        }
        return pieces;
    }

    private int chunkOf(Rectangle piece, int plane) {
        return (plane * chunksDown() + piece.y / chunkHeight) * chunksAcross() + piece.x / chunkWidth;
    }

    private Samples picture(Rectangle part) throws IOException {
        Raster picture = pictures.decode(part);
        return (band, row, into) -> picture.getSamples(0, row, into.length, 1, band, into);
    }

    private Samples stored(int chunk, Rectangle part) throws IOException {
        ByteBuffer bytes = rowsOf(chunk, part, byte[]::new);
        ByteBuffer[] lines = new ByteBuffer[part.height];
        byte[] scratch = new byte[predictor == Predictor.FLOATING_POINT ? (int) rowBytes : 0];
        for (int row = 0; row < lines.length; row++) {
            lines[row] = bytes.slice(row * (int) rowBytes, (int) rowBytes).order(directory.order());
            predictor.undo(lines[row], format.bits() / Byte.SIZE, bandsPerChunk, scratch);
        }
        int first = part.x % chunkWidth * bandsPerChunk;
        return (band, row, into) -> format.read(lines[row], first + band % bandsPerChunk, bandsPerChunk, into);
    }

    /** A chunk's bytes, from the first row of a part on. */
    private ByteBuffer rowsOf(int chunk, Rectangle part, IntFunction<byte[]> room) throws IOException {
        long skipped = part.y % chunkHeight * rowBytes;
        ByteBuffer bytes = compression == Compression.NONE
                ? ByteBuffer.wrap(fetch(offsets[chunk] + skipped, part.height * rowBytes))
                : ByteBuffer.wrap(expand(chunk, room.apply((int) (chunkHeight * rowBytes))))
                        .position((int) skipped)
                        .slice();
        return bytes.order(directory.order());
    }

    private static byte[] spare(int length) {
        if (length > MAX_SPARE_BYTES) {
            return new byte[length];
        }
        if (SPARE.get().length != length) {
            SPARE.set(new byte[length]);
        }
        return SPARE.get();
    }

    private byte[] expand(int chunk, byte[] bytes) throws IOException {
        if (compression.expand(fetch(offsets[chunk], lengths[chunk]), bytes) < bytesNeededOf(chunk)) {
            throw new IOException("a strip or tile is cut short");
        }
        return bytes;
    }

    private byte[] fetch(long start, long length) throws IOException {
        byte[] bytes = directory.bytes(start, length).array();
        for (int i = 0; lowBitFirst && i < bytes.length; i++) {
            bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> Integer.SIZE - Byte.SIZE);
        }
        return bytes;
    }

    /** The last row of chunks may stop at the image's end. */
    private long bytesNeededOf(int chunk) {
        int top = chunk / chunksAcross() % chunksDown() * chunkHeight;
        return Math.min(chunkHeight, rows - top) * rowBytes;
    }

    private int chunksAcross() {
        return (columns - 1) / chunkWidth + 1;
    }

    private int chunksDown() {
        return (rows - 1) / chunkHeight + 1;
    }

    private void checkColours() throws IOException {
        long colours = directory.number(TAG_PHOTOMETRIC_INTERPRETATION, PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
        boolean readsAsStored = compression == Compression.PICTURE
                ? colours != PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO
                        && (format.bits() == 1 || format.bits() == 8)
                        && (bands == 1 || bands == 3)
                : colours != PHOTOMETRIC_INTERPRETATION_Y_CB_CR;
        if (!readsAsStored) {
            throw new ForeignFormatException("It is stored as a picture, in a way that is rare for heights.");
        }
    }

    private void checkChunks() throws IOException {
        double chunks = (double) chunksAcross() * chunksDown() * bands / bandsPerChunk;
        double chunkBytes = (double) rowBytes * (compression == Compression.NONE ? 1 : chunkHeight);
        boolean held = Math.min(offsets.length, lengths.length) >= chunks;
        double longest = 0;
        for (int chunk = 0; held && chunk < chunks; chunk++) {
            directory.checkWithin(offsets[chunk], lengths[chunk]);
            double room = (double) lengths[chunk] * compression.greatestRatio;
            held = offsets[chunk] == 0 ? lengths[chunk] == 0 : room >= bytesNeededOf(chunk);
            longest = Math.max(longest, room);
        }
        if (!held || chunkBytes > Math.max(MAX_SPARSE_CHUNK_BYTES, longest)) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "Its header claims %,d × %,d cells, which it does not hold.", columns, rows));
        }
        if (chunkBytes > MAX_CHUNK_BYTES) {
            throw new ForeignFormatException("It has a strip or tile of over 2 GB.");
        }
    }

    private int count(int tag, int usual) throws IOException {
        long count = directory.number(tag, usual);
        if (count < 1) {
            throw new BadInputException("It is damaged: its header gives it no cells.");
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }
}
