package org.ridgeline.formats.raster.mosaic;

import java.awt.Rectangle;

/** A tile as it lies on a mosaic's grid. */
interface PlacedTile {
    SourceTile tile();

    Rectangle place();

    /** The row-major cells of a window within its place. */
    double[] read(Rectangle window);

    /** A tile that is on the grid already. */
    record Aligned(SourceTile tile, Rectangle place) implements PlacedTile {
        @Override
        public double[] read(Rectangle window) {
            double[] cells = new double[window.width * window.height];
            tile.paste(place, window, cells);
            return cells;
        }
    }
}
