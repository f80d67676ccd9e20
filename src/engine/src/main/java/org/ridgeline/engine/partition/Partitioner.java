package org.ridgeline.engine.partition;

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

    public Partition partition(Elements elements, Goal goal, Progress progress) {
        int[] parts;
        if (this == SEPARATOR) {
            parts = PlanarSeparator.partition(elements, goal, progress);
        } else {
            parts = RecursiveBisection.partition(
                    elements, goal, bisector(), progress.step(0, this == AUTO ? FIRST_CUT_SHARE : 1));
        }
        if (this == AUTO) {
            Refinement.improve(elements, parts, goal.limit(), progress.step(FIRST_CUT_SHARE, 1));
        }
        if (goal.limitRules()) {
            RecursiveBisection.splitHeavy(elements, parts, goal.limit(), bisector());
        }
        return new Partition(elements, parts);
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
