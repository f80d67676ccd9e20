package org.ridgeline.engine.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;

/** The full-resolution surface of a DEM, as {@link HeightGrid} defines it. It stores no triangles and no positions. */
public final class GridSurface implements Surface {
    private static final int MAX_NEWTON_STEPS = 24;

    /** Rows and columns must keep their directions well enough for a sweep to meet them in order. */
    private static final double MAX_DISTORTION = 0.3;

    private static final long LARGE = 4_000_000;

    private final HeightGrid heights;
    private final Placement placement;
    private volatile @Nullable HeightPyramid pyramid;

    /** A position in fractional columns and rows. */
    public record Position(double column, double row) {}

    private GridSurface(HeightGrid heights, Placement placement) {
        this.heights = heights;
        this.placement = placement;
    }

    /** The surface of a grid of at least 2 × 2 cells. Only one that curls round a pole has its triangles stored. */
    public static Surface of(HeightGrid heights, Placement placement) {
        return ifRegular(heights, placement)
                .map(Surface.class::cast)
                .orElseGet(() -> Tin.of(new GridSurface(heights, placement).triangles()));
    }

    /** The same, unless it curls so. */
    public static Optional<GridSurface> ifRegular(HeightGrid heights, Placement placement) {
        return Optional.of(new GridSurface(heights, placement)).filter(grid -> grid.distortion() <= MAX_DISTORTION);
    }

    public HeightGrid heights() {
        return heights;
    }

    public Placement placement() {
        return placement;
    }

    /** Whether one view of it is worth several threads. */
    public boolean isLarge() {
        return (long) heights.columns() * heights.rows() > LARGE;
    }

    /** The same surface, with each triangle divided so many times along a side. */
    public GridSurface refined(int times) {
        return new GridSurface(
                heights.refined(times),
                placement instanceof Placement.Affine steps
                        ? new Placement.Affine(
                                steps.x0(),
                                steps.y0(),
                                steps.columnX() / times,
                                steps.columnY() / times,
                                steps.rowX() / times,
                                steps.rowY() / times)
                        : new Placement.Refined(placement, times));
    }

    /** The ring through its outermost vertices, void or not, counter-clockwise. */
    public Polygon rim() {
        int[] along = {heights.rows() - 1, heights.columns() - 1};
        List<Coordinate> ring = new ArrayList<>();
        for (int side = 0, column = 0, row = 0; side < 4; side++) {
            int stride = placement instanceof Placement.Affine ? along[side % 2] : 1;
            for (int done = 0; done < along[side % 2]; done += stride) {
                ring.add(new Coordinate(placement.x(column, row), placement.y(column, row)));
                row += side % 2 == 0 ? (1 - side) * stride : 0;
                column += side % 2 == 1 ? (2 - side) * stride : 0;
            }
        }
        ring.add(ring.get(0));
        return Shapes.FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
    }

    /** As {@link #locate}, and quicker, where a point on a grid line need not come out exactly there. */
    public Position locateRoughly(double x, double y) {
        return placement instanceof Placement.Affine steps ? solve(steps, x, y, 0, 0) : locate(x, y);
    }

    /** Made on first use, as only visibility needs it. */
    public HeightPyramid pyramid() {
        HeightPyramid made = pyramid;
        return made != null ? made : makePyramid();
    }

    private synchronized HeightPyramid makePyramid() {
        HeightPyramid made = Objects.requireNonNullElseGet(pyramid, () -> new HeightPyramid(heights));
        pyramid = made;
        return made;
    }

    @Override
    public long triangleCount() {
        return heights.triangleCount();
    }

    @Override
    public Triangles triangles() {
        Triangles onGrid = heights.triangles();
        double[] x = new double[onGrid.vertexCount()];
        double[] y = new double[x.length];
        for (int v = 0; v < x.length; v++) {
            x[v] = placement.x((int) onGrid.x()[v], (int) -onGrid.y()[v]);
            y[v] = placement.y((int) onGrid.x()[v], (int) -onGrid.y()[v]);
        }
        return new Triangles(x, y, onGrid.z(), onGrid.corners());
    }

