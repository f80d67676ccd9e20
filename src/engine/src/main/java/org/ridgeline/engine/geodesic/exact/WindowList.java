package org.ridgeline.engine.geodesic.exact;

import static org.ridgeline.engine.geodesic.mesh.FlatTriangle.length;

import java.util.Arrays;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The windows on one half-edge, in the frame of its {@link FlatTriangle}, sorted by where they begin.
 *
 * <p>A window is a bundle of straight paths through the interval from {@code FROM} to {@code TO} of the edge. They
 * start from an unfolded source at ({@code X}, -{@code DEPTH}), which is itself {@code OFFSET} from the true source, number {@code ORIGIN}.
 */
final class WindowList {
    static final int FROM = 0;
    static final int TO = 1;
    static final int X = 2;
    static final int DEPTH = 3;
    static final int OFFSET = 4;
    static final int ORIGIN = 5;
    static final int STRIDE = 6;

    double[] data = new double[8 * STRIDE];

    /** The index after the last window. */
    int end;

    /** Adds a window that begins near the end of the list, as those of one batch do. */
    void add(double from, double to, double x, double depth, double offset, double origin) {
        reserve(STRIDE);
        int at = end;
        for (; at > 0 && data[at - STRIDE + FROM] > from; at -= STRIDE) {
            copy(data, at - STRIDE, data, at);
        }
        data[at + FROM] = from;
        data[at + TO] = to;
        data[at + X] = x;
        data[at + DEPTH] = depth;
        data[at + OFFSET] = offset;
        data[at + ORIGIN] = origin;
        end += STRIDE;
    }

    /** Merges in another list's windows, and leaves that empty. */
    void takeAll(WindowList other) {
        if (end == 0) {
            double[] spare = data;
            data = other.data;
            other.data = spare;
        } else {
            reserve(other.end);
            int own = end - STRIDE;
            for (int theirs = other.end - STRIDE, at = end + theirs; theirs >= 0; at -= STRIDE) {
                if (own >= 0 && data[own + FROM] > other.data[theirs + FROM]) {
                    copy(data, own, data, at);
                    own -= STRIDE;
                } else {
                    copy(other.data, theirs, data, at);
                    theirs -= STRIDE;
                }
            }
        }
        end += other.end;
        other.end = 0;
    }

    /**
     * Empties this list into another, keeping at each point of the edge only the nearest window. Neighbours with one
     * source become one window, so that flats cost no more than their triangles.
     */
    void moveNearestTo(WindowList nearest) {
        int at = 0;
        while (at + STRIDE < end) {
            at = resolve(at, at + STRIDE, nearest);
        }
        nearest.append(data, at, data[at + TO]);
        end = 0;
    }

    /** Settles the start of what two consecutive windows share, and returns where the unsettled windows now begin. */
    private int resolve(int one, int other, WindowList nearest) {
        double from = data[other + FROM];
        double shared = Math.min(data[one + TO], data[other + TO]);
        if (shared - from >= -Tolerances.WINDOW && haveOneSource(one, other)) {
            data[other + FROM] = data[one + FROM];
            data[other + TO] = Math.max(data[one + TO], data[other + TO]);
            return other;
        }
        if (shared - from <= Tolerances.WINDOW) {
            nearest.append(data, one, data[one + TO]);
            return other;
        }
        // The difference of the two distances is monotone on either side of the line through the two sources.
        double leanAtFrom = lean(one, other, from);
        double leanAtEnd = lean(one, other, shared);
        double turn =
                leanAtFrom * leanAtEnd < 0 ? from + (shared - from) * leanAtFrom / (leanAtFrom - leanAtEnd) : from;
        double to = turn > from + Tolerances.SNAP && turn < shared - Tolerances.SNAP ? turn : shared;
        boolean rising = lean(one, other, (from + to) / 2) > 0;
        double tie = rising ? tie(one, other, from, to) : tie(other, one, from, to);
        boolean splits = tie > from + Tolerances.WINDOW && tie < to;
        double until = splits ? tie : to;
        if (rising != (splits || tie >= to)) {
            if (from > data[one + FROM]) {
                nearest.append(data, one, from);
            }
            data[one + FROM] = until;
            if (until >= data[one + TO]) {
                return other;
            }
            sink(one);
            return one;
        }
        if (splits && to == data[one + TO]) {
            data[one + TO] = tie;
        }
        data[other + FROM] = until;
        if (until >= data[other + TO]) {
            copy(data, one, data, other);
            return other;
        }
        sink(other);
        return one;
    }

