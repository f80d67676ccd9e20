package org.ridgeline.process.terrain;

import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Label;

/** The input that lays a raster over a terrain which has no cells of its own. */
public record CellInputs(
        @Label(value = "Cell size over a TIN", unit = "m")
        @DescribeParameter(
                name = "cellSize",
                min = 0,
                minValue = 0.001,
                description =
                        "With a `tin`, the size of the cells in metres. Default: a thousandth of its longer side.")
        @Nullable
        Double cellSize) {}
