package org.ridgeline.engine.delaunay;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * A biased randomised insertion order (Amenta, Choi and Rote, 2003): random rounds that grow eightfold, each along a
 * Hilbert curve. The curve keeps every walk short. The rounds keep the flips few where the points lie along lines.
 */
final class InsertionOrder {
    private static final int HILBERT_LEVEL = 14;
    private static final int LAST_ROUND = 7;
    private static final int BITS_PER_ROUND = 3;

    private InsertionOrder() {}

    static int[] of(double[] x, double[] y, Envelope bounds) {
        double scale = ((1 << HILBERT_LEVEL) - 1) / Math.max(bounds.getWidth(), bounds.getHeight());
        SplittableRandom random = new SplittableRandom(0);
        long[] keys = new long[x.length];
        for (int i = 0; i < keys.length; i++) {
            long round = Math.max(0, LAST_ROUND - Long.numberOfTrailingZeros(random.nextLong()) / BITS_PER_ROUND);
            int column = (int) ((x[i] - bounds.getMinX()) * scale);
            int row = (int) ((y[i] - bounds.getMinY()) * scale);
            keys[i] = (round << 2 * HILBERT_LEVEL | HilbertCode.encode(HILBERT_LEVEL, column, row)) << 32 | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }
}
