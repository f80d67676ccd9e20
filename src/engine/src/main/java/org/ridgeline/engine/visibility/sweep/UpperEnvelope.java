package org.ridgeline.engine.visibility.sweep;

import java.util.Arrays;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The greatest slope so far in each direction of a wedge: a piecewise linear function of u, with jumps.
 *
 * <p>The pieces are a linked list in arrays. They tile [-1, 1], each has width, and one where nothing has been seen has
 * slope -∞. A search starts from the last piece found in the same bucket of directions, or from the last one found at
 * all, so an operation costs about as much as the pieces that it touches.
 */
public final class UpperEnvelope {
    /** Follows the last piece, and starts at 1. */
    public static final int END = 1;

    private static final int HEAD = 0;
    private static final int BUCKETS = 2048;

    private static final int START = 0;
    private static final int ANCHOR = 1;
    private static final int S = 2;
    private static final int S_PER_U = 3;
    private static final int W = 4;
    private static final int W_PER_U = 5;
    private static final int FIELDS = 6;

    private final int[] hints = new int[BUCKETS + 1];
    private final DoubleList scratch = new DoubleList();
    private double[] fields = new double[256 * FIELDS];
    private int[] next = new int[256];
    private int[] previous = new int[256];
    private int allocated = END + 1;
    private int free = HEAD;
    private int cursor;

    public UpperEnvelope() {
        cursor = allocate();
        fields[HEAD * FIELDS + START] = Double.NaN;
        fields[END * FIELDS + START] = 1;
        fields[cursor * FIELDS + START] = -1;
        fields[cursor * FIELDS + S] = Double.NEGATIVE_INFINITY;
        link(HEAD, cursor);
        link(cursor, END);
    }

    public int first() {
        return next[HEAD];
    }

    public int next(int piece) {
        return next[piece];
    }

    public double start(int piece) {
        return fields[piece * FIELDS + START];
    }

    public double end(int piece) {
        return start(next[piece]);
    }

    public double slopeAt(int piece, double u) {
        int at = piece * FIELDS;
        return fields[at + S] + (u - fields[at + ANCHOR]) * fields[at + S_PER_U];
    }

    public double nearnessAt(int piece, double u) {
        int at = piece * FIELDS;
        return fields[at + W] + (u - fields[at + ANCHOR]) * fields[at + W_PER_U];
    }

    /** The piece that holds a direction, for u from -1 up to 1. */
    public int find(double u) {
        int bucket = (int) ((u + 1) * (BUCKETS / 2));
        int hint = hints[bucket];
        // A piece that has been freed starts at NaN, and loses.
        int piece = Math.abs(start(hint) - u) < Math.abs(start(cursor) - u) ? hint : cursor;
        while (start(piece) > u) {
            piece = previous[piece];
        }
        while (end(piece) <= u) {
            piece = next[piece];
        }
        hints[bucket] = piece;
        cursor = piece;
        return piece;
    }

    /** The slope in a direction from -1 to 1. At a jump, the greater. */
    public double greatestAt(double u) {
        int piece = u < 1 ? find(u) : previous[END];
        double slope = slopeAt(piece, u);
        return start(piece) == u && u > -1 ? Math.max(slope, slopeAt(previous[piece], u)) : slope;
    }

    /** The direction of a piece that is nearest to another. */
    public double nearestTo(int piece, double u) {
        return Math.max(start(piece), Math.min(u, end(piece)));
    }

    /** Whether the envelope is above a slope in all directions from one to another. */
    public boolean hides(double from, double to, double slope) {
        for (int piece = find(from); start(piece) < to; piece = next[piece]) {
            if (slopeAt(piece, Math.max(from, start(piece))) <= slope
                    || slopeAt(piece, Math.min(to, end(piece))) <= slope) {
                return false;
            }
        }
        return true;
    }

