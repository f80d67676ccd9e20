package org.ridgeline.process.terrain;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;

/** The input that lays a raster over a terrain which has no cells of its own. */
public record CellInputs(
        @Input(label = "Cell size over a TIN", unit = "m", min = 0.001)
        @Help("With a `tin`, the size of the cells in metres. Default: a thousandth of its longer side.")
        @Nullable
        Double cellSize) {}
