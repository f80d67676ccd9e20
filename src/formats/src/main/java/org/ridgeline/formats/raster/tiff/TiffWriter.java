package org.ridgeline.formats.raster.tiff;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import java.awt.Rectangle;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.RasterRows;
import org.ridgeline.process.raster.SpareTiles;
import org.ridgeline.process.workspace.HeapBudget;

/** Writes one band of ints, floats or doubles as tiles, which threads compress with Deflate. ImageIO-Ext's writer has one thread, and copies cell by cell. */
@SuppressWarnings("ByteBufferBackingArray") // Its buffers are its own, and fill their arrays.
public final class TiffWriter {
    private static final int TILE = 256;
    private static final int MOST_TILES_AT_ONCE = 64;

    /** What the tiles under way may take of the heap, which also holds the result's own cache. */
    private static final double HEAP_SHARE = 1.0 / 8;

    private static final int HEADER = 16;
    /** A longer file is a BigTIFF. */
    private static final long LARGEST_CLASSIC = 4_000_000_000L;

    private final RenderedImage image;
    private final int size;
    private final int across;
    /** The only tile of an image that has but one, which need not be copied. */
    private final @Nullable Raster whole;
    /** Tiles that are one number all over, as most of a large visibility raster is, by that number's bytes. */
    private final Map<ByteBuffer, byte[]> evenTiles = new ConcurrentHashMap<>();

    private final ScratchPool<ByteBuffer> buffers;
    private final SpareTiles spare;

    /** A tag's values: an array of doubles, chars for unsigned shorts, ints, longs or bytes of text. */
    public record Field(int tag, Object values) {
        public static Field text(int tag, String text) {
            return new Field(tag, (text + '\0').getBytes(StandardCharsets.UTF_8));
        }

        static Field small(int tag, int value) {
            return new Field(tag, new char[] {(char) value});
        }

        private int type() {
            return values instanceof byte[]
                    ? 2
                    : values instanceof char[] ? 3 : values instanceof int[] ? 4 : values instanceof double[] ? 12 : 16;
        }

        private ByteBuffer bytes() {
            ByteBuffer bytes = buffer(Array.getLength(values) * TiffDirectory.sizeOf(type()));
            if (values instanceof byte[] text) {
                bytes.put(0, text);
            } else if (values instanceof char[] shorts) {
                bytes.asCharBuffer().put(shorts);
            } else if (values instanceof int[] ints) {
                bytes.asIntBuffer().put(ints);
            } else if (values instanceof double[] doubles) {
                bytes.asDoubleBuffer().put(doubles);
            } else {
                bytes.asLongBuffer().put((long[]) values);
            }
            return bytes;
        }
    }

    TiffWriter(RenderedImage image) {
        this.image = image;
        size = image.getSampleModel().getDataType() == DataBuffer.TYPE_DOUBLE ? Double.BYTES : Float.BYTES;
        across = (image.getWidth() - 1) / TILE + 1;
        whole = image.getNumXTiles() == 1 && image.getNumYTiles() == 1
                ? image.getTile(image.getMinTileX(), image.getMinTileY())
                : null;
        buffers = new ScratchPool<>(() -> buffer(TILE * TILE * size));
        spare = new SpareTiles(image, TILE, TILE);
    }

    public static void write(RenderedImage image, List<Field> own, Path file) throws IOException {
        new TiffWriter(image).write(own, file, LARGEST_CLASSIC);
    }

