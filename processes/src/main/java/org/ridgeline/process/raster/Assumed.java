package org.ridgeline.process.raster;

import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.features.ResultTable;

/** Shows in a result what its run assumed: in a field of every row, or in a property of a raster. */
public final class Assumed {
    private Assumed() {}

    /** A layer or a raster with the names, which commas separate. Any other output is returned as it is. */
    public static Object mark(Object output, String names) {
        if (output instanceof SimpleFeatureCollection features) {
            return ResultTable.listing(features, Assumption.FIELD, names);
        }
        return output instanceof GridCoverage2D raster ? Coverages.with(raster, Assumption.FIELD, names) : output;
    }

    /** For a reader that has had to guess. */
    public static GridCoverage2D on(GridCoverage2D raster, Assumption guess) {
        String earlier = of(raster);
        return Coverages.with(
                raster, Assumption.FIELD, (earlier.isEmpty() ? "" : earlier + ",") + Choices.nameOf(guess));
    }

    /** Empty if nothing was assumed. The property may be a set of names, which grows as the cells are read. */
    public static String of(GridCoverage2D raster) {
        Object names = raster.getProperty(Assumption.FIELD);
        return names instanceof Set<?> growing
                ? growing.stream().map(Object::toString).collect(Collectors.joining(","))
                : names instanceof String text ? text : "";
    }
}
