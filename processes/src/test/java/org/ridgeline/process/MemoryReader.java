package org.ridgeline.process;

import java.util.List;
import org.geotools.api.coverage.grid.Format;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridCoverage2DReader;
import org.geotools.coverage.grid.io.UnknownFormat;
import org.geotools.geometry.GeneralBounds;
import org.ridgeline.process.raster.Coverages;

/** A host's reader that, like that of GeoTIFFs, gives its whole coverage whatever it is asked for. */
@SuppressWarnings({"overrides", "Overrides"}) // GeoTools' class and its interface differ on varargs.
final class MemoryReader extends AbstractGridCoverage2DReader {
    /** What the next read gives. */
    GridCoverage2D cells;

    private List<GeneralParameterValue> lastRequest = List.of();

    MemoryReader(GridCoverage2D cells) {
        this.cells = cells;
        coverageName = "dem";
        crs = cells.getCoordinateReferenceSystem();
        originalEnvelope = new GeneralBounds(cells.getEnvelope());
        originalGridRange = cells.getGridGeometry().getGridRange();
        raster2Model = cells.getGridGeometry().getGridToCRS();
    }

    @Override
    public GridCoverage2D read(GeneralParameterValue[] parameters) {
        lastRequest = List.of(parameters);
        return cells == null ? null : Coverages.with(cells, "read", true);
    }

    @Override
    public Format getFormat() {
        return new UnknownFormat();
    }

    <T> T lastAskedFor(ParameterDescriptor<T> parameter) {
        return lastRequest.stream()
                .filter(given -> given.getDescriptor().equals(parameter))
                .map(given -> parameter.getValueClass().cast(((ParameterValue<?>) given).getValue()))
                .findFirst()
                .orElseThrow();
    }
}