    /** Inverts the placement, which is linear on each triangle, by Newton's method. */
    public Position locate(double x, double y) {
        Position at = new Position(heights.columns() / 2.0, heights.rows() / 2.0);
        for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
            Position better = solve(tangentAt(at), x, y, squareColumn(at), squareRow(at));
            if (better.equals(at)) {
                break;
            }
            at = better;
        }
        return at;
    }

    /** The placement of the triangle at a position, with its origin at the north-west corner of the square. */
    public Placement.Affine tangentAt(Position at) {
        int column = squareColumn(at);
        int row = squareRow(at);
        double x0 = placement.x(column, row);
        double y0 = placement.y(column, row);
        if (placement instanceof Placement.Affine steps) {
            return new Placement.Affine(x0, y0, steps.columnX(), steps.columnY(), steps.rowX(), steps.rowY());
        }
        boolean northEast = at.column() - column >= at.row() - row;
        int sideRow = northEast ? row : row + 1;
        int sideColumn = northEast ? column + 1 : column;
        return new Placement.Affine(
                x0,
                y0,
                placement.x(column + 1, sideRow) - placement.x(column, sideRow),
                placement.y(column + 1, sideRow) - placement.y(column, sideRow),
                placement.x(sideColumn, row + 1) - placement.x(sideColumn, row),
                placement.y(sideColumn, row + 1) - placement.y(sideColumn, row));
    }

    /** The placement's bend as a share of the cells at a position. */
    public double bendInCells(Position at) {
        Placement.Affine axes = tangentAt(at);
        return placement.bend()
                * Math.max(Math.hypot(axes.columnX(), axes.columnY()), Math.hypot(axes.rowX(), axes.rowY()))
                / Math.abs(axes.columnX() * axes.rowY() - axes.columnY() * axes.rowX());
    }

    /** The point of the metric plane at a position. */
    public Coordinate place(Position at) {
        Placement.Affine tangent = tangentAt(at);
        double across = at.column() - squareColumn(at);
        double down = at.row() - squareRow(at);
        return new Coordinate(
                tangent.x0() + across * tangent.columnX() + down * tangent.rowX(),
                tangent.y0() + across * tangent.columnY() + down * tangent.rowY());
    }

    @Override
    public SurfacePoint pointAt(double x, double y) {
        Position at = locate(x, y);
        if (!(Math.abs(at.column() - (heights.columns() - 1) / 2.0) <= heights.columns() / 2.0
                && Math.abs(at.row() - (heights.rows() - 1) / 2.0) <= heights.rows() / 2.0)) {
            return SurfacePoint.OUTSIDE;
        }
        int cellColumn = (int) Math.min(Math.round(at.column()), heights.columns() - 1);
        int cellRow = (int) Math.min(Math.round(at.row()), heights.rows() - 1);
        if (placement instanceof WarpedPlacement && heights.isOnSurface(cellColumn, cellRow)) {
            // A projected cell centre must land on its vertex, though the two are computed differently.
            Coordinate centre = vertex(cellColumn, cellRow);
            if (Math.sqrt((centre.x - x) * (centre.x - x) + (centre.y - y) * (centre.y - y))
                    <= 2 * Tolerances.PLACEMENT) {
                return new SurfacePoint(SurfacePoint.Kind.ON_SURFACE, centre.x, centre.y, centre.getZ());
            }
        }
        double height = interpolate(at);
        if (!Double.isNaN(height)) {
            return new SurfacePoint(SurfacePoint.Kind.ON_SURFACE, x, y, height);
        }
        SurfacePoint nearest = nearestAround(at, x, y);
        return nearest.kind() == SurfacePoint.Kind.ON_SURFACE || heights.has(cellColumn, cellRow)
                ? nearest
                : SurfacePoint.VOID;
    }

    private double interpolate(Position at) {
        int column = squareColumn(at);
        int row = squareRow(at);
        double across = at.column() - column;
        double down = at.row() - row;
        if (across < 0 || across > 1 || down < 0 || down > 1) {
            return Double.NaN;
        }
        double northWest = heights.height(column, row);
        double southEast = heights.height(column + 1, row + 1);
        double third = across >= down ? heights.height(column + 1, row) : heights.height(column, row + 1);
        return northWest + Math.max(across, down) * (third - northWest) + Math.min(across, down) * (southEast - third);
    }

    private SurfacePoint nearestAround(Position at, double x, double y) {
        SurfacePoint.Nearest nearest = new SurfacePoint.Nearest(x, y);
        for (int row = squareRow(at) - 1; row <= squareRow(at) + 1; row++) {
            for (int column = squareColumn(at) - 1; column <= squareColumn(at) + 1; column++) {
                if (heights.northEastIsSolid(column, row)) {
                    consider(nearest, column, row, vertex(column + 1, row));
                }
                if (heights.southWestIsSolid(column, row)) {
                    consider(nearest, column, row, vertex(column, row + 1));
                }
            }
        }
        return nearest.point();
    }

    private void consider(SurfacePoint.Nearest nearest, int column, int row, Coordinate third) {
        nearest.consider(vertex(column, row), third);
        nearest.consider(third, vertex(column + 1, row + 1));
        nearest.consider(vertex(column, row), vertex(column + 1, row + 1));
    }

    private Coordinate vertex(int column, int row) {
        return new Coordinate(placement.x(column, row), placement.y(column, row), heights.height(column, row));
    }

    private int squareColumn(Position at) {
        return Math.max(0, Math.min((int) at.column(), heights.columns() - 2));
    }

    private int squareRow(Position at) {
        return Math.max(0, Math.min((int) at.row(), heights.rows() - 2));
    }

    private static Position solve(Placement.Affine tangent, double x, double y, int column, int row) {
        double dx = x - tangent.x0();
        double dy = y - tangent.y0();
        double determinant = tangent.columnX() * tangent.rowY() - tangent.columnY() * tangent.rowX();
        return new Position(
                column + (dx * tangent.rowY() - dy * tangent.rowX()) / determinant,
                row + (dy * tangent.columnX() - dx * tangent.columnY()) / determinant);
    }

    /** The steepest slope of one corner's grid lines against those of another. */
    private double distortion() {
        double worst = 0;
        for (int pair = 0; pair < 16; pair++) {
            Placement.Affine own = tangentAtCorner(pair / 4);
            Placement.Affine other = tangentAtCorner(pair % 4);
            Position across = solve(own, own.x0() + other.columnX(), own.y0() + other.columnY(), 0, 0);
            Position down = solve(own, own.x0() + other.rowX(), own.y0() + other.rowY(), 0, 0);
            worst = Math.max(worst, Math.abs(across.row()) / Math.max(0, across.column()));
            worst = Math.max(worst, Math.abs(down.column()) / Math.max(0, down.row()));
        }
        return worst;
    }

    private Placement.Affine tangentAtCorner(int corner) {
        return tangentAt(new Position((corner & 1) * heights.columns(), (corner >> 1) * heights.rows()));
    }
}
