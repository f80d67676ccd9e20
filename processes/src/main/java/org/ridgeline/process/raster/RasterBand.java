package org.ridgeline.process.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.frame.CellLayout;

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

        /** May take a run straight from an image's floats, which must not change. They may be infinite. False to have it read as usual. */
        default boolean take(int firstColumn, int row, float[] cells, int first, int count) {
            return false;
        }
    }

    public RasterBand(GridCoverage2D coverage) {
        this(coverage, 0);
    }

    /** Bands count from 0. */
    public RasterBand(GridCoverage2D coverage, int band) {
        this.band = band;
        image = coverage.getRenderedImage();
        nodata = Arrays.stream(nodataOf(coverage, band))
                .filter(value -> !Double.isNaN(value))
                .toArray();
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

    public CellLayout layout() {
        return new CellLayout(columns(), rows(), new AffineTransform(toSource));
    }

    /** From the coverage's CRS to fractional columns and rows. */
    public Mapping fromSource() {
        return layout().fromSource();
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
        List<Rectangle> parts = partsOf(window);
        for (int i = 0; i < parts.size(); i++) {
            progress.reached((double) i / parts.size());
            Rectangle part = parts.get(i);
            readPart(part, decoded(() -> tileWith(part)), reader);
        }
    }

    /** The same, on several threads if the image allows it. */
    public void readOnThreads(Rectangle window, Progress progress, RowReader reader) {
        if (mask != null || !ComputedImage.isShared(image)) {
            read(window, progress, reader);
            return;
        }
        List<Rectangle> parts = partsOf(window);
        SpareTiles spare = new SpareTiles(
                image, Math.min(window.width, image.getTileWidth()), Math.min(window.height, image.getTileHeight()));
        Parallel.forEach(
                parts.size(),
                progress,
                (i, unused) -> spare.lend(parts.get(i), tile -> {
                    readPart(parts.get(i), decoded(() -> image.copyData(tile)), reader);
                    return true;
                }));
    }

    /** A window's pixels in each tile. */
    private List<Rectangle> partsOf(Rectangle window) {
        List<Rectangle> parts = new ArrayList<>();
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

            for (int tileX = firstX; tileX <= lastX; tileX++) {
                parts.add(wanted.intersection(new Rectangle(
                        image.getTileGridXOffset() + tileX * image.getTileWidth(),
                        image.getTileGridYOffset() + tileY * image.getTileHeight(),
                        image.getTileWidth(),
                        image.getTileHeight())));
            }
        }
        return parts;
    }

    private Raster tileWith(Rectangle part) {
        return ComputedImage.isShared(image)
                ? image.getData(part)
                : Objects.requireNonNull(
                        image.getTile(
                                Math.floorDiv(part.x - image.getTileGridXOffset(), image.getTileWidth()),
                                Math.floorDiv(part.y - image.getTileGridYOffset(), image.getTileHeight())),
                        "a tile is missing");
    }

    private static Raster decoded(Supplier<Raster> cells) {
        try {
            return cells.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException("The raster's cells cannot be read; its file may be cut short or damaged.", e);
        }
    }

    private void readPart(Rectangle part, Raster tile, RowReader reader) {
        double[] values = new double[part.width];
        int column = part.x - image.getMinX();
        int[] marks = mask == null ? null : mask.over(part);
        float[] asStored = marks == null && nodata.length == 0 && !flipsColumns ? RasterRows.floats(tile, band) : null;
        int first = RasterRows.offset(tile, part.x, part.y, band);
        for (int y = part.y; y < part.y + part.height; y++) {
            int row = flipsRows ? image.getMinY() + rows() - 1 - y : y - image.getMinY();
            if (asStored != null
                    && reader.take(column, row, asStored, first + (y - part.y) * RasterRows.stride(tile), part.width)) {
                continue;
            }
            RasterRows.get(tile, part.x, y, band, values);
            voidNodata(values);
            for (int i = 0; marks != null && i < values.length; i++) {
                values[i] = marks[(y - part.y) * part.width + i] == 0 ? Double.NaN : values[i];
            }
            if (flipsColumns) {
                ArrayUtils.reverse(values);
            }
            reader.read(flipsColumns ? columns() - column - part.width : column, row, values);
        }
    }

    private void voidNodata(double[] values) {
        for (double declared : nodata) {
            // A float image's nodata is often declared with more digits than its cells hold.
            double rounded = (float) declared;
            for (int i = 0; i < values.length; i++) {
                if (values[i] == declared || values[i] == rounded) {
                    values[i] = Double.NaN;
                }
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i]) == Double.POSITIVE_INFINITY) {
                values[i] = Double.NaN;
            }
        }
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