    /** How far a target {@code lift} above an edge is over a piece, as a slope. It is exactly 0 where it grazes. */
    double clearance(ProjectedEdge edge, double lift, int piece, double u) {
        double nearness = edge.nearnessAt(u);
        double clearance = edge.slopeAt(u) + lift * nearness - slopeAt(piece, u);
        return Math.abs(clearance) <= Tolerances.GRAZING * nearness ? 0 : clearance;
    }

    /** Appends the first and last direction of each span where a target {@code lift} above an edge is not hidden. */
    void findVisible(ProjectedEdge edge, double lift, DoubleList spans) {
        boolean open = false;
        for (int piece = find(edge.from); start(piece) < edge.to; piece = next[piece]) {
            double from = start(piece) > edge.from ? start(piece) : edge.from;
            double to = end(piece) < edge.to ? end(piece) : edge.to;
            double atFrom = clearance(edge, lift, piece, from);
            double atTo = clearance(edge, lift, piece, to);
            boolean startsVisible = atFrom > 0 || atFrom == 0 && atTo >= 0;
            if (startsVisible != open) {
                spans.add(from);
                open = startsVisible;
            }
            if (startsVisible ? atTo < 0 : atTo > 0) {
                spans.add(Math.min(to, from + (to - from) * (atFrom / (atFrom - atTo))));
                open = !open;
            }
        }
        if (open) {
            spans.add(edge.to);
        }
    }

    /** Makes an edge part of the envelope wherever it is not below it. */
    public void raise(ProjectedEdge edge) {
        scratch.clear();
        findVisible(edge, 0, scratch);
        for (int i = 0; i < scratch.size(); i += 2) {
            replace(edge, scratch.get(i), scratch.get(i + 1));
        }
    }

    /** The same for what another envelope of the wedge holds between two directions. */
    public void raise(UpperEnvelope other, double from, double to) {
        ProjectedEdge edge = new ProjectedEdge();
        for (int piece = other.find(from); other.start(piece) < to; piece = other.next[piece]) {
            int at = piece * FIELDS;
            edge.from = Math.max(from, other.start(piece));
            edge.to = Math.min(to, other.end(piece));
            edge.anchor = other.fields[at + ANCHOR];
            edge.s = other.fields[at + S];
            edge.sPerU = other.fields[at + S_PER_U];
            edge.w = other.fields[at + W];
            edge.wPerU = other.fields[at + W_PER_U];
            if (edge.s > Double.NEGATIVE_INFINITY) {
                raise(edge);
            }
        }
    }

    /** Makes an edge the envelope from one direction to another. */
    public void replace(ProjectedEdge edge, double from, double to) {
        if (from >= to) {
            return;
        }
        int after = find(from);
        int before = start(after) < from ? after : previous[after];
        while (after != END && end(after) <= to) {
            int covered = after;
            after = next[after];
            if (covered != before) {
                release(covered);
            }
        }
        if (after == before) {
            after = allocate();
            System.arraycopy(fields, before * FIELDS, fields, after * FIELDS, FIELDS);
            link(after, next[before]);
        }
        fields[after * FIELDS + START] = to;
        cursor = allocate();
        int at = cursor * FIELDS;
        fields[at + START] = from;
        fields[at + ANCHOR] = edge.anchor;
        fields[at + S] = edge.s;
        fields[at + S_PER_U] = edge.sPerU;
        fields[at + W] = edge.w;
        fields[at + W_PER_U] = edge.wPerU;
        link(before, cursor);
        link(cursor, after);
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }

    private void release(int piece) {
        fields[piece * FIELDS + START] = Double.NaN;
        next[piece] = free;
        free = piece;
    }

    private int allocate() {
        if (free != HEAD) {
            int piece = free;
            free = next[piece];
            return piece;
        }
        if (allocated == next.length) {
            fields = Arrays.copyOf(fields, 2 * fields.length);
            next = Arrays.copyOf(next, 2 * allocated);
            previous = Arrays.copyOf(previous, 2 * allocated);
        }
        return allocated++;
    }
}
