package org.ridgeline.process.terrain;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.util.HashMap;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;

/** Makes coverages of one band over arrays, with AWT's image types alone. */
public final class Coverages {
    private Coverages() {}

    /**
     * A coverage over row-major cells. It always declares its nodata, as some hosts fail on one that does not.
     *
     * @param toCentres from column and row to the cell's centre
     */
    public static GridCoverage2D of(
            String name,
            DataBuffer cells,
            int columns,
            AffineTransform toCentres,
            @Nullable CoordinateReferenceSystem crs,
            double nodata) {
        int rows = cells.getSize() / columns;
        SampleModel layout = new BandedSampleModel(cells.getDataType(), columns, rows, 1);
        ComponentColorModel grey = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, cells.getDataType());
        BufferedImage image = new BufferedImage(grey, Raster.createWritableRaster(layout, cells, null), false, null);
        GridGeometry2D grid = new GridGeometry2D(
                new GridEnvelope2D(0, 0, columns, rows),
                PixelInCell.CELL_CENTER,
                new AffineTransform2D(toCentres),
                crs == null ? DefaultEngineeringCRS.GENERIC_2D : crs,
                null);
        Category none = new Category(
                Category.NODATA.getName(),
                new Color[] {new Color(0, 0, 0, 0)},
                NumberRange.create(nodata, nodata),
                false);
        GridSampleDimension[] bands = {new GridSampleDimension(name, new Category[] {none}, null)};
        return new GridCoverageFactory()
                .create(name, image, grid, bands, null, new HashMap<>(Map.of("GC_NODATA", nodata)));
    }
}
