package org.ridgeline.engine.geodesic.mesh;

import static org.ridgeline.engine.geodesic.mesh.GridBlock.CELLS;
import static org.ridgeline.engine.geodesic.mesh.GridBlock.EAST;
import static org.ridgeline.engine.geodesic.mesh.GridBlock.SIDE;
import static org.ridgeline.engine.geodesic.mesh.GridBlock.SOUTH;
import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.storage.BlockCache;

/**
 * A DEM's surface as a mesh that is computed, a {@link GridBlock} at a time, from memory or from a file.
 *
 * <p>Vertices are cells, numbered block by block so that a block's are one page of a search's arrays. The square to
 * the south-east of vertex v has half-edges 6v to 6v + 5. A second fan at a cell is vertex v + {@code cells}.
 */
public final class GridMesh implements WalkableMesh {
    private static final int MOST_CELLS = 350_000_000;
    private static final int SHIFT = 10;
    private static final int LAST_COLUMN = SIDE - 1;
    private static final int LAST_ROW = CELLS - SIDE;

    /** For each half-edge of a square: its twin's place in its own square, and the steps to that square. */
    private static final int[] TWIN_SLOTS = {5, 3, 4, 1, 2, 0};

    private static final int[] TWIN_EAST = {0, 1, 0, -1, 0, 0};
    private static final int[] TWIN_SOUTH = {0, 0, -1, 0, 1, 0};

    /** For each spoke of a whole fan, from the south-east: the steps along it, and its half-edge's place in its square. */
    private static final int[] SPOKE_EAST = {1, 1, 0, -1, -1, 0, 1};

    private static final int[] SPOKE_SOUTH = {1, 0, -1, -1, 0, 1, 1};
    private static final int[] SPOKE_SLOTS = {0, 4, 1, 5, 2, 3, 0};

    private final GridSurface grid;
    private final Placement placement;
    private final int columns;
    private final int rows;
    private final int across;
    private final int cells;
    private final BlockCache<GridBlock> blocks;
    private final Streaming streaming;

    /** The spans are the heights of each block and its margin, with blocks numbered row by row. */
    public GridMesh(GridSurface grid, IntFunction<double[]> spans, Streaming streaming) {
        this.grid = grid;
        this.streaming = streaming;
        placement = grid.placement();
        columns = grid.heights().columns();
        rows = grid.heights().rows();
        checkSize(columns, rows);
        across = GridBlock.blocksAlong(columns);
        int count = across * GridBlock.blocksAlong(rows);
        cells = count * CELLS;
        blocks = streaming.open(
                count,
                GridBlock.BYTES,
                block -> GridBlock.of(block % across * SIDE, block / across * SIDE, spans.apply(block)),
                GridBlock::vertexCount,
                this::middleOf);
    }

    GridMesh(GridSurface grid) {
        this(
                grid,
                block -> GridBlock.span(
                        grid.heights(),
                        block % GridBlock.blocksAlong(grid.heights().columns()) * SIDE,
                        block / GridBlock.blocksAlong(grid.heights().columns()) * SIDE),
                Streaming.none());
    }

    /** Whether the half-edges of so many cells, filled up to whole blocks, can be numbered. */
    public static boolean fits(int columns, int rows) {
        return (long) columns * rows <= MOST_CELLS
                && (long) GridBlock.blocksAlong(columns) * GridBlock.blocksAlong(rows) * CELLS <= Integer.MAX_VALUE / 6;
    }

    public static void checkSize(int columns, int rows) {
        if (!fits(columns, rows)) {
            throw new BadInputException(
                    "The DEM has more than 350 million cells, which is the limit for paths. Crop it.");
        }
    }

    @Override
    public Streaming streaming() {
        return streaming;
    }

    @Override
    public int triangleLimit() {
        return 2 * cells;
    }

    @Override
    public boolean isOpen(int triangle) {
        return hasFlag(triangle >> 1, triangle & 1);
    }

    @Override
    public int corner(int halfEdge) {
        int square = halfEdge / 6;
        int slot = halfEdge - 6 * square;
        int cell = step(square, EAST[slot], SOUTH[slot]);
        return hasFlag(square, GridBlock.SECOND_FANS + slot) ? cell + cells : cell;
    }

    @Override
    public int twin(int halfEdge) {
        int square = halfEdge / 6;
        int slot = halfEdge - 6 * square;
        return hasFlag(square, GridBlock.TWINS + slot)
                ? 6 * step(square, TWIN_EAST[slot], TWIN_SOUTH[slot]) + TWIN_SLOTS[slot]
                : NONE;
    }

