package org.ridgeline.engine.visibility.total;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/**
 * A grid's heights in one array with a void margin, and over each vertex the highest top in the boxes to its south-east
 * that hold a short and a long stretch of a {@link Ray}.
 */
final class Ceilings {
    private static final int MARGIN = Ray.span(Ray.LONG) + 2;

    final int stride;

    /** A height of the grid's own, from which floats lose little. */
    final double datum;

    /** Over the datum; NaN for voids. */
    final float[] ground;

    /** The tallest blocker in the four squares round each vertex; empty if there are no blockers. */
    final float[] blocker;

    final float[] overShort;
    final float[] overLong;
    final float highest;

    Ceilings(GridSurface grid, SightBlockers blockers) {
        HeightGrid heights = grid.heights();
        stride = heights.columns() + 2 * MARGIN;
        ground = new float[stride * (heights.rows() + 2 * MARGIN)];
        blocker = new float[blockers == SightBlockers.NONE ? 0 : ground.length];
        float[] tops = new float[ground.length];
        Arrays.fill(ground, Float.NaN);
        Arrays.fill(tops, Float.NEGATIVE_INFINITY);
        datum = Math.rint(grid.pyramid().highest(grid.pyramid().topLevel(), 0, 0));
        float top = Float.NEGATIVE_INFINITY;
        for (int row = 0; row < heights.rows(); row++) {
            for (int column = 0; column < heights.columns(); column++) {
                int at = index(column, row);
                if (heights.has(column, row)) {
                    tops[at] = ground[at] = (float) (heights.height(column, row) - datum);
                    if (blocker.length > 0) {
                        blocker[at] = (float) blockers.highestIn(round(grid, column, row));
                        tops[at] += blocker[at];
                    }
                    top = Math.max(top, tops[at]);
                }
            }
        }
        highest = top;
        overShort = widened(tops, 0, Ray.span(Ray.SHORT));
        overLong = widened(overShort.clone(), Ray.span(Ray.SHORT), Ray.span(Ray.LONG));
    }

    int index(int column, int row) {
        return (row + MARGIN) * stride + column + MARGIN;
    }

    private static Envelope round(GridSurface grid, int column, int row) {
        Envelope box = new Envelope();
        for (int corner = 0; corner < 4; corner++) {
            int across = Math.max(0, Math.min(grid.heights().columns() - 1, column - 1 + corner % 2 * 2));
            int down = Math.max(0, Math.min(grid.heights().rows() - 1, row - 1 + corner / 2 * 2));
            box.expandToInclude(
                    grid.placement().x(across, down), grid.placement().y(across, down));
        }
        return box;
    }

    /** Turns the greatest heights in boxes of one side into those of another, by doubling. */
    private float[] widened(float[] tops, int side, int wanted) {
        for (int reached = side; reached < wanted; ) {
            int more = Math.min(reached + 1, wanted - reached);
            for (int offset : new int[] {more, more * stride}) {
                for (int at = 0; at + offset < tops.length; at++) {
                    tops[at] = Math.max(tops[at], tops[at + offset]);
                }
            }
            reached += more;
        }
        return tops;
    }
}
