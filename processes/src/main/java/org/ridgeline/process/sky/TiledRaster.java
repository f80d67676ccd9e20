package org.ridgeline.process.sky;

import java.awt.image.DataBufferFloat;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.engine.visibility.sky.CellMeasure;
import org.ridgeline.engine.visibility.sky.Tile;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.Coverages;

/** A raster whose parts can be computed apart, and are then the same as in the whole. */
public record TiledRaster(String name, CellMeasure measure, CellLayout layout, Frame frame) {
    /** What a run is asked for, to give this as its result and compute no cell. */
    public static final String OUTPUT = "tiles";

    public static final String VOIDS = " Voids are nodata, -9999.";

    /** The values of a region, whose corner is at a multiple of 256 cells, with voids as nodata. */
    public float[] values(Tile region, Progress progress) {
        float[] values = measure.over(region, progress);
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = Float.isNaN(values[cell]) ? VisibilityRaster.VOID : values[cell];
        }
        return values;
    }

    GridCoverage2D compute(Tile all, Progress progress) {
        return Coverages.of(
                name,
                new DataBufferFloat(values(all, progress), all.count()),
                layout.columns(),
                layout.toSource(),
                frame.crs(),
                VisibilityRaster.VOID);
    }
}
