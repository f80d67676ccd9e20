package org.ridgeline.engine.visibility.sky;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The exact horizon that {@link Edges} give a tile's cells in one direction.
 *
 * <p>The edges are dealt into strips along the direction, each in order of distance, under a tree of greatest heights.
 * A cell goes along its strip, and passes over every run of edges that stays under its horizon so far.
 */
final class EdgeStrips {
    /** Each level of the tree joins 4 runs. */
    private static final int FAN_BITS = 2;

    private static final int LEVELS = 5;
    private static final int BUCKETS = 2048;

    /** Per edge: side, distance and height of its right end, then of its left end. */
    private static final int STRIDE = 6;

    private static final double UPRIGHT = 1e9;

    private final List<Edges.Bundle> bundles;
    private final TileGround cells;
    private final double drop;
    private final double width;
    private final int strips;

    /** Per level and run: the least distance and the greatest height, in turn. */
    private final double[][] bounds = new double[LEVELS][0];

    private final int[] stripStarts;
    private double[] edges = new double[STRIDE * 1024];
    private int edgeCount;
    private int[] dealt = {};
    private short[] dealtBuckets = {};

    /** Whether the last ray was raised by the very end of an edge, so that its other side may be freer. */
    private boolean hasTouched;

    EdgeStrips(List<Edges.Bundle> bundles, TileGround cells, double drop) {
        this.bundles = bundles;
        this.cells = cells;
        this.drop = drop;
        width = cells.spacing;
        strips = (int) (2 * cells.radius / width) + 1;
        stripStarts = new int[strips + 1];
    }

    /** Raises the slopes of the tile's cells. Distances and the curvature count from the tile's middle. */
    void raise(double east, double north, float[] slopes) {
        collect(east, north);
        deal();
        bound();
        double aside = cells.hasBlockers() ? Tolerances.ASIDE : 0;
        for (int cell = 0; cell < slopes.length; cell++) {
            if (cells.isOpen(cell)) {
                hasTouched = cells.isOnWall(cell);
                double left = slopeOf(cell, east, north, aside, slopes[cell]);
                slopes[cell] = (float)
                        (hasTouched && aside > 0
                                ? Math.min(left, slopeOf(cell, east, north, -aside, slopes[cell]))
                                : left);
            }
        }
    }

    /** The slope of a cell's horizon, for a ray that passes the ends of edges as if it were some way to the left. */
    private double slopeOf(int cell, double east, double north, double aside, double soFar) {
        if (cells.isOnWall(cell) && cells.setsOutUnderRoof(cell, east, north, aside)) {
            return UPRIGHT;
        }
        double along = cells.east[cell] * east + cells.north[cell] * north;
        double side = cells.north[cell] * east - cells.east[cell] * north;
        double tilt = 2 * drop * along;
        return steepest(side, aside, along, cells.z[cell] - drop * along * along, soFar - tilt) + tilt;
    }

    private void collect(double east, double north) {
        edgeCount = 0;
        for (Edges.Bundle bundle : bundles) {
            double along = (bundle.x() - cells.x) * east + (bundle.y() - cells.y) * north;
            double side = (bundle.y() - cells.y) * east - (bundle.x() - cells.x) * north;
            double reach = bundle.radius() + cells.radius;
            double gap = Math.max(0, along - reach);
            if (Math.abs(side) <= reach && along >= -reach && bundle.top() - drop * gap * gap > cells.lowest) {
                for (int i = 0; i < bundle.ends().length; i += Edges.STRIDE) {
                    collect(bundle.ends(), i, east, north);
                }
            }
        }
    }

    private void collect(double[] ends, int first, double east, double north) {
        if (STRIDE * edgeCount == edges.length) {
            edges = Arrays.copyOf(edges, 2 * edges.length);
        }
        int at = STRIDE * edgeCount;
        boolean runsLeft = (ends[first + 4] - ends[first + 1]) * east > (ends[first + 3] - ends[first]) * north;
        for (int end = 0; end < STRIDE; end += 3) {
            int from = first + (runsLeft ? end : 3 - end);
            double dx = ends[from] - cells.x;
            double dy = ends[from + 1] - cells.y;
            double along = dx * east + dy * north;
            edges[at + end] = dy * east - dx * north;
            edges[at + end + 1] = along;
            edges[at + end + 2] = ends[from + 2] - drop * along * along;
        }
        // An edge along the direction hides no more than those that meet its ends.
        if (edges[at + 3] - edges[at] > Tolerances.SNAP
                && edges[at + 3] >= -cells.radius
                && edges[at] <= cells.radius) {
            edgeCount++;
        }
    }

