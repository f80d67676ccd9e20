package org.ridgeline.process.visibility;

import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.WritableRaster;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.visibility.raster.SightCounts;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterRows;

/** A raster of counts that stay packed, and are unpacked a tile at a time as it is read. */
final class PackedCounts {
    private static final int TILE = 256;

    private PackedCounts() {}

    static GridCoverage2D coverage(SightCounts counts, CellLayout layout, Frame frame) {
        ComputedImage image = new ComputedImage(
                layout.columns(),
                layout.rows(),
                new BandedSampleModel(DataBuffer.TYPE_INT, TILE, TILE, 1),
                (tile, part) -> unpack(counts, tile, part));
        return Coverages.of(
                "count", image.shared(), layout.toSource(), frame.crs(), VisibilityRaster.VOID, band -> Double.NaN);
    }

    private static void unpack(SightCounts counts, WritableRaster tile, Rectangle part) {
        int first = RasterRows.offset(tile, part.x, part.y, 0);
        if (first >= 0 && tile.getDataBuffer() instanceof DataBufferInt ints) {
            counts.read(part.x, part.y, part.width, part.height, ints.getData(), first, RasterRows.stride(tile));
        } else {
            int[] values = new int[part.width * part.height];
            counts.read(part.x, part.y, part.width, part.height, values, 0, part.width);
            tile.setSamples(part.x, part.y, part.width, part.height, 0, values);
        }
    }
}
