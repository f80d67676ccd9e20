package org.ridgeline.formats.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterRows;
import org.ridgeline.process.workspace.HeapBudget;

/**
 * Row-major cells in memory, from a format that leaves their unit, scale and mask to sidecars.
 *
 * @param nodata what the format itself calls a void
 */
record PlainGrid(DataBuffer cells, int columns, AffineTransform toCentres, double nodata) {
    private static final int BLOCK = 256;

    /** Refuses so many cells as pass the limit, or would not fit in memory while they are read. */
    static void checkRoom(double cells, int bytesPerCell) {
        Limit.CELLS.check("It has", cells, "cells");
        if (!HeapBudget.has(cells * bytesPerCell)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "Its %,.0f or more cells do not fit in the %d MB that Java may use. Allow more, as in RIDGELINE_OPTS=-Xmx8g, or convert it to GeoTIFF, which is read in parts.",
                    cells,
                    Runtime.getRuntime().maxMemory() >> 20));
        }
    }

    /** The grid as the {@code .aux.xml} and {@code .msk} beside its file describe it. */
    GridCoverage2D coverage(Path file, GdalNotes notes, @Nullable CoordinateReferenceSystem crs, Consumer<String> warn)
            throws IOException {
        int rows = cells.getSize() / columns;
        Consumer<double[]> meaning = notes.meaningOf(0);
        BitSet masked = masked(file, rows);
        int type = cells.getDataType() == DataBuffer.TYPE_DOUBLE || notes.isScaled()
                ? DataBuffer.TYPE_DOUBLE
                : DataBuffer.TYPE_FLOAT;
        BandedSampleModel block = new BandedSampleModel(type, Math.min(columns, BLOCK), Math.min(rows, BLOCK), 1);
        ComputedImage image = new ComputedImage(columns, rows, block, (tile, part) -> {
                    double[] values = new double[part.width];
                    for (int row = part.y; row < part.y + part.height; row++) {
                        for (int i = 0, cell = row * columns + part.x; i < values.length; i++, cell++) {
                            double value = cells.getElemDouble(cell);
                            values[i] = value == nodata || masked.get(cell) ? Double.NaN : value;
                        }
                        meaning.accept(values);
                        RasterRows.set(tile, part.x, row, 0, values);
                    }
                })
                .shared();
        return notes.checkingUnit(
                Coverages.of("height", image, toCentres, crs, Double.NaN, notes::metresPerUnit), warn);
    }

    private BitSet masked(Path file, int rows) throws IOException {
        BitSet voids = new BitSet();
        List<Runnable> closers = new ArrayList<>();
        try {
            Optional<Mask> mask = Mask.beside(file, closers::add);
            if (mask.isPresent()) {
                mask.get().checkFits(columns, rows, 1);
                mask.get().addVoids(new Rectangle(columns, rows), 0, voids);
            }
            return voids;
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException("Its mask is damaged. Correct or remove the .msk file.", e);
        } finally {
            closers.forEach(Runnable::run);
        }
    }
}
