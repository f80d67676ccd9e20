package org.ridgeline.process.geodesic;

import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.FrictionGrid;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.terrain.FramedRaster;

/**
 * A friction raster over a frame.
 *
 * @param detail the metres between vertices that let paths follow it
 */
record FrictionRaster(Friction friction, double detail) {
    /** Best paths follow a border of cells that differ by this factor, and slip past its corners. */
    private static final double SHARP = 1.25;

    static final FrictionRaster NONE = new FrictionRaster(Friction.NONE, Double.POSITIVE_INFINITY);

    static FrictionRaster read(GridCoverage2D coverage, Frame frame, Run run) {
        FramedRaster raster = new FramedRaster("`friction`", coverage, frame, run);
        RasterBand pixels = raster.pixels();
        float[] cells = pixels.readAll();
        run.assumed(Assumed.of(coverage));
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] <= 0) {
                Coordinate at = pixels.layout().centre(cell);
                throw new BadInputException(
                        "`friction` is " + Numbers.text(cells[cell]) + " at " + BadInputException.place(at.x, at.y)
                                + ". It multiplies the cost, so it must be above 0, or nodata where there is no way.");
            }
        }
        CoordinateReferenceSystem own = Crs.known(coverage.getCoordinateReferenceSystem());
        Mapping toCells = raster.toCells();
        Envelope bounds = frame.metricBounds();
        Envelope used = frame.isLinear() || !Crs.isSame(own, frame.crs())
                ? toCells.bounds(bounds)
                : pixels.fromSource().bounds(frame.bounds());
        if (!new Envelope(-1, pixels.columns(), -1, pixels.rows()).covers(used)) {
            run.assume(
                    Assumption.FRICTION_INCOMPLETE, "`friction` may not cover all the terrain. Paths stay within it.");
        }
        Coordinate middle = bounds.centre();
        double cellsPerMetre = Math.max(
                toCells.map(middle).distance(toCells.map(middle.x + 1, middle.y)),
                toCells.map(middle).distance(toCells.map(middle.x, middle.y + 1)));
        return new FrictionRaster(
                new FrictionGrid(pixels.columns(), cells, bounds, toCells::apply),
                (isSharp(cells, pixels.columns()) ? 0.5 : 1) / cellsPerMetre);
    }

    private static boolean isSharp(float[] cells, int columns) {
        return IntStream.range(0, cells.length)
                .anyMatch(cell -> cell % columns > 0 && differ(cells[cell], cells[cell - 1])
                        || cell >= columns && differ(cells[cell], cells[cell - columns]));
    }

    private static boolean differ(float one, float other) {
        return one > SHARP * other || other > SHARP * one;
    }
}
