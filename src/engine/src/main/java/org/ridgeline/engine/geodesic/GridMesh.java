package org.ridgeline.engine.geodesic;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.BitSet;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;

/**
 * A DEM's surface as a mesh that is computed, not stored: two bits per cell.
 *
 * <p>Vertex v is cell v, row by row. The square to its south-east has triangle 2v (north-west, south-east, north-east)
 * and triangle 2v + 1 (north-west, south-west, south-east). A second fan at a cell is vertex v + cells.
 */
final class GridMesh implements Mesh {
    private final GridSurface grid;
    private final HeightGrid heights;
    private final Placement placement;
    private final int columns;
    private final int cells;
    private final double rowsPerCell;
    private final BitSet solid = new BitSet();
    private final BitSet inSecondFan = new BitSet();

    /** For each of a square's six half-edges: its corner from the square's cell, and its twin from itself. */
    private final int[] cornerSteps;

    private final int[] twinSteps;

    GridMesh(GridSurface grid) {
        this.grid = grid;
        heights = grid.heights();
        placement = grid.placement();
        columns = heights.columns();
        if ((long) columns * (heights.rows() + 1) > Integer.MAX_VALUE / 6) {
            throw new BadInputException(
                    "The DEM has more than 350 million cells, which is the limit for paths. Crop it, or give `maxDistance`.");
        }
        cells = columns * heights.rows();
        rowsPerCell = 1.0 / columns;
        cornerSteps = new int[] {0, columns + 1, 1, 0, columns, columns + 1};
        twinSteps = new int[] {5, 8, 2 - 6 * columns, -8, 6 * columns - 2, -5};
        for (int row = 0; row < heights.rows(); row++) {
            for (int column = 0; column < columns; column++) {
                solid.set(2 * (row * columns + column), heights.northEastIsSolid(column, row));
                solid.set(2 * (row * columns + column) + 1, heights.southWestIsSolid(column, row));
            }
        }
        if (heights.voidCount() > 0) {
            splitPinches();
        }
    }

    @Override
    public int triangleLimit() {
        return 2 * cells;
    }

    @Override
    public boolean isOpen(int triangle) {
        return solid.get(triangle);
    }

    @Override
    public int corner(int halfEdge) {
        int cell = halfEdge / 6 + cornerSteps[halfEdge % 6];
        return inSecondFan.get(halfEdge) ? cell + cells : cell;
    }

    @Override
    public int twin(int halfEdge) {
        int twin = halfEdge + twinSteps[halfEdge % 6];
        return twin >= 0 && solid.get(twin / 3) ? twin : NONE;
    }

    @Override
    public int firstLeaving(int vertex) {
        int any = NONE;
        for (int slot = 0; slot < 6; slot++) {
            int h = 6 * (cell(vertex) - cornerSteps[slot]) + slot;
            if (h >= 0 && solid.get(h / 3) && inSecondFan.get(h) == vertex >= cells) {
                if (twin(h) == NONE) {
                    return h;
                }
                any = h;
            }
        }
        return any;
    }

    @Override
    public double x(int vertex) {
        return placement.x(column(vertex), row(vertex));
    }

    @Override
    public double y(int vertex) {
        return placement.y(column(vertex), row(vertex));
    }

    @Override
    public double z(int vertex) {
        return heights.height(column(vertex), row(vertex));
    }

    @Override
    public int locate(double x, double y, int near) {
        GridSurface.Position at = grid.locate(x, y);
        int column = (int) Math.max(0, Math.min(at.column(), columns - 2));
        int row = (int) Math.max(0, Math.min(at.row(), heights.rows() - 2));
        double across = at.column() - column;
        double down = at.row() - row;
        int holder = 2 * (row * columns + column) + (across >= down ? 0 : 1);
        if (solid.get(holder) && Math.min(across, down) >= 0 && Math.max(across, down) <= 1) {
            return holder;
        }
        // A point on the rim may round to either side of it.
        for (int rowStart = (row - 1) * columns; rowStart <= (row + 1) * columns; rowStart += columns) {
            for (int h = Math.max(0, 6 * (rowStart + column - 1)); h < 6 * (rowStart + column + 2); h++) {
                if (solid.get(h / 3) && touches(h, new Coordinate(x, y))) {
                    return h / 3;
                }
            }
        }
        return NONE;
    }

    /** The least of a front's values at a cell's one or two vertices. */
    double valueAt(int cell, Front front) {
        return Math.min(front.atVertex(cell), front.atVertex(cell + cells));
    }

    private int column(int vertex) {
        return cell(vertex) - row(vertex) * columns;
    }

    /** A product is several times faster than a division, and half a cell is far more than its rounding. */
    private int row(int vertex) {
        return (int) ((cell(vertex) + 0.5) * rowsPerCell);
    }

    private int cell(int vertex) {
        return vertex < cells ? vertex : vertex - cells;
    }

    private void splitPinches() {
        BitSet hasFan = new BitSet();
        for (int start = 0; start < 6 * cells; start++) {
            if (solid.get(start / 3) && twin(start) == NONE) {
                int cell = corner(start);
                for (int h = start; hasFan.get(cell) && h != NONE; h = turn(h, start)) {
                    inSecondFan.set(h);
                }
                hasFan.set(cell);
            }
        }
    }
}
