package org.ridgeline.engine.partition;

import java.util.stream.IntStream;
import org.ridgeline.engine.BadInputException;

/**
 * What a partition should be.
 *
 * @param limit the most that a part should weigh
 * @param limitRules whether the limit must hold and the number of parts may change, rather than the reverse
 * @param root the node at which a breadth-first search starts
 */
public record PartitionGoal(int parts, double limit, boolean limitRules, int root) {
    /** Exactly so many parts, none heavier than the mean by more than a share, as far as whole elements allow. */
    public static PartitionGoal ofParts(Elements elements, int parts, double imbalance) {
        if (parts < 1 || parts > elements.count()) {
            throw new BadInputException("`parts` is " + parts + ", but must be from 1 to " + elements.count()
                    + ", the number of " + (elements.arity == 2 ? "lines between junctions." : "triangles."));
        }
        if (heaviest(elements) == 0) {
            throw new BadInputException("All weights are 0, so there is nothing to balance.");
        }
        double mean = elements.weightOf(elements.all()) / parts;
        boolean whole = IntStream.range(0, elements.count())
                .allMatch(element -> elements.weight(element) == Math.rint(elements.weight(element)));
        double limit = whole ? Math.max(Math.ceil(mean), Math.floor(mean * (1 + imbalance))) : mean * (1 + imbalance);
        return new PartitionGoal(parts, Math.max(limit, heaviest(elements)), false, 0);
    }

    /** An r-division: few parts, none heavier than a size. They aim to be lighter by a share, which leaves room to cut. */
    public static PartitionGoal ofSize(Elements elements, double maxSize, double imbalance) {
        if (heaviest(elements) > maxSize) {
            throw new BadInputException(
                    "`maxSize` is " + maxSize + ", but one element alone weighs " + heaviest(elements) + ".");
        }
        double total = elements.weightOf(elements.all());
        return new PartitionGoal(
                total <= maxSize ? 1 : (int) Math.min(elements.count(), Math.ceil(total * (1 + imbalance) / maxSize)),
                maxSize,
                true,
                0);
    }

    public PartitionGoal rootedAt(int node) {
        return new PartitionGoal(parts, limit, limitRules, node);
    }

    private static double heaviest(Elements elements) {
        return IntStream.range(0, elements.count())
                .mapToDouble(elements::weight)
                .max()
                .orElse(0);
    }
}
