package org.ridgeline.process.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Objects;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.frame.Lattice;

/**
 * A band of a coverage, with its columns and rows turned to run east and south, and its nodata as NaN. It uses AWT's
 * image types alone, as the imaging library differs between GeoTools versions.
 */
public final class RasterBand {
    /** The property of a coverage that holds its nodata. */
    public static final String NODATA = "GC_NODATA";

    private final RenderedImage image;
    private final int band;
    private final double[] nodata;
    private final @Nullable Mask mask;
    private final boolean flipsColumns;
    private final boolean flipsRows;
    private final AffineTransform toSource;

    /** Receives the values of a run of cells in one row. */
    @FunctionalInterface
    public interface RowReader {
        void read(int firstColumn, int row, double[] values);
    }

    public RasterBand(GridCoverage2D coverage) {
        this(coverage, 0);
    }

    /** Bands count from 0. */
    public RasterBand(GridCoverage2D coverage, int band) {
        this.band = band;
        image = coverage.getRenderedImage();
        nodata = nodataOf(coverage, band);
        mask = Mask.of(coverage);
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.CENTER) instanceof AffineTransform grid)) {
            throw new BadInputException("The raster's cells do not form a regular grid. Resample it.");
        }
        boolean northFirst = Crs.isNorthFirst(coverage.getCoordinateReferenceSystem2D());
        flipsColumns = (northFirst ? grid.getShearY() : grid.getScaleX()) < 0;
        flipsRows = grid.getDeterminant() > 0 ^ northFirst ^ flipsColumns;
        toSource = new AffineTransform(grid);
        toSource.translate(
                image.getMinX() + (flipsColumns ? columns() - 1 : 0), image.getMinY() + (flipsRows ? rows() - 1 : 0));
        toSource.scale(flipsColumns ? -1 : 1, flipsRows ? -1 : 1);
    }

    public int columns() {
        return image.getWidth();
    }

    public int rows() {
        return image.getHeight();
    }

    public Rectangle all() {
        return new Rectangle(columns(), rows());
    }

    public Lattice lattice() {
        return new Lattice(columns(), rows(), new AffineTransform(toSource));
    }

    /** From the coverage's CRS to fractional columns and rows. */
    public Mapping fromSource() {
        return lattice().fromSource();
    }

    /** The bounds of the cell centres. */
    public Envelope bounds() {
        Rectangle2D box = toSource.createTransformedShape(new Rectangle(columns() - 1, rows() - 1))
                .getBounds2D();
        return new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
    }

    /** Whether a float holds every value that the image's type can. */
    public boolean fitsFloats() {
        int type = image.getSampleModel().getDataType();
        return type != DataBuffer.TYPE_DOUBLE && type != DataBuffer.TYPE_INT;
    }

    /** The number of cells in a window, if one array can hold them. */
    public static int cellsIn(Rectangle window) {
        Limit.CELLS.check("This would read", (double) window.width * window.height, "cells");
        return window.width * window.height;
    }

    /** All cells, row by row. */
    public float[] readAll() {
        float[] cells = new float[cellsIn(all())];
        read(all(), Progress.NONE, (first, row, values) -> {
            for (int i = 0; i < values.length; i++) {
                cells[row * columns() + first + i] = (float) values[i];
            }
        });
        return cells;
    }

    /** Reads the tiles that a window touches, each once. */
    public void read(Rectangle window, Progress progress, RowReader reader) {
        Rectangle wanted = new Rectangle(
                image.getMinX() + (flipsColumns ? columns() - window.x - window.width : window.x),
                image.getMinY() + (flipsRows ? rows() - window.y - window.height : window.y),
                window.width,
                window.height);
        int firstX = Math.floorDiv(wanted.x - image.getTileGridXOffset(), image.getTileWidth());
        int lastX = Math.floorDiv(wanted.x + wanted.width - 1 - image.getTileGridXOffset(), image.getTileWidth());
        int firstY = Math.floorDiv(wanted.y - image.getTileGridYOffset(), image.getTileHeight());
        int lastY = Math.floorDiv(wanted.y + wanted.height - 1 - image.getTileGridYOffset(), image.getTileHeight());
        for (int tileY = firstY; tileY <= lastY; tileY++) {
            progress.reached((tileY - firstY) / (lastY - firstY + 1.0));
            for (int tileX = firstX; tileX <= lastX; tileX++) {
                Raster tile = tile(tileX, tileY);
                read(tile, tile.getBounds().intersection(wanted), reader);
            }
        }
    }

    private Raster tile(int tileX, int tileY) {
        try {
            return Objects.requireNonNull(image.getTile(tileX, tileY), "a tile is missing");
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException("The raster's cells cannot be read; its file may be cut short or damaged.", e);
        }
    }

    private void read(Raster tile, Rectangle part, RowReader reader) {
        double[] samples = new double[part.width];
        double[] values = new double[part.width];
        int column = part.x - image.getMinX();
        int[] marks = mask == null ? null : mask.over(part);
        for (int y = part.y; y < part.y + part.height; y++) {
            tile.getSamples(part.x, y, part.width, 1, band, samples);
            for (int i = 0; i < samples.length; i++) {
                boolean isVoid = isNodata(samples[i]) || marks != null && marks[(y - part.y) * part.width + i] == 0;
                values[flipsColumns ? samples.length - 1 - i : i] = isVoid ? Double.NaN : samples[i];
            }
            int row = y - image.getMinY();
            reader.read(
                    flipsColumns ? columns() - column - part.width : column,
                    flipsRows ? rows() - 1 - row : row,
                    values);
        }
    }

    private boolean isNodata(double sample) {
        for (double value : nodata) {
            // A float image's nodata is often declared with more digits than its cells hold.
            if (sample == value || sample == (float) value) {
                return true;
            }
        }
        return Double.isInfinite(sample);
    }

    private static double[] nodataOf(GridCoverage2D coverage, int band) {
        Object property = coverage.getProperty(NODATA);
        if (property instanceof Number value) {
            return new double[] {value.doubleValue()};
        }
        try {
            if (property != null
                    && property.getClass().getMethod("getAsArray").invoke(property) instanceof double[] values) {
                return values;
            }
        } catch (ReflectiveOperationException undefined) {
            // An absent property is a plain Object. The band may still know.
        }
        double[] values = coverage.getSampleDimension(band).getNoDataValues();
        return values == null ? new double[0] : values;
    }
}
