package org.ridgeline.engine.mesh;

import java.util.Arrays;
import java.util.function.Consumer;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * A grid seen through a map projection, such as one in degrees.
 *
 * <p>Projecting every vertex would cost more than a viewshed, and storing them four times the heights. So each row is
 * the polynomial through a few projected Chebyshev nodes, with as many nodes as {@link Tolerances#PLACEMENT} needs.
 */
public final class WarpedPlacement implements Placement {
    private static final int MIN_NODES = 3;
    private static final int MAX_NODES = 24;
    private static final int PROBES = 16;

    private final int columns;
    private final int rows;
    private final int nodes;

    /** Per column, the Lagrange weight of each node. */
    private final double[] weights;

    /** Per row, x and y of each node. */
    private final double[] positions;

    private final double bend;

    /** Some of a grid's vertices. */
    public record Window(int firstColumn, int firstRow, int columns, int rows) {}

    private WarpedPlacement(Window window, double[] nodeColumns, Consumer<double[]> project) {
        columns = window.columns;
        rows = window.rows;
        nodes = nodeColumns.length;
        weights = new double[columns * nodes];
        Arrays.setAll(weights, i -> lagrangeWeight(nodeColumns, i % nodes, window.firstColumn + i / nodes));
        positions = new double[2 * rows * nodes];
        for (int i = 0; i < rows * nodes; i++) {
            int row = window.firstRow + i / nodes;
            positions[2 * i] = nodeColumns[i % nodes];
            positions[2 * i + 1] = row;
        }
        project.accept(positions);
        bend = measureBend();
    }

    /**
     * Fits a projection, given as a function that replaces pairs of column and row by pairs of x and y. The nodes are the
     * whole grid's, so a vertex lies in the same place whichever window holds it.
     */
    public static WarpedPlacement fit(int columns, int rows, Window window, Consumer<double[]> project) {
        for (int nodes = MIN_NODES; nodes <= MAX_NODES; nodes++) {
            double[] nodeColumns = new double[nodes];
            Arrays.setAll(nodeColumns, k -> (columns - 1) * (1 - Math.cos(Math.PI * k / (nodeColumns.length - 1))) / 2);
            if (worstError(columns, rows, nodeColumns, project) <= Tolerances.PLACEMENT) {
                return new WarpedPlacement(window, nodeColumns, project);
            }
        }
        throw new BadInputException(
                "The DEM's grid curls too much to be laid on one plane. Reproject it to a CRS in metres.");
    }

    @Override
    public double x(int column, int row) {
        return interpolate(column, 2 * row * nodes);
    }

    @Override
    public double y(int column, int row) {
        return interpolate(column, 2 * row * nodes + 1);
    }

    @Override
    public double bend() {
        return bend;
    }

    private double interpolate(int column, int firstPosition) {
        double sum = 0;
        for (int k = 0; k < nodes; k++) {
            sum += weights[column * nodes + k] * positions[firstPosition + 2 * k];
        }
        return sum;
    }

    private static double lagrangeWeight(double[] nodeColumns, int node, int column) {
        double weight = 1;
        for (int other = 0; other < nodeColumns.length; other++) {
            weight *= other == node ? 1 : (column - nodeColumns[other]) / (nodeColumns[node] - nodeColumns[other]);
        }
        return weight;
    }

    private static double worstError(int columns, int rows, double[] nodeColumns, Consumer<double[]> project) {
        double worst = 0;
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            int column = spread(probe % PROBES, columns);
            int row = spread(probe / PROBES, rows);
            double[] miss = {column, row};
            project.accept(miss);
            for (int node = 0; node < nodeColumns.length; node++) {
                double[] position = {nodeColumns[node], row};
                project.accept(position);
                miss[0] -= lagrangeWeight(nodeColumns, node, column) * position[0];
                miss[1] -= lagrangeWeight(nodeColumns, node, column) * position[1];
            }
            worst = Math.max(worst, Math.hypot(miss[0], miss[1]));
        }
        return worst;
    }

    /** Bilinear interpolation errs by n² / 8 of the two second differences. Twice that covers what the probes miss. */
    private double measureBend() {
        double worst = 0;
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            int column = spread(probe % PROBES, columns);
            int row = spread(probe / PROBES, rows);
            double alongRow = columns < 3 ? 0 : secondDifference(Math.min(column, columns - 3), row, 1, 0);
            double alongColumn = rows < 3 ? 0 : secondDifference(column, Math.min(row, rows - 3), 0, 1);
            worst = Math.max(worst, (alongRow + alongColumn) / 4);
        }
        return worst;
    }

    private double secondDifference(int column, int row, int across, int down) {
        return Math.hypot(
                x(column, row) - 2 * x(column + across, row + down) + x(column + 2 * across, row + 2 * down),
                y(column, row) - 2 * y(column + across, row + down) + y(column + 2 * across, row + 2 * down));
    }

    private static int spread(int probe, int count) {
        return (int) ((long) probe * (count - 1) / (PROBES - 1));
    }
}
