package org.ridgeline.engine.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.geometry.SpacePredicates;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.volume.LineWalk.Passage;

/**
 * The stretches along which a segment runs on a mesh's surface. A walk finds those only where its infinitesimal step, or
 * the rounding of the coordinates, happens to lead inward.
 */
final class SurfaceStretches {
    private final double[] from;
    private final double[] to;

    /** The share of the segment that is too short to be a stretch. */
    private final double shortest;

    private final List<Passage> found = new ArrayList<>();

    SurfaceStretches(double[] from, double[] to, double length) {
        this.from = from;
        this.to = to;
        shortest = Tolerances.SNAP / length;
    }

    /** Notes the part of the segment in a cell, if the segment lies in the plane of one of its faces. */
    void consider(Cell cell) {
        double enters = 0;
        double leaves = 1;
        boolean stretches = false;
        for (int face = 0; face < 4; face++) {
            double[] a = cell.corner(face, 0);
            double[] b = cell.corner(face, 1);
            double[] c = cell.corner(face, 2);
            double atStart = SpacePredicates.volume(a, b, c, from);
            double atEnd = SpacePredicates.volume(a, b, c, to);
            if (Math.max(Math.abs(atStart), Math.abs(atEnd)) <= Tolerances.SNAP * doubleArea(a, b, c)) {
                stretches = true;
            } else if (atStart > 0 && atEnd > 0) {
                return;
            } else if (atStart > 0) {
                enters = Math.max(enters, atStart / (atStart - atEnd));
            } else if (atEnd > 0) {
                leaves = Math.min(leaves, atStart / (atStart - atEnd));
            }
        }
        if (stretches && leaves - enters > shortest) {
            found.add(new Passage(cell, enters, leaves));
        }
    }

    /** Passages that are in order, with the gaps between them filled where the segment stretches a cell. */
    List<Passage> fill(List<Passage> passages) {
        found.sort(Comparator.comparingDouble(Passage::enters)
                .thenComparingInt(passage -> passage.cell().number()));
        List<Passage> all = new ArrayList<>();
        double reached = 0;
        for (Passage passage : passages) {
            fillGap(reached, passage.enters(), all);
            append(passage, all);
            reached = Math.max(reached, passage.leaves());
        }
        fillGap(reached, 1, all);
        return all;
    }

    private void fillGap(double start, double end, List<Passage> all) {
        double reached = start;
        for (int i = 0; i < found.size() && end - reached > shortest; i++) {
            Passage stretch = found.get(i);
            double enters = stretch.enters() - reached > shortest ? stretch.enters() : reached;
            double leaves = end - stretch.leaves() > shortest ? stretch.leaves() : end;
            if (leaves - enters > shortest) {
                append(new Passage(stretch.cell(), enters, leaves), all);
                reached = leaves;
            }
        }
    }

    /** A segment that drifts through a face is in its cell for both parts. */
    private static void append(Passage next, List<Passage> all) {
        int last = all.size() - 1;
        if (last >= 0 && all.get(last).cell().id() == next.cell().id()) {
            all.set(last, new Passage(next.cell(), all.get(last).enters(), next.leaves()));
        } else {
            all.add(next);
        }
    }

    private static double doubleArea(double[] a, double[] b, double[] c) {
        return Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(axis -> {
                    int next = (axis + 1) % 3;
                    double cross =
                            (b[axis] - a[axis]) * (c[next] - a[next]) - (b[next] - a[next]) * (c[axis] - a[axis]);
                    return cross * cross;
                })
                .sum());
    }
}
