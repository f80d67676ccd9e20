package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;

/**
 * Normal errors in a DEM's heights, whose correlation at a distance d is exp(-(d / correlation)²). They are white noise
 * on a lattice of the plane under a Gaussian filter, so they depend on the seed and the place, and not on the part that is read.
 */
public record HeightError(double rmse, double correlation, long seed) {
    /** The filter's deviation is half the correlation, and this many steps of the lattice. */
    private static final double STEPS_PER_DEVIATION = 1.5;

    private static final int RADIUS = 4;

    /** Cells that are this many correlations apart have errors of their own. */
    private static final double INDEPENDENT = 2;

    /** The grid with the errors of one run. */
    GridSurface addTo(GridSurface grid, int run) {
        HeightGrid heights = grid.heights();
        Placement placement = grid.placement();
        double cell = Math.hypot(placement.x(1, 0) - placement.x(0, 0), placement.y(1, 0) - placement.y(0, 0));
        DoubleBinaryOperator noise = cell >= INDEPENDENT * correlation
                ? (x, y) -> white(Math.round(100 * x), Math.round(100 * y), run)
                : filtered(grid.rim().getEnvelopeInternal(), run);
        double[] wrong = new double[heights.columns() * heights.rows()];
        for (int row = 0; row < heights.rows(); row++) {
            for (int column = 0; column < heights.columns(); column++) {
                wrong[row * heights.columns() + column] = heights.height(column, row)
                        + rmse * noise.applyAsDouble(placement.x(column, row), placement.y(column, row));
            }
        }
        return (GridSurface) GridSurface.of(new HeightGrid(heights.columns(), heights.rows(), wrong, 1), placement);
    }

    private DoubleBinaryOperator filtered(Envelope bounds, int run) {
        double step = correlation / 2 / STEPS_PER_DEVIATION;
        long west = (long) Math.floor(bounds.getMinX() / step) - RADIUS;
        long south = (long) Math.floor(bounds.getMinY() / step) - RADIUS;
        int across = (int) (bounds.getWidth() / step) + 2 * RADIUS + 3;
        int up = (int) (bounds.getHeight() / step) + 2 * RADIUS + 3;
        if ((long) across * up > Integer.MAX_VALUE / 2) {
            throw new BadInputException(
                    "So short a `correlation` needs too fine a lattice on this DEM. Give 0 or a longer one, or crop it.");
        }
        float[] field = new float[across * up];
        for (int at = 0; at < field.length; at++) {
            field[at] = (float) white(west + at % across, south + at / across, run);
        }
        float[] smooth = blur(blur(field, 1), across);
        double beside = Math.exp(-1 / (4 * STEPS_PER_DEVIATION * STEPS_PER_DEVIATION));
        return (x, y) -> {
            double east = x / step - Math.floor(x / step);
            double north = y / step - Math.floor(y / step);
            int at = (int) ((long) Math.floor(y / step) - south) * across + (int) ((long) Math.floor(x / step) - west);
            double value = (1 - north) * ((1 - east) * smooth[at] + east * smooth[at + 1])
                    + north * ((1 - east) * smooth[at + across] + east * smooth[at + across + 1]);
            // Between the lattice's points, a mean of neighbours would vary less.
            return value
                    / Math.sqrt(
                            (1 - 2 * east * (1 - east) * (1 - beside)) * (1 - 2 * north * (1 - north) * (1 - beside)));
        };
    }

    /** Along one axis, keeping the variance. The margin is left wrong. */
    private static float[] blur(float[] values, int stride) {
        double[] weights = IntStream.rangeClosed(-RADIUS, RADIUS)
                .mapToDouble(i -> Math.exp(-0.5 * i * i / STEPS_PER_DEVIATION / STEPS_PER_DEVIATION))
                .toArray();
        double norm =
                Math.sqrt(Arrays.stream(weights).map(weight -> weight * weight).sum());
        float[] blurred = new float[values.length];
        for (int tap = -RADIUS; tap <= RADIUS; tap++) {
            float weight = (float) (weights[tap + RADIUS] / norm);
            for (int at = RADIUS * stride; at < values.length - RADIUS * stride; at++) {
                blurred[at] += weight * values[at + tap * stride];
            }
        }
        return blurred;
    }

    private double white(long column, long row, int run) {
        long key = new SplittableRandom(
                                new SplittableRandom(new SplittableRandom(seed).nextLong() + run).nextLong() + column)
                        .nextLong()
                + row;
        return new SplittableRandom(new SplittableRandom(key).nextLong()).nextGaussian();
    }
}
