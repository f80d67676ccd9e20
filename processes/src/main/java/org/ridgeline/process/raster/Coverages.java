package org.ridgeline.process.raster;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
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
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.Crs;
import si.uom.SI;

/** Makes coverages with AWT's image types alone. */
public final class Coverages {
    /** A property of the coverages made here. Their cells never change, so work on them can be kept under it. */
    public static final String IDENTITY = "ridgeline.identity";

    private static final String DEPTHS = "ridgeline.depths";

    private static final AtomicLong MADE = new AtomicLong();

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
        return of(
                name,
                new BufferedImage(
                        grey(cells.getDataType()), Raster.createWritableRaster(layout, cells, null), false, null),
                toCentres,
                crs,
                nodata,
                band -> Double.NaN);
    }

    /** The same over any image, with the metres in each band's unit, or NaN. A vertical CRS gives the unit where a band has none, and says whether its values are depths. */
    public static GridCoverage2D of(
            String name,
            RenderedImage image,
            AffineTransform toCentres,
            @Nullable CoordinateReferenceSystem crs,
            double nodata,
            IntToDoubleFunction metresPerUnit) {
        if (!(Math.abs(toCentres.getDeterminant()) > Double.MIN_NORMAL
                && Double.isFinite(
                        toCentres.getDeterminant() + toCentres.getTranslateX() + toCentres.getTranslateY()))) {
            throw new BadInputException("Its cells have no size, or no place.");
        }
        GridGeometry2D grid = new GridGeometry2D(
                new GridEnvelope2D(0, 0, image.getWidth(), image.getHeight()),
                PixelInCell.CELL_CENTER,
                new AffineTransform2D(toCentres),
                Objects.requireNonNullElse(Crs.known(crs), DefaultEngineeringCRS.GENERIC_2D),
                null);
        double up = Crs.metresUp(crs);
        IntToDoubleFunction metres = band ->
                Double.isNaN(metresPerUnit.applyAsDouble(band)) ? Math.abs(up) : metresPerUnit.applyAsDouble(band);
        Category none = new Category(
                Category.NODATA.getName(),
                new Color[] {new Color(0, 0, 0, 0)},
                NumberRange.create(nodata, nodata),
                false);
        GridSampleDimension[] bands =
                new GridSampleDimension[image.getSampleModel().getNumBands()];
        Arrays.setAll(
                bands,
                band -> new GridSampleDimension(
                        name,
                        new Category[] {none},
                        Double.isNaN(metres.applyAsDouble(band))
                                ? null
                                : SI.METRE.multiply(Math.abs(metres.applyAsDouble(band)))));
        return new GridCoverageFactory()
                .create(
                        name,
                        image,
                        grid,
                        bands,
                        null,
                        new HashMap<>(Map.of(
                                RasterBand.NODATA,
                                nodata,
                                IDENTITY,
                                new UUID(ThreadLocalRandom.current().nextLong(), MADE.incrementAndGet()).toString(),
                                DEPTHS,
                                up < 0 || metres.applyAsDouble(0) < 0)));
    }

    /** The same cells with one more property. */
    public static GridCoverage2D with(GridCoverage2D coverage, String property, Object value) {
        Map<Object, Object> properties = new HashMap<>();
        for (String name : Objects.requireNonNullElse(coverage.getPropertyNames(), new String[0])) {
            properties.put(name, coverage.getProperty(name));
        }
        properties.put(property, value);
        return new GridCoverageFactory()
                .create(
                        coverage.getName(),
                        coverage.getRenderedImage(),
                        coverage.getGridGeometry(),
                        coverage.getSampleDimensions(),
                        null,
                        properties);
    }

    /** The metres that the unit which a band, from 0, names leads up: negative for depths, and NaN if it names none. */
    public static double metresPerUnit(GridCoverage2D coverage, int band) {
        return (Boolean.TRUE.equals(coverage.getProperty(DEPTHS)) ? -1 : 1)
                * Crs.metresIn(coverage.getSampleDimension(band).getUnits());
    }

    static ComponentColorModel grey(int type) {
        return new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, type);
    }
}