    @Override
    public int firstLeaving(int vertex) {
        int cell = cell(vertex);
        // Most vertices have one whole fan, which may start anywhere.
        if (vertex < cells && hasFlag(cell, GridBlock.WHOLE_FAN)) {
            return 6 * cell;
        }
        int any = NONE;
        for (int slot = 0; slot < 6; slot++) {
            if (column(cell) >= EAST[slot] && row(cell) >= SOUTH[slot]) {
                int square = step(cell, -EAST[slot], -SOUTH[slot]);
                if (hasFlag(square, slot / 3) && hasFlag(square, GridBlock.SECOND_FANS + slot) == vertex >= cells) {
                    if (!hasFlag(square, GridBlock.TWINS + slot)) {
                        return 6 * square + slot;
                    }
                    any = 6 * square + slot;
                }
            }
        }
        return any;
    }

    @Override
    public void readFan(int vertex, VertexFan fan) {
        GridBlock block = blocks.get(cell(vertex) >> SHIFT);
        int place = vertex & CELLS - 1;
        if (vertex >= cells || (block.flags()[place] & 1 << GridBlock.WHOLE_FAN) == 0) {
            WalkableMesh.super.readFan(vertex, fan);
            return;
        }
        int column = block.column() + place % SIDE;
        int row = block.row() + place / SIDE;
        boolean isInner = GridBlock.isInner(place);
        fan.clear(true, placement.x(column, row), placement.y(column, row), block.heights()[place]);
        for (int spoke = 0; spoke < SPOKE_EAST.length; spoke++) {
            int east = SPOKE_EAST[spoke];
            int south = SPOKE_SOUTH[spoke];
            int slot = SPOKE_SLOTS[spoke];
            int neighbour = isInner ? vertex + east + south * SIDE : step(vertex, east, south);
            int square = isInner ? vertex - EAST[slot] - SOUTH[slot] * SIDE : step(vertex, -EAST[slot], -SOUTH[slot]);
            fan.add(
                    6 * square + slot,
                    neighbour,
                    placement.x(column + east, row + south),
                    placement.y(column + east, row + south),
                    isInner ? block.heights()[neighbour & CELLS - 1] : z(neighbour));
        }
    }

    @Override
    public double x(int vertex) {
        return placement.x(column(cell(vertex)), row(cell(vertex)));
    }

    @Override
    public double y(int vertex) {
        return placement.y(column(cell(vertex)), row(cell(vertex)));
    }

    @Override
    public double z(int vertex) {
        return blocks.get(cell(vertex) >> SHIFT).heights()[vertex & CELLS - 1];
    }

    @Override
    public int locate(double x, double y, int near) {
        GridSurface.Position at = grid.locate(x, y);
        int column = (int) Math.max(0, Math.min(at.column(), columns - 2));
        int row = (int) Math.max(0, Math.min(at.row(), rows - 2));
        double east = at.column() - column;
        double south = at.row() - row;
        int holder = 2 * vertexAt(column, row) + (east >= south ? 0 : 1);
        if (isOpen(holder) && Math.min(east, south) >= 0 && Math.max(east, south) <= 1) {
            return holder;
        }
        // A point on the rim may round to either side of it.
        for (int nearRow = Math.max(0, row - 1); nearRow <= row + 1; nearRow++) {
            for (int nearColumn = Math.max(0, column - 1); nearColumn <= column + 1; nearColumn++) {
                for (int h = 6 * vertexAt(nearColumn, nearRow), end = h + 6; h < end; h++) {
                    if (isOpen(h / 3) && touches(h, new Coordinate(x, y))) {
                        return h / 3;
                    }
                }
            }
        }
        return NONE;
    }

    public int columns() {
        return columns;
    }

    /** The lesser of the values at a cell's one or two vertices. */
    public double valueAt(int column, int row, IntToDoubleFunction atVertex) {
        return Math.min(
                atVertex.applyAsDouble(vertexAt(column, row)), atVertex.applyAsDouble(vertexAt(column, row) + cells));
    }

    private int vertexAt(int column, int row) {
        return (row / SIDE * across + column / SIDE) * CELLS + row % SIDE * SIDE + column % SIDE;
    }

    /** The cell up to one column and one row from another. */
    private int step(int cell, int east, int south) {
        int column = (cell & LAST_COLUMN) + east;
        int row = (cell & LAST_ROW) + south * SIDE;
        return ((cell >> SHIFT) + (column >> SHIFT / 2) + (row >> SHIFT) * across << SHIFT)
                + (row & LAST_ROW)
                + (column & LAST_COLUMN);
    }

    private boolean hasFlag(int cell, int flag) {
        return (blocks.get(cell >> SHIFT).flags()[cell & CELLS - 1] & 1 << flag) != 0;
    }

    private int column(int cell) {
        return blocks.get(cell >> SHIFT).column() + (cell & LAST_COLUMN);
    }

    private int row(int cell) {
        return blocks.get(cell >> SHIFT).row() + ((cell & LAST_ROW) >> SHIFT / 2);
    }

    private int cell(int vertex) {
        return vertex < cells ? vertex : vertex - cells;
    }

    private Coordinate middleOf(int block) {
        int column = Math.min(columns - 1, block % across * SIDE + SIDE / 2);
        int row = Math.min(rows - 1, block / across * SIDE + SIDE / 2);
        return new Coordinate(placement.x(column, row), placement.y(column, row));
    }
}
