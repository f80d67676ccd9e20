package org.ridgeline.engine.routing.hierarchy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.TripEnd;

/**
 * Many-to-many costs in a hierarchy (Knopp, Sanders, Schultes, Schulz and Wagner, 2007). Each target searches upward once, and
 * leaves its cost in a bucket at each ancestor. A source does so too, and scans the buckets that it passes. A row costs
 * one upward search and at most the tree's height per target.
 */
final class BucketMatrix implements RouteIndex.Matrix {
    private final CustomizedHierarchy index;
    private final boolean forwards;
    private final int width;
    private final int[] firstEntry;
    private final int[] entryTargets;
    private final double[] entryCosts;

    /** Unless it is forwards, trips run from the targets. */
    BucketMatrix(CustomizedHierarchy index, List<TripEnd> targets, boolean forwards) {
        this.index = index;
        this.forwards = forwards;
        width = targets.size();
        IntList ranks = new IntList();
        IntList owners = new IntList();
        DoubleList costs = new DoubleList();
        UpwardSearch search = new UpwardSearch(index, !forwards);
        for (int target = 0; target < width; target++) {
            search.searchFrom(targets.get(target));
            for (int depth = 0; depth <= search.deepest; depth++) {
                ranks.add(search.ranks[depth]);
                owners.add(target);
                costs.add(search.costs[depth]);
            }
        }
        Incidence buckets = Incidence.uniform(ranks.toArray(), 1).inverse(index.graph.nodeCount());
        firstEntry = buckets.first();
        entryTargets = Arrays.stream(buckets.items()).map(owners::get).toArray();
        entryCosts = Arrays.stream(buckets.items()).mapToDouble(costs::get).toArray();
    }

    @Override
    public Function<TripEnd, double[]> rows() {
        UpwardSearch search = new UpwardSearch(index, forwards);
        return source -> {
            search.searchFrom(source);
            double[] row = new double[width];
            Arrays.fill(row, Double.POSITIVE_INFINITY);
            for (int depth = 0; depth <= search.deepest; depth++) {
                scan(search.ranks[depth], search.costs[depth], row);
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
