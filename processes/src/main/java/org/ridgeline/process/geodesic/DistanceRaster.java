package org.ridgeline.process.geodesic;

import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.geodesic.front.CellDistances;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;

/** A field as a coverage. It is made as it is read, so the distances are never held twice. */
public final class DistanceRaster {
    private static final int NODATA = -9999;
    private static final int TILE = 256;

    private final CostField field;
    private final CellDistances cells;
    private final CellLayout layout;
    private final double limit;

    /** All who read a field lock it, as reading may turn its pages. */
    public DistanceRaster(CostField field, CellDistances cells, CellLayout layout, double limit) {
        this.field = field;
        this.cells = cells;
        this.layout = layout;
        this.limit = limit;
    }

    public double farthest() {
        double most = 0;
        for (int top = 0; top < layout.rows(); top += TILE) {
            for (int left = 0; left < layout.columns(); left += TILE) {
                most = Arrays.stream(read(new Rectangle(left, top, TILE, TILE)
                                .intersection(new Rectangle(layout.columns(), layout.rows()))))
                        .reduce(most, Math::max);
            }
        }
        return most;
    }

    public GridCoverage2D coverage(String name, Frame frame) {
        ComputedImage image = new ComputedImage(
                layout.columns(),
                layout.rows(),
                new BandedSampleModel(DataBuffer.TYPE_DOUBLE, TILE, TILE, 1),
                (tile, part) -> tile.setSamples(part.x, part.y, part.width, part.height, 0, read(part)));
        return Coverages.of(name, image, layout.toSource(), frame.crs(), NODATA, band -> Double.NaN);
    }

    private double[] read(Rectangle part) {
        double[] values = new double[Math.max(0, part.width) * Math.max(0, part.height)];
        synchronized (field) {
            Arrays.setAll(values, i -> {
                double value = cells.at(part.x + i % part.width, part.y + i / part.width, field);
                return value <= limit && Double.isFinite(value) ? value : NODATA;
            });
        }
        return values;
    }
}
