package org.ridgeline.formats.raster.mosaic;

import java.awt.Rectangle;

/** A tile as it lies on a mosaic's grid. */
interface Piece {
    Tile tile();

    Rectangle place();

    /** The row-major cells of a window within its place. */
    double[] read(Rectangle window);

    /** A tile that is on the grid already. */
    record Aligned(Tile tile, Rectangle place) implements Piece {
        @Override
        public double[] read(Rectangle window) {
            double[] cells = new double[window.width * window.height];
            tile.paste(place, window, cells);
            return cells;
        }
    }
}
