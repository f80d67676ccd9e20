package org.ridgeline.process.terrain;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.WarpedPlacement;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.workspace.HeapBudget;

/** A raster of any grid and CRS, laid in the frame of a terrain. */
public final class FramedRaster {
    private static final int MARGIN = 2;

    private final String input;
    private final GridCoverage2D coverage;
    private final RasterBand pixels;
    private final Frame frame;
    private final @Nullable CoordinateReferenceSystem crs;
    private final Run run;

    /** The input's name is as messages write it. */
    public FramedRaster(String input, GridCoverage2D coverage, Frame frame, Run run) {
        this.input = input;
        this.coverage = coverage;
        this.frame = frame;
        this.run = run;
        pixels = new RasterBand(coverage);
        crs = Crs.known(coverage.getCoordinateReferenceSystem());
        if (coverage.getNumSampleDimensions() > 1) {
            run.assume(
                    Assumption.FIRST_BAND,
                    input + " has " + coverage.getNumSampleDimensions() + " bands. The first is taken.");
        }
    }

    public RasterBand pixels() {
        return pixels;
    }

    /** From the frame to columns and rows. */
    public Mapping toCells() {
        return frame.toSource()
                .then(frame.sourceTo(crs, run.assuming(Assumption.NO_DATUM_SHIFT)))
                .then(new Antimeridian(crs == null ? frame.crs() : crs)
                        .near(pixels.bounds().centre()))
                .then(pixels.fromSource());
    }

    /** The columns and rows round a part of the frame, which may lie beyond the raster. */
    Rectangle around(Envelope part) {
        Envelope cells = toCells().bounds(part);
        cells.expandBy(MARGIN + cells.getDiameter() / 100);
        if (!(cells.maxExtent() + Math.abs(cells.getMinX()) + Math.abs(cells.getMinY()) < Integer.MAX_VALUE / 2.0)
                || cells.isNull()) {
            throw elsewhere();
        }
        return new Rectangle(
                (int) Math.floor(cells.getMinX()),
                (int) Math.floor(cells.getMinY()),
                (int) cells.getWidth() + 2,
                (int) cells.getHeight() + 2);
    }

    BadInputException elsewhere() {
        return new BadInputException(input + " does not reach the terrain, " + frame.describe()
                + ". It is taken to be in " + Crs.name(crs == null ? frame.crs() : crs) + ".");
    }

    /** The metres in the cells of a window that touches the raster; NaN where it has none. */
    float[] metres(Rectangle window) {
        HeapBudget.check(2.0 * Float.BYTES * RasterBand.cellsIn(window), RasterBand.cellsIn(window));
        Rectangle known = window.intersection(pixels.all());
        double unit = HeightUnit.metresUp(
                null, Coverages.metresPerUnit(coverage, 0), input, crs == null ? frame.crs() : crs, run);
        HeightGrid read = DemSamples.read(input, pixels, known, unit, run, Progress.NONE);
        run.assumed(Assumed.of(coverage));
        float[] metres = new float[window.width * window.height];
        Arrays.fill(metres, Float.NaN);
        for (int row = 0; row < known.height; row++) {
            for (int column = 0; column < known.width; column++) {
                metres[(known.y - window.y + row) * window.width + known.x - window.x + column] =
                        (float) read.height(column, row);
            }
        }
        return metres;
    }

    /** A grid whose first vertex is at a column and row of the raster. */
    GridSurface grid(HeightGrid heights, double column, double row) {
        AffineTransform toOwn = pixels.layout().toSource();
        toOwn.translate(column, row);
        Placement placement = crs == null
                        || Crs.isSame(crs, frame.crs())
                                && frame.bounds().intersects(pixels.bounds())
                                && Crs.isNorthFirst(crs) == Crs.isNorthFirst(Objects.requireNonNull(frame.crs()))
                ? new CellLayout(heights.columns(), heights.rows(), toOwn).placement(frame)
                : WarpedPlacement.fit(
                        heights.columns(),
                        heights.rows(),
                        new WarpedPlacement.Window(0, 0, heights.columns(), heights.rows()),
                        Mapping.affine(toOwn)
                                .then(frame.sourceFrom(crs, run.assuming(Assumption.NO_DATUM_SHIFT)))
                                .then(frame.toMetres())::apply);
        return GridSurface.ifRegular(heights, placement)
                .orElseThrow(() -> new BadInputException("The rows of " + input + " curl round a pole. Reproject it."));
    }
}
