package org.ridgeline.engine.visibility.sky;

import java.util.ArrayList;
import java.util.List;

/** A rectangle of a raster's cells. Its own cells are numbered row by row. */
public record Tile(int column, int row, int columns, int rows) {
    public int count() {
        return columns * rows;
    }

    /** Its parts of at most a side, row by row. */
    public List<Tile> split(int side) {
        List<Tile> parts = new ArrayList<>();
        for (int down = 0; down < rows; down += side) {
            for (int across = 0; across < columns; across += side) {
                parts.add(new Tile(
                        column + across, row + down, Math.min(side, columns - across), Math.min(side, rows - down)));
            }
        }
        return parts;
    }

    /** Copies the values of a part to their places among this tile's. */
    public void paste(Tile part, float[] values, float[] into) {
        for (int down = 0; down < part.rows; down++) {
            int first = (part.row - row + down) * columns + part.column - column;
            System.arraycopy(values, down * part.columns, into, first, part.columns);
        }
    }
}
