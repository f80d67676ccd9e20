package org.ridgeline.engine.partition;

import java.util.List;
import org.ridgeline.engine.Progress;

/** The ways to partition. */
public enum Partitioner {
    /** Inertial flow, then minimum cuts between neighbouring parts. Parts are balanced and, where possible, connected. */
    AUTO,
    /** Aleksandrov and Djidjev's algorithm, for triangles. Its time is linear, and its balance loose. */
    SEPARATOR,
    /** Miller, Teng, Thurston and Vavasis's sphere separators. */
    GEOMETRIC,
    /** The balanced kd-tree. */
    KD,
    /** Inertial flow with minimum vertex cuts. */
    FLOW;

    private static final double FIRST_CUT_SHARE = 0.5;

    public Partition partition(Elements elements, PartitionGoal goal, Progress progress) {
        int[] parts =
                switch (this) {
                    case AUTO -> refinedInOrder(elements, goal, progress);
                    case SEPARATOR -> PlanarSeparator.partition(elements, goal, progress);
                    case GEOMETRIC, KD, FLOW -> cut(elements, goal, progress);
                };
        if (goal.limitRules()) {
            RecursiveBisection.splitHeavy(elements, parts, goal.limit(), bisector());
        }
        return new Partition(elements, parts);
    }

    /** Works on a copy in which neighbours are near in memory, as those of a refined TIN are not. */
    private static int[] refinedInOrder(Elements elements, PartitionGoal goal, Progress progress) {
        int[] order = Ordering.alongCurve(elements);
        int[] found = refined(elements.subset(order), goal, progress);
        int[] parts = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            parts[order[i]] = found[i];
        }
        return parts;
    }

    /** Where a tight balance tears a part of one piece of terrain, other first cuts may leave all whole. */
    private static int[] refined(Elements elements, PartitionGoal goal, Progress progress) {
        int[] best = FLOW.cut(elements, goal, progress.step(0, FIRST_CUT_SHARE));
        if (Refinement.improve(elements, best, goal.limit(), progress.step(FIRST_CUT_SHARE, 1))
                || elements.arity < 3
                || elements.weigh(elements.pieces(new int[best.length])).length > 1) {
            return best;
        }
        for (Partitioner start : List.of(KD, GEOMETRIC)) {
            int[] other = start.cut(elements, goal, progress.step(1, 1));
            if (Refinement.improve(elements, other, goal.limit(), progress.step(1, 1))) {
                return other;
            }
        }
        return best;
    }

    private int[] cut(Elements elements, PartitionGoal goal, Progress progress) {
        return RecursiveBisection.partition(elements, goal, bisector(), progress);
    }

    /** How this method cuts in two. The planar separator does not, and flow stands in for it. */
    Bisector bisector() {
        return switch (this) {
            case GEOMETRIC -> SphereBisector::bisect;
            case KD -> Bisector::acrossLongestSide;
            case AUTO, FLOW, SEPARATOR -> InertialFlow::bisect;
        };
    }
}
