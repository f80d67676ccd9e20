package org.ridgeline.formats.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.formats.files.FileStamp;
import org.ridgeline.formats.files.ForeignFormatException;
import org.ridgeline.formats.raster.tiff.TiffDirectory;
import org.ridgeline.formats.raster.tiff.TiffFile;
import org.ridgeline.formats.raster.tiff.TiffImage;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.RasterRows;
import org.ridgeline.process.workspace.HeapBudget;

/** The cells of a TIFF's first image, read on demand. They are scaled, and NaN where nodata, a mask or alpha says void. */
final class TiffCells {
    private static final int NO_BAND = -1;
    private static final int ALWAYS_ALLOWED_CELLS = 1 << 20;

    private final Path file;
    private final Runnable requireUnchanged;
    private final TiffImage stored;
    private final @Nullable Mask mask;
    private final long[] extraSamples;
    final TiffDirectory tags;

    TiffCells(Path file, Consumer<Runnable> closer) throws IOException {
        this.file = file;
        requireUnchanged = FileStamp.watch(file);
        TiffFile tiff = new TiffFile(file);
        closer.accept(tiff::close);
        stored = tiff.image();
        Mask own = tiff.mask().map(Mask::new).orElse(null);
        mask = own != null ? own : Mask.beside(file, closer).orElse(null);
        if (mask != null) {
            mask.checkFits(stored.columns(), stored.rows(), stored.bands());
        }
        extraSamples = tiff.directory().numbers(BaselineTIFFTagSet.TAG_EXTRA_SAMPLES);
        tags = tiff.directory();
    }

    /** Heights with an alpha band come as one band. */
    ComputedImage image(GdalNotes notes) {
        int alpha = IntStream.range(1, stored.bands())
                .filter(band -> notes.isAlpha(band) || isTaggedAlpha(band))
                .findFirst()
                .orElse(NO_BAND);
        List<Consumer<double[]>> meanings = IntStream.range(0, alpha == 1 && stored.bands() == 2 ? 1 : stored.bands())
                .mapToObj(notes::meaningOf)
                .toList();
        // GDAL leaves out of a sparse file the chunks that are all nodata or, with no nodata, all zero.
        double[] absent = IntStream.range(0, stored.bands())
                .mapToDouble(band -> notes.nodataOf(band).orElse(0))
                .toArray();
        int type = stored.fitsFloats() && !notes.isScaled() ? DataBuffer.TYPE_FLOAT : DataBuffer.TYPE_DOUBLE;
        boolean isPlain = stored.isPlainFloats() && mask == null && !notes.isScaled();
        float nodata = (float) notes.nodataOf(0).orElse(Double.NaN);
        Dimension block = stored.block();
        // A block is held twice: as it is stored, and as numbers.
        if (!HeapBudget.has(2.0
                        * block.width
                        * block.height
                        * stored.bands()
                        * DataBuffer.getDataTypeSize(type)
                        / Byte.SIZE)
                && (double) block.width * block.height > ALWAYS_ALLOWED_CELLS) {
            throw new ForeignFormatException("It has a strip or tile too large for the memory that Java may use.");
        }
        return new ComputedImage(
                        stored.columns(),
                        stored.rows(),
                        new BandedSampleModel(type, block.width, block.height, meanings.size()),
                        (tile, part) -> {
                            try {
                                if (!isPlain || !fillPlainly(tile, part, (float) absent[0], nodata)) {
                                    fill(tile, part, meanings, absent, alpha);
                                }
                            } catch (IOException | RuntimeException e) {
                                requireUnchanged.run();
                                throw new BadInputException(
                                        file + " has cells that cannot be decoded: " + ErrorText.describe(e)
                                                + " If GDAL opens it, rewrite it with gdal_translate -co COMPRESS=DEFLATE.",
                                        e);
                            }
                            requireUnchanged.run();
                        })
                .shared();
    }

    /** The tag describes the last bands. */
    private boolean isTaggedAlpha(int band) {
        int extra = band - (stored.bands() - extraSamples.length);
        return extra >= 0 && extraSamples[extra] != BaselineTIFFTagSet.EXTRA_SAMPLES_UNSPECIFIED;
    }

    /** Decodes straight into a tile's floats. False if it has none. */
    private boolean fillPlainly(WritableRaster tile, Rectangle part, float absent, float nodata) throws IOException {
        int first = RasterRows.offset(tile, part.x, part.y, 0);
        float[] cells = RasterRows.floats(tile, 0);
        if (cells == null) {
            return false;
        }
        int stride = RasterRows.stride(tile);
        stored.readFloats(part, absent, cells, first, stride);
        for (int row = 0; row < part.height && !Float.isNaN(nodata); row++) {
            voidNodata(cells, first + row * stride, part.width, nodata);
        }
        return true;
    }

    private static void voidNodata(float[] cells, int first, int count, float nodata) {
        for (int i = first; i < first + count; i++) {
            if (cells[i] == nodata) {
                cells[i] = Float.NaN;
            }
        }
    }

    private void fill(
            WritableRaster tile, Rectangle part, List<Consumer<double[]>> meanings, double[] absent, int alpha)
            throws IOException {
        BitSet transparent = new BitSet();
        stored.read(part, band -> absent[band], (band, column, row, samples) -> {
            if (band == alpha) {
                Mask.addZeros(samples, (row - part.y) * part.width + column - part.x, transparent);
            }
            if (band < meanings.size()) {
                meanings.get(band).accept(samples);
                RasterRows.set(tile, column, row, band, samples);
            }
        });
        for (int band = 0; band < meanings.size(); band++) {
            BitSet voids = band == alpha ? new BitSet() : (BitSet) transparent.clone();
            if (mask != null) {
                mask.addVoids(part, band, voids);
            }
            for (int cell = voids.nextSetBit(0); cell >= 0; cell = voids.nextSetBit(cell + 1)) {
                tile.setSample(part.x + cell % part.width, part.y + cell / part.width, band, Double.NaN);
            }
        }
    }
}
