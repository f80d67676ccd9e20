package org.ridgeline.process.live;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.CoverageReadingTransformation.ReaderAndParams;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.OverviewPolicy;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.workspace.HeapBudget;

/** A DEM's own cells over a part of it. They are read as they are asked for, until it is closed. */
final class DemWindow implements AutoCloseable {
    /** The triangles at the rim need the cells beyond it. */
    private static final int MARGIN_IN_CELLS = 2;

    private static final int ROWS_PER_TILE = 256;

    /** Readers round the size of their cells; an overview's are at least twice as large. */
    private static final double CELL_AREA_TOLERANCE = 0.01;

    /** Some readers give just the part that is asked for, and others all that they have. */
    private final GridCoverage2D given;

    private final Envelope part;
    private final double cellArea;

    private DemWindow(GridCoverage2D given, Envelope part, double cellArea) {
        this.given = given;
        this.part = part;
        this.cellArea = cellArea;
    }

    /** The part is in the DEM's CRS. The host's parameters, such as a time or a filter on a mosaic, still apply. */
    static DemWindow read(ReaderAndParams dem, Envelope part) {
        GridCoverage2DReader reader = dem.getReader();
        if (!(reader.getOriginalGridToWorld(PixelInCell.CELL_CENTER) instanceof AffineTransform toCentres)) {
            throw new BadInputException("The DEM's cells do not form a regular grid. Resample it.");
        }
        AffineTransform2D grid = new AffineTransform2D(toCentres);
        Rectangle all = new GridGeometry2D(reader.getOriginalGridRange(), grid, null).getGridRange2D();
        GridGeometry2D wanted = new GridGeometry2D(
                new GridEnvelope2D(cellsOver(part, new CellLayout(all.width, all.height, grid).fromSource(), all)),
                grid,
                reader.getCoordinateReferenceSystem());
        try {
            GridCoverage2D given = reader.read(overriding(
                    dem.getReadParameters(),
                    valueOf(AbstractGridFormat.READ_GRIDGEOMETRY2D, wanted),
                    valueOf(AbstractGridFormat.OVERVIEW_POLICY, OverviewPolicy.IGNORE)));
            if (given == null) {
                throw new BadInputException("The DEM has no cells round the observer.");
            }
            return new DemWindow(given, part, Math.abs(grid.getDeterminant()));
        } catch (IOException e) {
            throw new BadInputException("The DEM cannot be read: " + e.getMessage(), e);
        }
    }

    /** A view, with voids as NaN. */
    GridCoverage2D cells() {
        List<RasterBand> bands = IntStream.range(0, given.getNumSampleDimensions())
                .mapToObj(band -> new RasterBand(given, band))
                .toList();
        CellLayout cells = bands.get(0).layout();
        if (Math.abs(cells.toSource().getDeterminant()) > (1 + CELL_AREA_TOLERANCE) * cellArea) {
            throw new BadInputException("The DEM's store gives larger cells than its own.");
        }
        Rectangle window = cellsOver(part, cells.fromSource(), bands.get(0).all());
        return new GridCoverageFactory()
                .create(
                        given.getName(),
                        image(bands, window),
                        new GridGeometry2D(
                                new GridEnvelope2D(0, 0, window.width, window.height),
                                new AffineTransform2D(cells.part(window).toSource()),
                                given.getCoordinateReferenceSystem2D()),
                        given.getSampleDimensions(),
                        null,
                        new HashMap<>(Map.of(RasterBand.NODATA, Double.NaN)));
    }

    @Override
    public void close() {
        given.dispose(true);
    }

    private static ComputedImage image(List<RasterBand> bands, Rectangle window) {
        // The process would refuse too, but only after every cell has been read for the fingerprint.
        int cells = RasterBand.cellsIn(window);
        HeapBudget.check((double) cells * Float.BYTES, cells);
        BandedSampleModel layout = new BandedSampleModel(
                bands.get(0).fitsFloats() ? DataBuffer.TYPE_FLOAT : DataBuffer.TYPE_DOUBLE,
                window.width,
                Math.min(window.height, ROWS_PER_TILE),
                bands.size());
        return new ComputedImage(window.width, window.height, layout, (tile, wanted) -> {
            Rectangle there = new Rectangle(wanted);
            there.translate(window.x, window.y);
            IntStream.range(0, bands.size())
                    .forEach(band -> bands.get(band)
                            .read(
                                    there,
                                    Progress.NONE,
                                    (column, row, values) -> tile.setSamples(
                                            column - window.x, row - window.y, values.length, 1, band, values)));
        });
    }

    private static Rectangle cellsOver(Envelope part, Mapping toCells, Rectangle all) {
        Envelope box = toCells.bounds(part);
        box.expandBy(MARGIN_IN_CELLS);
        Rectangle cells = new Rectangle();
        cells.setFrame(box.getMinX(), box.getMinY(), box.getWidth() + 1, box.getHeight() + 1);
        if (!cells.intersects(all)) {
            throw new BadInputException("The DEM has no cells round the observer.");
        }
        return cells.intersection(all);
    }

    private static <T> ParameterValue<T> valueOf(ParameterDescriptor<T> parameter, T value) {
        ParameterValue<T> set = parameter.createValue();
        set.setValue(value);
        return set;
    }

    private static GeneralParameterValue[] overriding(GeneralParameterValue[] hosts, GeneralParameterValue... own) {
        Map<String, GeneralParameterValue> byName = new HashMap<>();
        Stream.concat(Stream.of(Objects.requireNonNullElse(hosts, own)), Stream.of(own))
                .forEach(value -> byName.put(value.getDescriptor().getName().getCode(), value));
        return byName.values().toArray(GeneralParameterValue[]::new);
    }
}
