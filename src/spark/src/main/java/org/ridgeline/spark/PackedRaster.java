package org.ridgeline.spark;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferFloat;
import java.awt.image.RenderedImage;
import java.io.Serializable;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterBand;

/** The first band of a raster input, in the form that travels to the executors. */
record PackedRaster(
        float[] cells, int columns, AffineTransform toSource, String crs, double metresPerUnit, String assumed)
        implements Serializable {
    static PackedRaster of(GridCoverage2D coverage) {
        RasterBand band = new RasterBand(coverage);
        Run notes = new Run("raster", null);
        float[] cells = band.readAll();
        notes.assumed(Assumed.of(coverage));
        if (coverage.getNumSampleDimensions() > 1) {
            notes.assumed(Assumption.FIRST_BAND);
        }
        return new PackedRaster(
                cells,
                band.columns(),
                band.layout().toSource(),
                Crs.toText(Crs.known(coverage.getCoordinateReferenceSystem())),
                Coverages.metresPerUnit(coverage, 0),
                notes.assumed());
    }

    GridCoverage2D unpack() {
        RenderedImage image = Coverages.of(
                        "input", new DataBufferFloat(cells, cells.length), columns, toSource, null, Double.NaN)
                .getRenderedImage();
        GridCoverage2D coverage =
                Coverages.of("input", image, toSource, Crs.fromText(crs), Double.NaN, band -> metresPerUnit);
        return assumed.isEmpty() ? coverage : Coverages.with(coverage, Assumption.FIELD, assumed);
    }
}
