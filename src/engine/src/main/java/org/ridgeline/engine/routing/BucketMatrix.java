package org.ridgeline.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;

/**
 * Many-to-many costs in a hierarchy (Knopp, Sanders, Schultes, Schulz and Wagner, 2007). Each target climbs once, and
 * leaves its cost in a bucket at each ancestor. A source climbs once, and scans the buckets that it passes. A row costs
 * one climb and at most the tree's height per target.
 */
final class BucketMatrix implements RouteIndex.Matrix {
    private final CustomizedHierarchy index;
    private final int width;
    private final int[] firstEntry;
    private final int[] entryTargets;
    private final double[] entryCosts;

    BucketMatrix(CustomizedHierarchy index, List<Access> targets) {
        this.index = index;
        width = targets.size();
        IntList ranks = new IntList();
        IntList owners = new IntList();
        DoubleList costs = new DoubleList();
        Climb climb = new Climb(index, false);
        for (int target = 0; target < width; target++) {
            climb.climbFrom(targets.get(target));
            for (int depth = 0; depth <= climb.deepest; depth++) {
                ranks.add(climb.ranks[depth]);
                owners.add(target);
                costs.add(climb.costs[depth]);
            }
        }
        Incidence buckets = Incidence.uniform(ranks.toArray(), 1).inverse(index.graph.nodeCount());
        firstEntry = buckets.first();
        entryTargets = Arrays.stream(buckets.items()).map(owners::get).toArray();
        entryCosts = Arrays.stream(buckets.items()).mapToDouble(costs::get).toArray();
    }

    @Override
    public Function<Access, double[]> rows() {
        Climb climb = new Climb(index, true);
        return source -> {
            climb.climbFrom(source);
            double[] row = new double[width];
            Arrays.fill(row, Double.POSITIVE_INFINITY);
            for (int depth = 0; depth <= climb.deepest; depth++) {
                scan(climb.ranks[depth], climb.costs[depth], row);
            }
            return row;
        };
    }

    private void scan(int rank, double cost, double[] row) {
        for (int entry = firstEntry[rank]; entry < firstEntry[rank + 1]; entry++) {
            row[entryTargets[entry]] = Math.min(row[entryTargets[entry]], cost + entryCosts[entry]);
        }
    }
}
