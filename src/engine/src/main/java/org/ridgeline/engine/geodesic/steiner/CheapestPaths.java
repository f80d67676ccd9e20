package org.ridgeline.engine.geodesic.steiner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.FrontQuery;

/**
 * The cheapest paths from the nearest source. A {@link CostMarching} finds what every place on the way costs, which guides
 * a fine {@link SteinerSearch} from the targets back along a narrow band. So a path is a real line with its own cost.
 * The guide can miss a ledge between vertices, so where there is little ground, the fine search tries it all.
 */
public final class CheapestPaths {
    /** With more points per edge than this, the caller would rather wait than miss a ledge. */
    public static final int USUAL_POINTS = 4;

    /** The front's costs count for a little more than they say, or all ways that are nearly as good would be tried. */
    private static final double TRUST = 1.01;

    /** A search over little ground can afford this many times the points of one that goes everywhere. */
    private static final int FINER = 4;

    /** Little ground has so many vertices for each target, and so many at most. */
    private static final int FEW_PER_TARGET = 6_000;

    private static final int FEW = 30_000;

    private final FrontQuery query;
    private final CostMarching front;
    private final TravelCost travel;
    private final int points;
    private final int finePoints;
    private final boolean isLittle;
    private final Progress progress;
    private @Nullable SteinerSearch unguided;

    public CheapestPaths(FrontQuery query, TravelCost travel, int pointsPerEdge, Progress progress) {
        front = CostMarching.solve(query, travel, progress.step(0, 0.6));
        this.query = query;
        this.travel = travel;
        this.progress = progress.step(0.6, 1);
        points = pointsPerEdge;
        finePoints = Math.max(
                1, Math.min(Math.max(points, FINER * Math.min(points, USUAL_POINTS)), SteinerNodes.most(front.mesh)));
        isLittle = front.verticesReached() <= Math.min(FEW, (long) FEW_PER_TARGET * front.targets.size());
    }

    /** The path to the nearest of some targets; empty if there is no way. */
    public Optional<CostPath> to(int... targets) {
        int[] reached = Arrays.stream(targets)
                .filter(target -> Double.isFinite(front.atTarget(target)))
                .toArray();
        // A friction raster may have gaps that no edge leads through.
        if (reached.length == 0 && !travel.friction().hasGaps()) {
            return Optional.empty();
        }
        Optional<CostPath> guided = isLittle || reached.length == 0 ? Optional.empty() : guidedTo(reached);
        return guided.isPresent() && points <= USUAL_POINTS
                ? guided
                : Stream.concat(guided.stream(), nearest(unguided(), Arrays.stream(targets)).stream())
                        .min(Comparator.comparingDouble(CostPath::cost));
    }

    private Optional<CostPath> guidedTo(int[] targets) {
        FrontQuery backwards = FrontQuery.toTargets(front.targets.only(targets), front.sources);
        SteinerSearch search = SteinerSearch.guidedBy(
                vertex -> TRUST * front.atVertex(vertex), backwards, travel.reversed(), finePoints, progress);
        return nearest(search, IntStream.range(0, front.sources.size())).map(CostPath::reversed);
    }

    private SteinerSearch unguided() {
        if (unguided == null) {
            unguided = SteinerSearch.solve(query, travel, isLittle ? finePoints : points, progress);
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
