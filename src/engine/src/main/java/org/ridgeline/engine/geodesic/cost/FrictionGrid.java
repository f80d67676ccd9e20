package org.ridgeline.engine.geodesic.cost;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.geodesic.mesh.VertexFan;

/** Friction that is constant on each cell of a raster, averaged exactly over the cells that a segment crosses. */
public final class FrictionGrid implements Friction {
    /** The way to the cells is linear between this many samples a side: within millimetres over 100 km. */
    private static final int SAMPLES = 257;

    /** A point within this share of a cell from a corner or a border is on it. */
    private static final double TOUCHING = 1e-6;

    private final int columns;
    private final int rows;
    private final float[] cells;
    private final double least;
    private final boolean hasGaps;
    private final Envelope bounds;
    private final double[] samples = new double[2 * SAMPLES * SAMPLES];

    /**
     * @param cells row by row; NaN, like all beyond the raster, cannot be crossed
     * @param bounds the part of the plane that is travelled
     * @param toCells turns x, y pairs into columns and rows, which are whole at cell centres
     */
    public FrictionGrid(int columns, float[] cells, Envelope bounds, Consumer<double[]> toCells) {
        this.columns = columns;
        this.cells = cells;
        this.bounds = bounds;
        rows = cells.length / columns;
        least = IntStream.range(0, cells.length)
                .mapToDouble(cell -> cells[cell])
                .filter(value -> value > 0)
                .min()
                .orElse(1);
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
            int row = sample / SAMPLES;
            samples[2 * sample] = bounds.getMinX() + bounds.getWidth() * (sample % SAMPLES) / (SAMPLES - 1);
            samples[2 * sample + 1] = bounds.getMinY() + bounds.getHeight() * row / (SAMPLES - 1);
        }
        toCells.accept(samples);
        hasGaps = IntStream.range(0, cells.length).anyMatch(cell -> Float.isNaN(cells[cell]));
    }

    @Override
    public double along(int triangle, double fromX, double fromY, double toX, double toY) {
        return mean(fromX, fromY, toX, toY, false);
    }

    @Override
    public double alongEdge(int triangle, double fromX, double fromY, double toX, double toY) {
        return mean(fromX, fromY, toX, toY, true);
    }

    private double mean(double fromX, double fromY, double toX, double toY, boolean choosesSide) {
        double x = position(fromX, fromY, 0);
        double y = position(fromX, fromY, 1);
        double dx = position(toX, toY, 0) - x;
        double dy = position(toX, toY, 1) - y;
        double nextX = firstBorder(x, dx);
        double nextY = firstBorder(y, dy);
        double sum = isPinched(x, y) ? Double.NaN : 0;
        for (double done = 0; done < 1 && sum < Double.POSITIVE_INFINITY; ) {
            double until = Math.min(1, Math.min(nextX, nextY));
            double column = x + dx * (done + until) / 2;
            double row = y + dy * (done + until) / 2;
            // Rounding leaves a trace of a step in the cells that it only touches.
            boolean isTrace = until - done < TOUCHING;
            sum += (until - done)
                    * (isOnBorder(column) || isOnBorder(row)
                            ? beside(column, row, choosesSide || isTrace || dx == 0 && dy == 0)
                            : value(column, row));
            sum += isPinched(x + dx * until, y + dy * until) ? Double.NaN : 0;
            nextX += nextX <= until ? 1 / Math.abs(dx) : 0;
            nextY += nextY <= until ? 1 / Math.abs(dy) : 0;
            done = until;
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    @Override
    public double throughout(VertexFan fan) {
        double reach = 0;
        for (int spoke = 0; spoke < fan.spokes(); spoke++) {
            reach = Math.max(reach, Math.max(Math.abs(fan.x(spoke)), Math.abs(fan.y(spoke))));
        }
        double column = position(fan.x, fan.y, 0);
        double row = position(fan.x, fan.y, 1);
        double across = TOUCHING
                + Math.abs(position(fan.x + reach, fan.y, 0) - column)
                + Math.abs(position(fan.x, fan.y + reach, 0) - column);
        double down = TOUCHING
                + Math.abs(position(fan.x + reach, fan.y, 1) - row)
                + Math.abs(position(fan.x, fan.y + reach, 1) - row);
        double own = value(column, row);
        for (double y = Math.floor(row - down); y <= row + down; y++) {
            for (double x = Math.floor(column - across); x <= column + across; x++) {
                if (value(x, y) != own) {
                    return Double.NaN;
                }
            }
        }
        return own;
    }

    @Override
    public double least() {
        return least;
    }

    @Override
    public boolean hasGaps() {
        return hasGaps;
    }

    /** Two cells of nodata that share a corner leave no way between them. */
    private boolean isPinched(double column, double row) {
        return hasGaps
                && isOnBorder(column)
                && isOnBorder(row)
                && (isGap(column - 0.5, row - 0.5) && isGap(column + 0.5, row + 0.5)
                        || isGap(column - 0.5, row + 0.5) && isGap(column + 0.5, row - 0.5));
    }

    private boolean isGap(double column, double row) {
        return Double.isNaN(value(column, row));
    }

    /** The share of a step at which it first enters another cell. */
    private static double firstBorder(double from, double step) {
        return step == 0
                ? Double.POSITIVE_INFINITY
                : ((step > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1) - from) / step;
    }

    private static boolean isOnBorder(double position) {
        return Math.abs(position - Math.rint(position)) < TOUCHING;
    }

    /** The least or the most among the cells that touch a point. */
    private double beside(double column, double row, boolean wantsLeast) {
        double chosen = value(column, row);
        for (int corner = 0; corner < 4; corner++) {
            double value =
                    value(column + (corner % 2 == 0 ? -TOUCHING : TOUCHING), row + (corner < 2 ? -TOUCHING : TOUCHING));
            chosen = !wantsLeast ? Math.max(chosen, value) : value < chosen || Double.isNaN(chosen) ? value : chosen;
        }
        return chosen;
    }

    private double value(double column, double row) {
        return column >= 0 && column < columns && row >= 0 && row < rows
                ? cells[columns * (int) row + (int) column]
                : Double.NaN;
    }

    /** A point's column (axis 0) or row (axis 1), whole at the borders of cells. */
    private double position(double x, double y, int axis) {
        double across = (x - bounds.getMinX()) / bounds.getWidth() * (SAMPLES - 1);
        double up = (y - bounds.getMinY()) / bounds.getHeight() * (SAMPLES - 1);
        int column = Math.max(0, Math.min(SAMPLES - 2, (int) across));
        int row = Math.max(0, Math.min(SAMPLES - 2, (int) up));
        int below = 2 * (row * SAMPLES + column) + axis;
        int above = below + 2 * SAMPLES;
        double low = samples[below] + (across - column) * (samples[below + 2] - samples[below]);
        double high = samples[above] + (across - column) * (samples[above + 2] - samples[above]);
        return low + (up - row) * (high - low) + 0.5;
    }
}
