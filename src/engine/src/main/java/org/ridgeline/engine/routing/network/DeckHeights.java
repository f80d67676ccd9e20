package org.ridgeline.engine.routing.network;

import java.util.BitSet;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The heights of the nodes inside bridges and tunnels, from those at their ends. Each is the mean of its neighbours,
 * weighted by nearness, so a chain of edges has one gradient. The equations are solved by conjugate gradients.
 */
public final class DeckHeights {
    /** The residual's square, as a share of the first, at which the heights are final. */
    private static final double CONVERGED = 1e-26;

    private static final int STEPS_PER_NODE = 20;

    private final int[] ends;
    private final double[] lengths;
    private final BitSet free = new BitSet();

    private DeckHeights(int[] ends, double[] lengths) {
        this.ends = ends;
        this.lengths = lengths;
    }

    /**
     * Replaces the heights that are NaN. Edges that lead to no known height are at 0.
     *
     * @param ends two nodes per edge
     * @param lengths per edge, in plan
     */
    public static void fill(int[] ends, double[] lengths, double[] heights) {
        DeckHeights deck = new DeckHeights(ends, lengths);
        for (int node = 0; node < heights.length; node++) {
            if (Double.isNaN(heights[node])) {
                deck.free.set(node);
                heights[node] = 0;
            }
        }
        deck.solve(heights);
    }

    private void solve(double[] heights) {
        double[] residual = pull(heights);
        double[] direction = residual.clone();
        double square = dot(residual, residual);
        double enough = CONVERGED * square;
        for (long steps = (long) STEPS_PER_NODE * free.cardinality(); square > enough && steps > 0; steps--) {
            double[] pulled = pull(direction);
            double stride = -square / dot(direction, pulled);
            for (int node = 0; node < heights.length; node++) {
                heights[node] += stride * direction[node];
                residual[node] += stride * pulled[node];
            }
            double before = square;
            square = dot(residual, residual);
            for (int node = 0; node < heights.length; node++) {
                direction[node] = residual[node] + square / before * direction[node];
            }
        }
    }

    /** At each free node, the sum of the gradients up to its neighbours. */
    private double[] pull(double[] heights) {
        double[] sums = new double[heights.length];
        for (int arc = 0; arc < ends.length; arc++) {
            if (free.get(ends[arc])) {
                sums[ends[arc]] +=
                        (heights[ends[arc ^ 1]] - heights[ends[arc]]) / Math.max(lengths[arc / 2], Tolerances.ON_ROAD);
            }
        }
        return sums;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
