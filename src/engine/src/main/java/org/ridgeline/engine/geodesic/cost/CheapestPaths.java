package org.ridgeline.engine.geodesic.cost;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.front.FrontQuery;

/**
 * The cheapest paths from the nearest source. A {@link CostMarching} finds what every place on the way costs, which guides a
 * fine {@link SteinerSearch} from the targets back along a narrow band. So a path is a real line with its own cost.
 */
public final class CheapestPaths {
    /** The band is narrow, so its search can afford this many times the points of one that goes everywhere. */
    private static final int FINER = Integer.getInteger("finer", 4);

    private final FrontQuery query;
    private final CostMarching front;
    private final TravelCost travel;
    private final int pointsPerEdge;
    private final Progress progress;
    private @Nullable SteinerSearch unguided;

    public CheapestPaths(FrontQuery query, TravelCost travel, int pointsPerEdge, Progress progress) {
        front = CostMarching.solve(query, travel, progress.step(0, 0.9));
        this.query = query;
        this.travel = travel;
        this.pointsPerEdge = pointsPerEdge;
        this.progress = progress.step(0.9, 1);
    }

    /** The path to the nearest of some targets; empty if there is no way. */
    public Optional<CostPath> to(int... targets) {
        int[] reached = Arrays.stream(targets).filter(target -> Double.isFinite(front.atTarget(target))).toArray();
        Optional<CostPath> guided = reached.length == 0 ? Optional.empty() : guidedTo(reached);
        // A friction raster may have gaps that no edge leads through.
        return guided.isEmpty() && (reached.length > 0 || travel.friction().hasGaps()) ? nearest(unguided(), Arrays.stream(targets)) : guided;
    }

    private Optional<CostPath> guidedTo(int[] targets) {
        int points = Math.max(1, Math.min(FINER * pointsPerEdge, SteinerNodes.most(front.mesh)));
        FrontQuery backwards = FrontQuery.toTargets(front.targets.only(targets), front.sources);
        SteinerSearch search = SteinerSearch.guidedBy(front, backwards, travel.reversed(), points, progress);
        return nearest(search, IntStream.range(0, front.sources.size())).map(CostPath::reversed);
    }

    private SteinerSearch unguided() {
        if (unguided == null) {
            unguided = SteinerSearch.solve(query, travel, pointsPerEdge, progress);
        }
        return unguided;
    }

    private static Optional<CostPath> nearest(SteinerSearch search, IntStream targets) {
        return targets.boxed()
                .filter(target -> Double.isFinite(search.atTarget(target)))
                .min(Comparator.comparingDouble(search::atTarget))
                .map(search::walkTo);
    }
}
