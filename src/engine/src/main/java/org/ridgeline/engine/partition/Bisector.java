package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Cuts a set of elements in two. */
@FunctionalInterface
interface Bisector {
    /** What the first side should weigh: at best {@code aim}, and from {@code least} to {@code most}. */
    record Window(double least, double aim, double most) {
        /** How far a weight is outside. */
        double miss(double weight) {
            return Math.max(0, Math.max(least - weight, weight - most));
        }
    }

    /** Reorders the members so that one side comes first, and returns its size. */
    int bisect(Elements elements, int[] members, Window window);

    /** The cut of a kd-tree: across the longest side of the centres' bounding box. */
    static int acrossLongestSide(Elements elements, int[] members, Window window) {
        double[] keys = IntStream.range(0, elements.dimension())
                .mapToObj(axis -> elements.centres(members, axis))
                .max(Comparator.comparingDouble(Bisector::spread))
                .orElseThrow();
        System.arraycopy(Ordering.byKey(members, keys), 0, members, 0, members.length);
        return Ordering.prefix(elements, members, window.aim());
    }

    private static double spread(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
