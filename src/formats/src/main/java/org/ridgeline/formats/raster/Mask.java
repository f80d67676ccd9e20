package org.ridgeline.formats.raster;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.raster.tiff.TiffFile;
import org.ridgeline.formats.raster.tiff.TiffImage;

/** An image that is 0 on a raster's voids. It has one band for all of the raster's, or one for each. */
record Mask(TiffImage image) {

    /** The mask in a {@code .msk} file, which GDAL keeps beside a raster of any format. */
    static Optional<Mask> beside(Path raster, Consumer<Runnable> closer) throws IOException {
        Optional<Path> sidecar = Sidecars.appended(raster, "msk");
        if (sidecar.isEmpty()) {
            return Optional.empty();
        }
        try {
            TiffFile tiff = new TiffFile(sidecar.get());
            closer.accept(tiff::close);
            return Optional.of(new Mask(tiff.image()));
        } catch (BadInputException e) {
            throw new BadInputException(sidecar.get().getFileName() + ": " + e.getMessage(), e);
        }
    }

    void checkFits(int columns, int rows, int bands) {
        if (image.columns() != columns || image.rows() != rows || image.bands() > 1 && image.bands() != bands) {
            throw new BadInputException("Its mask is of another size than its cells. Correct or remove the mask.");
        }
    }

    /** Adds a band's voids in a part, whose cells are numbered row by row. */
    void addVoids(Rectangle part, int band, BitSet voids) throws IOException {
        int wanted = Math.min(band, image.bands() - 1);
        image.read(part, any -> 0, (found, column, row, samples) -> {
            if (found == wanted) {
                addZeros(samples, (row - part.y) * part.width + column - part.x, voids);
            }
        });
    }

    static void addZeros(double[] samples, int firstCell, BitSet voids) {
        for (int i = 0; i < samples.length; i++) {
            if (!(samples[i] > 0)) {
                voids.set(firstCell + i);
            }
        }
    }
}
