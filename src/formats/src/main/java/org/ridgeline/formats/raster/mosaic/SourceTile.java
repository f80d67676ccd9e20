package org.ridgeline.formats.raster.mosaic;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.raster.RasterBand;

/** One raster of a mosaic, on its own grid. */
record SourceTile(String name, GridCoverage2D coverage, RasterBand pixels) {
    /** How far, in cells, a tile's corner may be off a grid that it is taken to lie on. */
    static final double MISFIT = 0.02;

    private static final double METRES_PER_DEGREE = 111_000;

    SourceTile(String name, GridCoverage2D coverage) {
        this(name, coverage, new RasterBand(coverage));
    }

    /**
     * Whether a value can be a height. The others are nodata that was not declared: they yield to any height, and are
     * left for the terrain to report where there is none.
     */
    static boolean isHeight(double value) {
        return Math.abs(value) <= 32_766.5 && value != -9999;
    }

    @Nullable
    CoordinateReferenceSystem crs() {
        return Crs.known(coverage.getCoordinateReferenceSystem());
    }

    double cellArea() {
        return Math.abs(pixels.layout().toSource().getDeterminant());
    }

    /** Roughly. */
    double cellMetres() {
        return Math.sqrt(cellArea()) * (crs() instanceof GeographicCRS ? METRES_PER_DEGREE : 1);
    }

    /** From this tile's columns and rows to another's. */
    AffineTransform toCellsOf(SourceTile other) {
        // Tiles on the two sides of the antimeridian are neighbours.
        double turn = crs() instanceof GeographicCRS
                ? 360
                        * Math.rint((other.pixels.bounds().getMinX()
                                        - pixels.bounds().getMinX())
                                / 360)
                : 0;
        Mapping mapping = Mapping.affine(pixels.layout().toSource())
                .then(Mapping.affine(AffineTransform.getTranslateInstance(turn, 0)))
                .then(other.pixels.fromSource());
        int columns = pixels.columns();
        int rows = pixels.rows();
        Coordinate origin = mapping.map(0, 0);
        Coordinate east = mapping.map(columns, 0);
        Coordinate south = mapping.map(0, rows);
        return new AffineTransform(
                (east.x - origin.x) / columns,
                (east.y - origin.y) / columns,
                (south.x - origin.x) / rows,
                (south.y - origin.y) / rows,
                origin.x,
                origin.y);
    }

    boolean isTurnedAgainst(SourceTile other) {
        AffineTransform to = toCellsOf(other);
        return Math.abs(to.getShearX()) * pixels.rows() + Math.abs(to.getShearY()) * pixels.columns() > MISFIT;
    }

    boolean hasStepsOf(SourceTile other) {
        AffineTransform to = toCellsOf(other);
        return Math.hypot((to.getScaleX() - 1) * pixels.columns(), (to.getScaleY() - 1) * pixels.rows()) < 2 * MISFIT;
    }

    /** The cells that this tile takes on another's grid; null if it is off that grid. */
    @Nullable
    Rectangle placeOn(SourceTile other) {
        AffineTransform to = toCellsOf(other);
        double column = Math.rint(to.getTranslateX());
        double row = Math.rint(to.getTranslateY());
        return hasStepsOf(other) && Math.hypot(to.getTranslateX() - column, to.getTranslateY() - row) < 2 * MISFIT
                ? new Rectangle((int) column, (int) row, pixels.columns(), pixels.rows())
                : null;
    }

    /** Copies what lies in a window into its row-major cells, given this tile's place on the window's grid. */
    void paste(Rectangle place, Rectangle window, double[] cells) {
        Rectangle shared = place.intersection(window);
        if (!shared.isEmpty()) {
            shared.translate(-place.x, -place.y);
            pixels.read(shared, Progress.NONE, (column, row, values) -> {
                int start = (row + place.y - window.y) * window.width + column + place.x - window.x;
                System.arraycopy(values, 0, cells, start, values.length);
            });
        }
    }

    static double[] voids(Rectangle window) {
        double[] cells = new double[Math.multiplyExact(window.width, window.height)];
        Arrays.fill(cells, Double.NaN);
        return cells;
    }
}
