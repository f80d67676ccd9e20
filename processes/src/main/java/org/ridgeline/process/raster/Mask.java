package org.ridgeline.process.raster;

import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a coverage that hold data. GeoTools marks them so where it fills the rest with 0: between the tiles of a
 * mosaic, or outside the area that a user may read.
 *
 * @param image 0 where there is no data, as there is none beyond its bounds
 */
record Mask(RenderedImage image) {
    private static final String PROPERTY = "GC_ROI";

    /** Null if all cells hold data. The property's class is JAI's or ImageN's, so it is not named here. */
    static @Nullable Mask of(GridCoverage2D coverage) {
        Object region = coverage.getProperty(PROPERTY);
        if (region == null || region == Image.UndefinedProperty) {
            return null;
        }
        try {
            return new Mask(
                    (RenderedImage) region.getClass().getMethod("getAsImage").invoke(region));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The raster's mask cannot be read.", e);
        }
    }

    /** For some of the coverage's pixels, row by row, 0 where there is no data. */
    int[] over(Rectangle pixels) {
        int[] marks = new int[pixels.width * pixels.height];
        Rectangle known = pixels.intersection(
                new Rectangle(image.getMinX(), image.getMinY(), image.getWidth(), image.getHeight()));
        if (!known.isEmpty()) {
            Raster bits = image.getData(known);
            int[] row = new int[known.width];
            for (int y = known.y; y < known.y + known.height; y++) {
                bits.getSamples(known.x, y, known.width, 1, 0, row);
                System.arraycopy(row, 0, marks, (y - pixels.y) * pixels.width + known.x - pixels.x, row.length);
            }
        }
        return marks;
    }
}
