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
 * The cheapest paths from the nearest source. A {@link CostMarching} finds what every place on the way costs, which keeps
 * a fine {@link SteinerSearch} from the targets back to a {@link Shortlist} of ways. So a path is a real line with its own cost.
 * The guide can miss a ledge between vertices, so where there is little ground, the fine search tries it all.
 */
public final class CheapestPaths {
    /** With more points per edge than this, the caller would rather wait than miss a ledge. */
    public static final int USUAL_POINTS = 4;

    /** What a search over little ground can afford. */
    private static final PointSpacing FINE = new PointSpacing(12, 50, 64);

    /** The share of a walk by which the guide may overrate a way. One missed ledge can make all of that, anywhere. */
    private static final double DOUBT = 0.03;

    /** Length alone has no grade to keep to, and no ledges to miss. */
    private static final PointSpacing FINE_FOR_LENGTH = PointSpacing.even(16);

    private static final double DOUBT_OF_LENGTH = 0.003;

    /** Little ground has so many vertices for each target, and so many at most. */
    private static final int FEW_PER_TARGET = 6_000;

    private static final int FEW = 30_000;

    private final FrontQuery query;
    private final CostMarching front;
    private final TravelCost travel;
    private final int points;
    private final PointSpacing fine;
    private final boolean isLittle;
    private final Progress progress;
    private @Nullable SteinerSearch unguided;

    public CheapestPaths(FrontQuery query, TravelCost travel, int pointsPerEdge, Progress progress) {
        front = CostMarching.solve(query, travel, progress.step(0, 0.6));
        this.query = query;
        this.travel = travel;
        this.progress = progress.step(0.6, 1);
        points = pointsPerEdge;
        fine = (travel.isLength() ? FINE_FOR_LENGTH : FINE).scaled(Math.min(1, (double) points / USUAL_POINTS), points);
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
        Shortlist shortlist =
                new Shortlist(front::atVertex, front.verticesReached(), travel.isLength() ? DOUBT_OF_LENGTH : DOUBT);
        SteinerSearch search = SteinerSearch.solve(backwards, travel.reversed(), fine, shortlist, progress);
        return nearest(search, IntStream.range(0, front.sources.size())).map(CostPath::reversed);
    }

    private SteinerSearch unguided() {
        if (unguided == null) {
            unguided = SteinerSearch.solve(query, travel, isLittle ? fine : PointSpacing.even(points), null, progress);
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
