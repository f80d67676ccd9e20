package org.ridgeline.formats.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageReadParam;
import javax.imageio.stream.FileImageInputStream;
import org.apache.commons.io.IOUtils;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.Faults;
import org.ridgeline.process.terrain.ComputedImage;

/** The cells of a TIFF's first image, decoded on demand by ImageIO-Ext. */
final class TiffCells {
    /** Strips are read so many cells at a time. */
    private static final int STRIP_CELLS = 1 << 18;

    /** No compression packs more cells than this into a byte. */
    private static final long MOST_CELLS_PER_BYTE = 1 << 15;

    private static final int MAX_BANDS = 64;

    private final Path file;
    private final TIFFImageReader reader = new TIFFImageReader(new TIFFImageReaderSpi());
    final TIFFImageMetadata tags;

    TiffCells(Path file, Consumer<Runnable> closer) throws IOException {
        this.file = file;
        FileImageInputStream stream = new FileImageInputStream(file.toFile());
        closer.accept(() -> IOUtils.closeQuietly(stream));
        long chunks = TiffDirectory.check(stream);
        reader.setInput(stream);
        tags = (TIFFImageMetadata) reader.getImageMetadata(0);
        checkSize(chunks, stream.length());
    }

    /** The image with its values scaled, and NaN for nodata. */
    ComputedImage image(GdalNotes notes) throws IOException {
        int columns = reader.getWidth(0);
        int rows = reader.getHeight(0);
        SampleModel raw = reader.getRawImageType(0).getSampleModel();
        boolean fitsFloats = raw.getDataType() != DataBuffer.TYPE_DOUBLE
                && raw.getDataType() != DataBuffer.TYPE_INT
                && !notes.isScaled();
        int width = Math.min(columns, reader.getTileWidth(0));
        int height = reader.getTileHeight(0);
        return new ComputedImage(
                columns,
                rows,
                new BandedSampleModel(
                        fitsFloats ? DataBuffer.TYPE_FLOAT : DataBuffer.TYPE_DOUBLE,
                        width,
                        Math.min(rows, width < columns ? height : height * Math.max(1, STRIP_CELLS / width / height)),
                        raw.getNumBands()),
                (tile, part) -> fill(tile, part, notes));
    }

    private void fill(WritableRaster tile, Rectangle part, GdalNotes notes) {
        Raster raw = read(part);
        boolean unsigned = raw.getSampleModel().getDataType() == DataBuffer.TYPE_INT
                && number(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1) == 1;
        boolean signedBytes = raw.getSampleModel().getDataType() == DataBuffer.TYPE_BYTE
                && number(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1) == 2;
        double[] values = new double[part.width];
        for (int band = 0; band < raw.getNumBands(); band++) {
            DoubleUnaryOperator meaning = notes.meaningOf(band);
            for (int row = 0; row < part.height; row++) {
                raw.getSamples(0, row, part.width, 1, band, values);
                for (int i = 0; i < values.length; i++) {
                    values[i] = meaning.applyAsDouble(
                            unsigned && values[i] < 0
                                    ? values[i] + 0x1p32
                                    : signedBytes ? (byte) values[i] : values[i]);
                }
                tile.setSamples(part.x, part.y + row, part.width, 1, band, values);
            }
        }
    }

    private synchronized Raster read(Rectangle part) {
        try {
            ImageReadParam region = reader.getDefaultReadParam();
            region.setSourceRegion(part);
            return reader.read(0, region).getRaster();
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    file + " has cells that cannot be decoded: " + Faults.describe(e)
                            + " If GDAL opens it, rewrite it with gdal_translate -co COMPRESS=DEFLATE.",
                    e);
        }
    }

    private void checkSize(long chunks, long size) throws IOException {
        double columns = reader.getWidth(0);
        double rows = reader.getHeight(0);
        double chunkCells = (double) reader.getTileWidth(0) * Math.min(rows, reader.getTileHeight(0));
        long bands = number(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1);
        if (bands > MAX_BANDS) {
            throw new BadInputException("It has " + bands + " bands, and the limit is " + MAX_BANDS
                    + ". Take the heights out, as with gdal_translate -b.");
        }
        long leastBytes = number(BaselineTIFFTagSet.TAG_COMPRESSION, 1) == 1 ? 1 : MOST_CELLS_PER_BYTE;
        if (!(chunkCells >= 1 && columns >= 1)
                || chunks < Math.ceil(columns / reader.getTileWidth(0)) * Math.ceil(rows / reader.getTileHeight(0))
                || chunkCells > Math.max(STRIP_CELLS, size * leastBytes)) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "Its header claims %,.0f × %,.0f cells, which it does not hold.", columns, rows));
        }
    }

    private long number(int tag, long usual) {
        TIFFField field = tags.getTIFFField(tag);
        return field == null ? usual : field.getAsLong(0);
    }
}