    /** It is a BigTIFF if its tiles take more than so many bytes. */
    void write(List<Field> own, Path file, long largestClassic) throws IOException {
        long[] offsets = new long[across * ((image.getHeight() - 1) / TILE + 1)];
        int[] lengths = new int[offsets.length];
        // A tile is held twice: as numbers, and packed.
        double affordable = HEAP_SHARE * HeapBudget.available() / (2 * TILE * TILE * size);
        int atOnce = (int) Math.max(1, Math.min(MOST_TILES_AT_ONCE, affordable));
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(0);
            out.seek(HEADER);
            for (int tile = 0; tile < offsets.length; ) {
                for (byte[] packed : pack(tile, Math.min(offsets.length, tile + atOnce))) {
                    offsets[tile] = out.getFilePointer();
                    lengths[tile++] = packed.length;
                    out.write(packed);
                }
            }
            boolean isBig = out.getFilePointer() > largestClassic;
            List<Field> fields = new ArrayList<>(own);
            fields.addAll(layout());
            fields.add(new Field(
                    BaselineTIFFTagSet.TAG_TILE_OFFSETS,
                    isBig
                            ? offsets
                            : Arrays.stream(offsets)
                                    .mapToInt(offset -> (int) offset)
                                    .toArray()));
            fields.add(new Field(BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS, lengths));
            writeDirectory(out, fields, isBig ? Long.BYTES : Integer.BYTES);
        }
    }

    private List<Field> layout() {
        int type = image.getSampleModel().getDataType();
        return List.of(
                new Field(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, new int[] {image.getWidth()}),
                new Field(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, new int[] {image.getHeight()}),
                Field.small(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, size * Byte.SIZE),
                Field.small(BaselineTIFFTagSet.TAG_COMPRESSION, BaselineTIFFTagSet.COMPRESSION_ZLIB),
                Field.small(
                        BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION,
                        BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO),
                Field.small(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1),
                Field.small(
                        BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION, BaselineTIFFTagSet.PLANAR_CONFIGURATION_CHUNKY),
                Field.small(BaselineTIFFTagSet.TAG_TILE_WIDTH, TILE),
                Field.small(BaselineTIFFTagSet.TAG_TILE_LENGTH, TILE),
                Field.small(
                        BaselineTIFFTagSet.TAG_SAMPLE_FORMAT,
                        type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE
                                ? BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT
                                : BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER));
    }

    private List<byte[]> pack(int first, int end) {
        List<Rectangle> parts =
                IntStream.range(first, end).mapToObj(this::boundsOf).toList();
        if (whole == null && ComputedImage.isShared(image)) {
            return Parallel.map(parts.size(), Progress.NONE, (i, unused) -> fetchAndPack(parts.get(i)));
        }
        // An image that threads cannot share gives its cells to this one, in order.
        List<Raster> fetched = parts.stream()
                .map(part -> whole != null ? whole : image.getData(part))
                .toList();
        return Parallel.map(
                parts.size(),
                Progress.NONE,
                (i, unused) -> buffers.call(bytes -> pack(fetched.get(i), parts.get(i), bytes)));
    }

    private byte[] fetchAndPack(Rectangle part) {
        return spare.lend(part, tile -> buffers.call(bytes -> pack(image.copyData(tile), part, bytes)));
    }

    private byte[] pack(Raster cells, Rectangle part, ByteBuffer bytes) {
        byte[] plain = bytes.array();
        if (part.width < TILE || part.height < TILE) {
            Arrays.fill(plain, (byte) 0);
        }
        for (int row = 0; row < part.height; row++) {
            RasterRows.put(cells, part.x, part.y + row, part.width, bytes.position(row * TILE * size));
        }
        return Arrays.equals(plain, 0, plain.length - size, plain, size, plain.length)
                ? evenTiles.computeIfAbsent(ByteBuffer.wrap(Arrays.copyOf(plain, size)), number -> Deflate.pack(plain))
                : Deflate.pack(plain);
    }

    private Rectangle boundsOf(int tile) {
        int left = tile % across * TILE;
        int top = tile / across * TILE;
        return new Rectangle(
                image.getMinX() + left,
                image.getMinY() + top,
                Math.min(TILE, image.getWidth() - left),
                Math.min(TILE, image.getHeight() - top));
    }

    /** Appends the values that do not fit in their entries and then those, and writes the header. An offset has 4 or 8 bytes. */
    private static void writeDirectory(RandomAccessFile out, List<Field> fields, int offsetSize) throws IOException {
        int countSize = offsetSize == Long.BYTES ? Long.BYTES : Short.BYTES;
        ByteBuffer entries = buffer(countSize + fields.size() * (2 * Short.BYTES + 2 * offsetSize) + offsetSize);
        putNumber(entries, fields.size(), countSize);
        for (Field field :
                fields.stream().sorted(Comparator.comparingInt(Field::tag)).toList()) {
            byte[] values = field.bytes().array();
            entries.putShort((short) field.tag).putShort((short) field.type());
            putNumber(entries, Array.getLength(field.values), offsetSize);
            if (values.length <= offsetSize) {
                entries.put(Arrays.copyOf(values, offsetSize));
            } else {
                putNumber(entries, append(out, values), offsetSize);
            }
        }
        ByteBuffer header = buffer(HEADER).putShort(TiffFile.LITTLE_ENDIAN);
        if (offsetSize == Long.BYTES) {
            header.putShort(TiffFile.BIG).putInt(Long.BYTES);
        } else {
            header.putShort(TiffFile.CLASSIC);
        }
        putNumber(header, append(out, entries.array()), offsetSize);
        out.seek(0);
        out.write(header.array());
    }

    /** Returns where the bytes begin, which must be even. */
    private static long append(RandomAccessFile out, byte[] bytes) throws IOException {
        long start = out.getFilePointer() + out.getFilePointer() % 2;
        out.seek(start);
        out.write(bytes);
        return start;
    }

    private static void putNumber(ByteBuffer into, long number, int bytes) {
        into.put(buffer(Long.BYTES).putLong(number).array(), 0, bytes);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
