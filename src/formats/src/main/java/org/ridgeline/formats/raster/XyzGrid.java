package org.ridgeline.formats.raster;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferDouble;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;

/** A grid given as the x, y and z of its cells' centres, in any order. Cells that are not listed are voids. */
final class XyzGrid {
    /** How far, in cells, the rounding of its coordinates may put a point off the grid. */
    private static final double MISFIT = 0.1;

    /** Coordinates that differ by less than this share of their size differ by the noise of arithmetic. */
    private static final double NOISE = 1e-11;

    private static final int MOST_CELLS_PER_POINT = 1000;

    private XyzGrid() {}

    /** Evenly spaced lines. The step of a single one is NaN. */
    private record Axis(double first, double step, double count) {
        static Axis through(DoubleList coordinates) {
            double[] sorted = coordinates.toArray();
            Arrays.sort(sorted);
            double noise = NOISE * Math.max(-sorted[0], sorted[sorted.length - 1]);
            DoubleList found = new DoubleList();
            for (int i = 1; i < sorted.length; i++) {
                if (sorted[i] - sorted[i - 1] > noise) {
                    found.add(sorted[i] - sorted[i - 1]);
                }
            }
            double[] gaps = found.toArray();
            Arrays.sort(gaps);
            // Rounding makes single gaps uneven, so the step is the whole span over the steps that they add up to.
            double single = Arrays.stream(gaps)
                    .filter(gap -> gap < 1.5 * gaps[0])
                    .average()
                    .orElse(Double.NaN);
            double steps =
                    Arrays.stream(gaps).map(gap -> Math.rint(gap / single)).sum();
            return new Axis(
                    sorted[0], steps == 0 ? Double.NaN : (sorted[sorted.length - 1] - sorted[0]) / steps, steps + 1);
        }

        /** The nearest line, or -1 if the coordinate lies between two. */
        int indexOf(double coordinate) {
            double index = count == 1 ? 0 : (coordinate - first) / step;
            return Math.abs(index - Math.rint(index)) <= MISFIT ? (int) Math.rint(index) : -1;
        }
    }

    static PlainGrid read(Reader text) throws IOException {
        XyzRows points = new XyzRows(text);
        Axis east = Axis.through(points.xs);
        Axis north = Axis.through(points.ys);
        double cellCount = east.count * north.count;
        if (cellCount == 1 || !(cellCount <= (double) MOST_CELLS_PER_POINT * points.zs.size())) {
            throw scattered();
        }
        PlainGrid.checkRoom(cellCount, Double.BYTES);
        int columns = (int) east.count;
        int rows = (int) north.count;
        double[] cells = new double[columns * rows];
        Arrays.fill(cells, Double.NaN);
        BitSet listed = new BitSet(cells.length);
        int clash = -1;
        for (int point = 0; point < points.zs.size(); point++) {
            int column = east.indexOf(points.xs.get(point));
            int row = north.indexOf(points.ys.get(point));
            if (column < 0 || row < 0) {
                throw scattered();
            }
            int cell = (rows - 1 - row) * columns + column;
            if (listed.get(cell) && Double.compare(cells[cell], points.zs.get(point)) != 0) {
                clash = point;
            }
            listed.set(cell);
            cells[cell] = points.zs.get(point);
        }
        if (columns > 1 && !mostHaveNeighbour(listed, 1) || rows > 1 && !mostHaveNeighbour(listed, columns)) {
            throw scattered();
        }
        if (clash >= 0) {
            throw new BadInputException("It has two heights for the cell at "
                    + BadInputException.place(points.xs.get(clash), points.ys.get(clash)) + ".");
        }
        // A tile on a border may be one cell wide.
        double width = columns > 1 ? east.step : north.step;
        double height = rows > 1 ? north.step : east.step;
        return new PlainGrid(
                new DataBufferDouble(cells, cells.length),
                columns,
                new AffineTransform(width, 0, 0, -height, east.first, north.first + (rows - 1) * height),
                Double.NaN);
    }

    /** Scattered points lie on a grid too, that of their last digit; but on it they stand alone. */
    private static boolean mostHaveNeighbour(BitSet listed, int stride) {
        long paired = listed.stream()
                .filter(cell -> listed.get(cell + stride) || cell >= stride && listed.get(cell - stride))
                .count();
        return 2 * paired > listed.cardinality();
    }

    private static NotAGridException scattered() {
        return new NotAGridException(
                "Its points do not form a regular grid. Make a TIN of scattered points, with triangulate `points`.");
    }
}
