package org.ridgeline.spark;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.image.Raster;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.process.frame.CellLayout;
import scala.Tuple2;

/** A result's cells, cut into square tiles that are numbered row by row. Cells beyond its rim are out of range. */
record Tiling(int columns, int rows, AffineTransform toSource) implements Serializable {
    static final int SIDE = 256;

    static Tiling of(CellLayout layout) {
        return new Tiling(layout.columns(), layout.rows(), layout.toSource());
    }

    int across() {
        return (columns + SIDE - 1) / SIDE;
    }

    Rectangle cellsOf(int tile) {
        return new Rectangle(tile % across() * SIDE, tile / across() * SIDE, SIDE, SIDE)
                .intersection(new Rectangle(columns, rows));
    }

    /** The tiles that some cells touch. */
    IntStream tilesOf(Rectangle cells) {
        Rectangle inside = cells.intersection(new Rectangle(columns, rows));
        return inside.isEmpty()
                ? IntStream.empty()
                : IntStream.rangeClosed(inside.y / SIDE, (inside.y + inside.height - 1) / SIDE)
                        .flatMap(row -> IntStream.rangeClosed(inside.x / SIDE, (inside.x + inside.width - 1) / SIDE)
                                .map(column -> row * across() + column));
    }

    /** The tiles of a coverage on the same grid. */
    Iterator<Tuple2<Integer, float[]>> cut(GridCoverage2D part) throws NoninvertibleTransformException {
        Point2D first = toSource.inverseTransform(
                ((AffineTransform) part.getGridGeometry().getGridToCRS2D()).transform(new Point2D.Double(), null),
                null);
        Raster values = part.getRenderedImage()
                .getTile(0, 0)
                .createTranslatedChild((int) Math.round(first.getX()), (int) Math.round(first.getY()));
        return tilesOf(values.getBounds())
                .mapToObj(tile -> {
                    Rectangle own = cellsOf(tile);
                    Rectangle both = own.intersection(values.getBounds());
                    float[] cells = new float[own.width * own.height];
                    Arrays.fill(cells, VisibilityRaster.OUT_OF_RANGE);
                    for (int row = both.y; row < both.y + both.height; row++) {
                        System.arraycopy(
                                values.getSamples(both.x, row, both.width, 1, 0, (float[]) null),
                                0,
                                cells,
                                (row - own.y) * own.width + both.x - own.x,
                                both.width);
                    }
                    return new Tuple2<>(tile, cells);
                })
                .iterator();
    }
}
