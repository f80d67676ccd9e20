package org.ridgeline.engine.mesh;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Triangles;

/**
 * A DEM's heights in metres, NaN for voids, with row 0 in the north and column 0 in the west.
 *
 * <p>Its surface has a vertex at each cell centre. The square whose north-west corner is (column, row) is split from
 * there to the south-east, and each half is solid if its three corners have heights. In <em>grid coordinates</em> x is
 * the column and y is minus the row, so that counter-clockwise means what it does on the map.
 */
public final class HeightGrid {
    private final int columns;
    private final int rows;
    private final float @Nullable [] singles;
    private final double[] doubles;
    private final double scale;
    private final @Nullable Lookup lookup;
    /** Negative until they are counted. */
    private volatile int voids = -1;

    private volatile long triangles = -1;

    /** Heights that are kept elsewhere. */
    @FunctionalInterface
    public interface Lookup {
        double height(int column, int row);
    }

    /** Takes over row-major samples that, times the scale, are metres. */
    public HeightGrid(int columns, int rows, float[] samples, double scale) {
        this(columns, rows, samples, new double[0], scale, null);
    }

    /** The same, for samples that floats would round. */
    public HeightGrid(int columns, int rows, double[] samples, double scale) {
        this(columns, rows, null, samples, scale, null);
    }

    public HeightGrid(int columns, int rows, Lookup lookup) {
        this(columns, rows, null, new double[0], 1, lookup);
    }

    private HeightGrid(
            int columns,
            int rows,
            float @Nullable [] singles,
            double[] doubles,
            double scale,
            @Nullable Lookup lookup) {
        this.lookup = lookup;
        this.columns = columns;
        this.rows = rows;
        this.singles = singles;
        this.doubles = doubles;
        this.scale = scale;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public double height(int column, int row) {
        int index = row * columns + column;
        return scale
                * (singles != null ? singles[index] : lookup == null ? doubles[index] : lookup.height(column, row));
    }

    /** The same surface, with each triangle divided so many times along a side. Its heights are not stored. */
    HeightGrid refined(int times) {
        return new HeightGrid(
                (columns - 1) * times + 1,
                (rows - 1) * times + 1,
                (column, row) -> between(this::height, times, column, row));
    }

    /** A value at a cell of a refined grid. It reads only the corners that count, as others may be voids. */
    static double between(Lookup coarse, int times, int column, int row) {
        int west = column / times;
        int north = row / times;
        int across = column % times;
        int down = row % times;
        double first = coarse.height(west, north);
        double side = across == down
                ? first
                : across > down ? coarse.height(west + 1, north) : coarse.height(west, north + 1);
        double last = Math.min(across, down) == 0 ? first : coarse.height(west + 1, north + 1);
        return first + (Math.abs(across - down) * (side - first) + Math.min(across, down) * (last - first)) / times;
    }

    /** Whether a cell exists and has a height. */
    public boolean has(int column, int row) {
        return column >= 0 && row >= 0 && column < columns && row < rows && !Double.isNaN(height(column, row));
    }

    public boolean northEastIsSolid(int column, int row) {
        return has(column, row) && has(column + 1, row + 1) && has(column + 1, row);
    }

    public boolean southWestIsSolid(int column, int row) {
        return has(column, row) && has(column + 1, row + 1) && has(column, row + 1);
    }

    /** Whether a cell is a corner of any solid triangle. */
    public boolean isOnSurface(int column, int row) {
        return northEastIsSolid(column, row)
                || southWestIsSolid(column, row)
                || northEastIsSolid(column - 1, row - 1)
                || southWestIsSolid(column - 1, row - 1)
                || northEastIsSolid(column - 1, row)
                || southWestIsSolid(column, row - 1);
    }

    /** Takes the number of voids from whoever has counted them. */
    public HeightGrid withVoids(int count) {
        voids = count;
        return this;
    }

    public int voidCount() {
        if (voids < 0) {
            voids = (int) sumOverRows(
                    rows,
                    row -> IntStream.range(0, columns)
                            .filter(column -> Double.isNaN(height(column, row)))
                            .count());
        }
        return voids;
    }

    public long triangleCount() {
        if (triangles < 0) {
            triangles =
                    voidCount() == 0 ? 2L * (columns - 1) * (rows - 1) : sumOverRows(rows - 1, this::trianglesBelow);
        }
        return triangles;
    }

    private long trianglesBelow(int row) {
        int count = 0;
        boolean northWest = has(0, row);
        boolean southWest = has(0, row + 1);
        for (int column = 1; column < columns; column++) {
            boolean northEast = !Double.isNaN(height(column, row));
            boolean southEast = !Double.isNaN(height(column, row + 1));
            count += northWest && southEast ? (northEast ? 1 : 0) + (southWest ? 1 : 0) : 0;
            northWest = northEast;
            southWest = southEast;
        }
        return count;
    }

    private long sumOverRows(int count, IntToLongFunction ofRow) {
        LongAdder sum = new LongAdder();
        Parallel.forRows(count, columns, row -> sum.add(ofRow.applyAsLong(row)));
        return sum.sum();
    }

    /** Raises each of some numbers to at least the height of its column in a row. */
    void raise(float[] highest, int row, float[] scratch) {
        if (singles != null && scale == 1 && voids == 0) {
            // The compiler takes eight at a time only from arrays with the same index.
            System.arraycopy(singles, row * columns, scratch, 0, columns);
            for (int column = 0; column < columns; column++) {
                highest[column] = Math.max(highest[column], scratch[column]);
            }
            return;
        }
        for (int column = 0; column < columns; column++) {
            double height = height(column, row);
            if (height > highest[column]) {
                highest[column] = HeightPyramid.roundedUp(height);
            }
        }
    }

    /** The solid triangles written out, in grid coordinates. */
    public Triangles triangles() {
        double[] x = new double[columns * rows];
        double[] y = new double[x.length];
        double[] z = new double[x.length];
        IntList corners = new IntList();
        for (int vertex = 0; vertex < x.length; vertex++) {
            int column = vertex % columns;
            int row = vertex / columns;
            x[vertex] = column;
            y[vertex] = -row;
            z[vertex] = height(column, row);
            if (northEastIsSolid(column, row)) {
                corners.add(vertex, vertex + columns + 1, vertex + 1);
            }
            if (southWestIsSolid(column, row)) {
                corners.add(vertex, vertex + columns, vertex + columns + 1);
            }
        }
        return new Triangles(x, y, z, corners.toArray()).select(triangle -> true);
    }
}
