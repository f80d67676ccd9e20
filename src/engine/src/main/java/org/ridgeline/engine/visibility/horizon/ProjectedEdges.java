package org.ridgeline.engine.visibility.horizon;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.sweep.ProjectedEdge;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;

/**
 * A list of edges, and their upper envelope by Atallah's divide and conquer (Farrag, section 4.3.5): the envelopes of
 * two halves are merged in one sweep. The time is O(n α(n) log n).
 */
final class ProjectedEdges {
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int ANCHOR = 2;
    private static final int S = 3;
    private static final int S_PER_U = 4;
    private static final int W = 5;
    private static final int W_PER_U = 6;
    private static final int FIELDS = 7;
    private static final int GAP = -1;
    private static final int EDGES_PER_REPORT = 1 << 14;

    private final DoubleList fields = new DoubleList();

    /** A stack of envelopes. Each is a run of pieces: where one starts, and its edge. The first starts at -1. */
    private final DoubleList starts = new DoubleList();

    private final IntList owners = new IntList();

    /** The edges that {@link #toArray} gave. */
    static ProjectedEdges of(double[] fields) {
        ProjectedEdges edges = new ProjectedEdges();
        Arrays.stream(fields).forEach(edges.fields::add);
        return edges;
    }

    double[] toArray() {
        return fields.toArray();
    }

    int size() {
        return fields.size() / FIELDS;
    }

    double from(int edge) {
        return fields.get(edge * FIELDS + FROM);
    }

    double to(int edge) {
        return fields.get(edge * FIELDS + TO);
    }

    void add(ProjectedEdge edge) {
        fields.add(edge.from, edge.to);
        fields.add(edge.anchor);
        fields.add(edge.s, edge.sPerU);
        fields.add(edge.w, edge.wPerU);
    }

    /** Adds the part of another list's edge between two directions. */
    void add(ProjectedEdges source, int edge, double from, double to) {
        fields.add(from, to);
        for (int field = ANCHOR; field < FIELDS; field++) {
            fields.add(source.fields.get(edge * FIELDS + field));
        }
    }

    /** Adds edges that all lie beyond these, and mends one that was cut where the two lists meet. */
    void append(ProjectedEdges more) {
        for (int edge = 0; edge < more.size(); edge++) {
            int last = size() - 1;
            if (edge == 0
                    && last >= 0
                    && to(last) == more.from(0)
                    && IntStream.range(ANCHOR, FIELDS)
                            .allMatch(field -> fields.get(last * FIELDS + field) == more.fields.get(field))) {
                fields.set(last * FIELDS + TO, more.to(0));
            } else {
                add(more, edge, more.from(edge), more.to(edge));
            }
        }
    }

    /** The pieces of the upper envelope, in order. */
    ProjectedEdges upperEnvelope(Progress progress) {
        ProjectedEdges envelope = new ProjectedEdges();
        if (size() > 0) {
            push(0, size(), progress);
        }
        for (int piece = 0; piece < owners.size(); piece++) {
            if (owners.get(piece) != GAP) {
                envelope.add(
                        this,
                        owners.get(piece),
                        starts.get(piece),
                        piece + 1 < owners.size() ? starts.get(piece + 1) : 1);
            }
        }
        return envelope;
    }

    /** These edges, which do not overlap, in the form that a horizon searches. */
    UpperEnvelope toSearchable() {
        UpperEnvelope envelope = new UpperEnvelope();
        ProjectedEdge line = new ProjectedEdge();
        for (int at = 0; at < fields.size(); at += FIELDS) {
            line.anchor = fields.get(at + ANCHOR);
            line.s = fields.get(at + S);
            line.sPerU = fields.get(at + S_PER_U);
            line.w = fields.get(at + W);
            line.wPerU = fields.get(at + W_PER_U);
            envelope.replace(line, fields.get(at + FROM), fields.get(at + TO));
        }
        return envelope;
    }

    /** Puts the envelope of a range of edges on the stack. */
    private void push(int first, int end, Progress progress) {
        int base = owners.size();
        if (end - first == 1) {
            if (first % EDGES_PER_REPORT == 0) {
                progress.reached((double) first / size());
            }
            extend(base, -1, from(first), GAP);
            extend(base, from(first), to(first), first);
            extend(base, to(first), 1, GAP);
            return;
        }
        push(first, (first + end) >>> 1, progress);
        int second = owners.size();
        push((first + end) >>> 1, end, progress);
        int merged = owners.size();
        merge(base, second, merged);
        int length = owners.size() - merged;
        for (int i = 0; i < length; i++) {
            starts.set(base + i, starts.get(merged + i));
            owners.set(base + i, owners.get(merged + i));
        }
        starts.truncate(base + length);
        owners.truncate(base + length);
    }

    private void merge(int first, int second, int merged) {
        int one = first;
        int other = second;
        for (double u = -1; u < 1; ) {
            double oneEnds = one + 1 < second ? starts.get(one + 1) : 1;
            double otherEnds = other + 1 < merged ? starts.get(other + 1) : 1;
            double until = oneEnds < otherEnds ? oneEnds : otherEnds;
            extendByHigher(merged, u, until, owners.get(one), owners.get(other));
            one += oneEnds == until ? 1 : 0;
            other += otherEnds == until ? 1 : 0;
            u = until;
        }
    }

    private void extendByHigher(int base, double from, double to, int one, int other) {
        if (one == GAP || other == GAP) {
            extend(base, from, to, one == GAP ? other : one);
            return;
        }
        double atFrom = lead(one, other, from);
        double atTo = lead(one, other, to);
        if (atFrom * atTo >= 0) {
            extend(base, from, to, atFrom + atTo >= 0 ? one : other);
        } else {
            double crossing = Math.min(to, from + (to - from) * (atFrom / (atFrom - atTo)));
            extend(base, from, crossing, atFrom > 0 ? one : other);
            extend(base, crossing, to, atFrom > 0 ? other : one);
        }
    }

    /** How much steeper one edge is than another; exactly 0 where the farther grazes the nearer. */
    private double lead(int one, int other, double u) {
        double lead = valueAt(one, S, u) - valueAt(other, S, u);
        return Math.abs(lead) <= Tolerances.GRAZING * Math.min(valueAt(one, W, u), valueAt(other, W, u)) ? 0 : lead;
    }

    private double valueAt(int edge, int line, double u) {
        int at = edge * FIELDS;
        return fields.get(at + line) + (u - fields.get(at + ANCHOR)) * fields.get(at + line + 1);
    }

    private void extend(int base, double from, double to, int owner) {
        if (from < to && (owners.size() == base || owners.get(owners.size() - 1) != owner)) {
            starts.add(from);
            owners.add(owner);
        }
    }
}