    private boolean haveOneSource(int one, int other) {
        return Math.abs(data[one + X] - data[other + X])
                        + Math.abs(data[one + DEPTH] - data[other + DEPTH])
                        + Math.abs(data[one + OFFSET] - data[other + OFFSET])
                <= Tolerances.WINDOW;
    }

    /** Positive where one's path meets the edge leaning more toward its end than the other's. */
    private double lean(int one, int other, double at) {
        return (at - data[one + X]) * data[other + DEPTH] - (at - data[other + X]) * data[one + DEPTH];
    }

    /** Where on a stretch one window stops being nearer than another that it leans across. It may lie off the stretch. */
    private double tie(int one, int other, double from, double to) {
        double shift = data[other + X] - data[one + X];
        double depth = data[other + DEPTH];
        double drop = data[one + DEPTH] - depth;
        double lead = data[other + OFFSET] - data[one + OFFSET];
        double slack = shift * shift + drop * drop - lead * lead;
        if (slack <= 0) {
            return lead > 0 ? to : from;
        }
        // With the point seen from the other's source at an angle t, a tie is a sin t + b cos t = c.
        double a = 2 * shift * depth;
        double b = slack + 2 * drop * depth;
        double c = 2 * lead * depth;
        double root = Math.sqrt(slack * (slack + 4 * depth * data[one + DEPTH]));
        double cosine = root * a + c * b;
        if (cosine > 0) {
            return data[other + X] + depth * (c * a - root * b) / cosine;
        }
        return distance(one, (from + to) / 2) < distance(other, (from + to) / 2) ? to : from;
    }

    double distance(int window, double at) {
        return data[window + OFFSET] + length(at - data[window + X], data[window + DEPTH]);
    }

    /** Whether a window's path to a point of the edge is longer than a distance. */
    boolean exceeds(int window, double at, double distance) {
        double reach = distance - data[window + OFFSET];
        double along = at - data[window + X];
        return reach < 0 || reach * reach < along * along + data[window + DEPTH] * data[window + DEPTH];
    }

    /** The point of a window on the shortest way through it to a point beyond the edge. */
    double gateTo(int window, double x, double y) {
        return Math.max(data[window + FROM], Math.min(data[window + TO], crossing(window, x, y)));
    }

    /** Where the line from a window's source to a point beyond the edge crosses the edge's line. */
    double crossing(int window, double x, double y) {
        return x + (data[window + X] - x) * y / (data[window + DEPTH] + y);
    }

    private void append(double[] source, int window, double to) {
        reserve(STRIDE);
        copy(source, window, data, end);
        data[end + TO] = to;
        end += STRIDE;
    }

    /** Moves a window whose start has grown to its place. */
    private void sink(int window) {
        for (int at = window; at + STRIDE < end && data[at + STRIDE + FROM] < data[at + FROM]; at += STRIDE) {
            for (int field = at; field < at + STRIDE; field++) {
                double swapped = data[field];
                data[field] = data[field + STRIDE];
                data[field + STRIDE] = swapped;
            }
        }
    }

    private void reserve(int more) {
        if (end + more > data.length) {
            data = Arrays.copyOf(data, 2 * (end + more));
        }
    }

    private static void copy(double[] source, int from, double[] target, int to) {
        target[to + FROM] = source[from + FROM];
        target[to + TO] = source[from + TO];
        target[to + X] = source[from + X];
        target[to + DEPTH] = source[from + DEPTH];
        target[to + OFFSET] = source[from + OFFSET];
        target[to + ORIGIN] = source[from + ORIGIN];
    }
}
