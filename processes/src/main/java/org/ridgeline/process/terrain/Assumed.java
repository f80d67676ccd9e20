package org.ridgeline.process.terrain;

import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.binding.Assumption;
import org.ridgeline.process.features.Table;

/** Shows in a result what its run assumed: in a field of every row, or in a property of a raster. */
public final class Assumed {
    private Assumed() {}

    /** A layer or a raster with the names, which commas separate. Any other output is returned as it is. */
    public static Object mark(Object output, String names) {
        if (output instanceof SimpleFeatureCollection features) {
            return Table.listing(features, Assumption.FIELD, names);
        }
        return output instanceof GridCoverage2D raster ? Coverages.with(raster, Assumption.FIELD, names) : output;
    }

    /** Empty if nothing was assumed. */
    public static String of(GridCoverage2D raster) {
        return Coverages.text(raster, Assumption.FIELD).orElse("");
    }
}