    /** Two counting sorts: by the distance of the far end, and then by strip. */
    private void deal() {
        short[] buckets = new short[edgeCount];
        int[] bucketStarts = new int[BUCKETS + 1];
        Arrays.fill(stripStarts, 0);
        for (int edge = 0; edge < edgeCount; edge++) {
            buckets[edge] = (short) bucket(Math.max(edges[STRIDE * edge + 1], edges[STRIDE * edge + 4]));
            bucketStarts[buckets[edge] + 1]++;
            for (int strip = firstStrip(edge), last = lastStrip(edge); strip <= last; strip++) {
                stripStarts[strip + 1]++;
            }
        }
        accumulate(bucketStarts);
        accumulate(stripStarts);
        int[] order = new int[edgeCount];
        for (int edge = 0; edge < edgeCount; edge++) {
            order[bucketStarts[buckets[edge]]++] = edge;
        }
        reserve(stripStarts[strips]);
        int[] next = stripStarts.clone();
        for (int edge : order) {
            int at = STRIDE * edge;
            double nearest = Math.min(edges[at + 1], edges[at + 4]);
            double top = Math.max(edges[at + 2], edges[at + 5]) + bulge(at) / 4;
            for (int strip = firstStrip(edge), last = lastStrip(edge); strip <= last; strip++) {
                int place = next[strip]++;
                dealt[place] = at;
                dealtBuckets[place] = buckets[edge];
                bounds[0][2 * place] = nearest;
                bounds[0][2 * place + 1] = top;
            }
        }
    }

    private void reserve(int count) {
        if (count > dealt.length) {
            int room = count + count / 4;
            dealt = new int[room];
            dealtBuckets = new short[room];
            Arrays.setAll(bounds, level -> new double[2 * (room >> FAN_BITS * level) + 2]);
        }
    }

    private void bound() {
        for (int level = 1, below = stripStarts[strips]; level < LEVELS; level++) {
            double[] parts = bounds[level - 1];
            int runs = below + (1 << FAN_BITS) - 1 >> FAN_BITS;
            for (int run = 0; run < runs; run++) {
                double nearest = Double.POSITIVE_INFINITY;
                double top = Double.NEGATIVE_INFINITY;
                for (int part = run << FAN_BITS; part < Math.min(below, run + 1 << FAN_BITS); part++) {
                    nearest = Math.min(nearest, parts[2 * part]);
                    top = Math.max(top, parts[2 * part + 1]);
                }
                bounds[level][2 * run] = nearest;
                bounds[level][2 * run + 1] = top;
            }
            below = runs;
        }
    }

    private double steepest(double side, double aside, double along, double z, double soFar) {
        double slope = soFar;
        int strip = strip(side + aside);
        int end = stripStarts[strip + 1];
        int level = 0;
        for (int place = firstAhead(strip, bucket(along)); place < end; ) {
            int run = place >> FAN_BITS * level;
            double gap = bounds[level][2 * run] - along;
            // Curvature can make a level horizon fall here, and then the nearest point of a run is not its steepest.
            boolean isUnder = slope >= 0
                    ? bounds[level][2 * run + 1] - z <= slope * (gap > 0 ? gap : 0)
                    : bounds[level][2 * run + 1] - z <= slope * farthest(place, level, end, along);
            if (!isUnder && level > 0) {
                level--;
                continue;
            }
            if (!isUnder) {
                slope = over(dealt[place], side, aside, along, z, slope);
            }
            place = run + 1 << FAN_BITS * level;
            level += level < LEVELS - 1 && (run + 1 & (1 << FAN_BITS) - 1) == 0 ? 1 : 0;
        }
        return slope;
    }

    /** A bound on the distance from an eye to the edges of a run. */
    private double farthest(int place, int level, int end, double along) {
        int last = Math.min(end, (place >> FAN_BITS * level) + 1 << FAN_BITS * level) - 1;
        int bucket = dealtBuckets[last] + 1;
        return bucket == BUCKETS ? Double.POSITIVE_INFINITY : bucketStart(bucket) - along;
    }

    /** The greater of a slope and that to where an edge crosses the ray. */
    private double over(int at, double side, double aside, double along, double z, double slope) {
        if (side + aside < edges[at] - Tolerances.GRAZING || side + aside > edges[at + 3] + Tolerances.GRAZING) {
            return slope;
        }
        double share = (side - edges[at]) / (edges[at + 3] - edges[at]);
        double run = edges[at + 1] + share * (edges[at + 4] - edges[at + 1]) - along;
        double rise = edges[at + 2] + share * (edges[at + 5] - edges[at + 2] + (1 - share) * bulge(at)) - z;
        if (run <= Tolerances.SNAP || rise <= slope * run) {
            return slope;
        }
        hasTouched |= side - aside < edges[at];
        return rise / run;
    }

    /** Four times the height of an edge's middle over the line between its lowered ends. */
    private double bulge(int at) {
        return drop * (edges[at + 4] - edges[at + 1]) * (edges[at + 4] - edges[at + 1]);
    }

    private int firstAhead(int strip, int bucket) {
        int low = stripStarts[strip];
        for (int high = stripStarts[strip + 1]; low < high; ) {
            int middle = low + high >>> 1;
            if (dealtBuckets[middle] < bucket) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Buckets are fine over the tile, and ever wider beyond it. */
    private int bucket(double along) {
        double past = Math.max(0, along + cells.radius);
        return (int) (BUCKETS * past / (past + 4 * cells.radius));
    }

    private double bucketStart(int bucket) {
        return 4 * cells.radius * bucket / (BUCKETS - bucket) - cells.radius;
    }

    private int firstStrip(int edge) {
        return strip(edges[STRIDE * edge] - Tolerances.GRAZING);
    }

    private int lastStrip(int edge) {
        return strip(edges[STRIDE * edge + 3] + Tolerances.GRAZING);
    }

    private int strip(double side) {
        return Math.max(0, Math.min(strips - 1, (int) ((side + cells.radius) / width)));
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }
}
