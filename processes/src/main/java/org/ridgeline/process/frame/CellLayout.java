package org.ridgeline.process.frame;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.WarpedPlacement;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Numbers;

/**
 * The cell centres of a raster.
 *
 * @param toSource from column and row, which run east and south, to the data's CRS
 */
public record CellLayout(int columns, int rows, AffineTransform toSource) {
    private static final int DEFAULT_CELLS_ALONG = 1000;
    private static final int LARGEST_UNCROPPED = 50_000_000;
    private static final int MAX_CELLS = 200_000_000;

    /** A north-up layout over a frame's data, with cells of about so many metres, or a thousand along the longer side. */
    public static CellLayout over(Frame frame, @Nullable Double cellSize) {
        Envelope bounds = frame.bounds();
        boolean northFirst = frame.crs() != null && Crs.isNorthFirst(frame.crs());
        Coordinate scale = frame.metresPerUnit();
        double size = cellSize != null
                ? cellSize
                : Math.max(bounds.getWidth() * scale.x, bounds.getHeight() * scale.y) / DEFAULT_CELLS_ALONG;
        double stepX = size / scale.x;
        double stepY = size / scale.y;
        double alongX = Math.max(2, Math.ceil(bounds.getWidth() / stepX - 1e-6));
        double alongY = Math.max(2, Math.ceil(bounds.getHeight() / stepY - 1e-6));
        if (alongX * alongY > MAX_CELLS) {
            throw new BadInputException("A `cellSize` of " + Numbers.text(size)
                    + " m gives more than 200 million cells, which is the limit.");
        }
        return northFirst
                ? new CellLayout(
                        (int) alongY,
                        (int) alongX,
                        new AffineTransform(
                                0, stepY, -stepX, 0, bounds.getMaxX() - stepX / 2, bounds.getMinY() + stepY / 2))
                : new CellLayout(
                        (int) alongX,
                        (int) alongY,
                        new AffineTransform(
                                stepX, 0, 0, -stepY, bounds.getMinX() + stepX / 2, bounds.getMaxY() - stepY / 2));
    }

    /** Whether a result on it should cover only the part that matters. */
    public boolean isHuge() {
        return (long) columns * rows > LARGEST_UNCROPPED;
    }

    public CellLayout part(Rectangle window) {
        AffineTransform shifted = new AffineTransform(toSource);
        shifted.translate(window.x, window.y);
        return new CellLayout(window.width, window.height, shifted);
    }

    /** From the data's CRS to fractional columns and rows. */
    public Mapping fromSource() {
        try {
            return Mapping.affine(toSource.createInverse());
        } catch (NoninvertibleTransformException e) {
            throw new BadInputException("The raster's cells have no size.", e);
        }
    }

    /** The centre of a cell, numbered row by row, in the data's CRS. */
    public Coordinate centre(int cell) {
        int row = cell / columns;
        return Mapping.affine(toSource).map(cell % columns, row);
    }

    /** Where the centres lie in a frame. */
    public Placement placement(Frame frame) {
        return placement(frame, new Rectangle(columns, rows));
    }

    /** The same for a part, whose centres lie just where the whole has them. */
    public Placement placement(Frame frame, Rectangle window) {
        Mapping toMetres = frame.toMetres();
        if (!frame.isLinear()) {
            return WarpedPlacement.fit(
                    columns,
                    rows,
                    new WarpedPlacement.Window(window.x, window.y, window.width, window.height),
                    Mapping.affine(toSource).then(toMetres)::apply);
        }
        // Steps taken as differences of large coordinates would lose digits.
        Coordinate origin = toMetres.map(part(window).centre(0));
        Coordinate across = toMetres.map(toSource.getScaleX(), toSource.getShearY());
        Coordinate down = toMetres.map(toSource.getShearX(), toSource.getScaleY());
        return new Placement.Affine(origin.x, origin.y, across.x, across.y, down.x, down.y);
    }

    /** The metres along a side of a square as large as a cell, on average. */
    public double cellSize(Frame frame) {
        Coordinate metres = frame.metresPerUnit();
        return Math.sqrt(Math.abs(toSource.getDeterminant()) * metres.x * metres.y);
    }

    /** A cell's width over its height on the ground, in the middle. */
    public double aspect(Frame frame) {
        Mapping toMetres = Mapping.affine(toSource).then(frame.toMetres());
        Coordinate middle = toMetres.map(columns / 2.0, rows / 2.0);
        return middle.distance(toMetres.map(columns / 2.0 + 1, rows / 2.0))
                / middle.distance(toMetres.map(columns / 2.0, rows / 2.0 + 1));
    }
}
