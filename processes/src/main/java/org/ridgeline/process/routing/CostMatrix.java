package org.ridgeline.process.routing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.process.features.ResultTable;

/** The costs from sources to targets, by blocks of rows, so that a large matrix is never held whole. */
public final class CostMatrix {
    private static final int BLOCK_CELLS = 4_000_000;

    private final RouteIndex index;
    private final List<SnappedPoint> sources;
    private final List<SnappedPoint> targets;
    private final ScratchPool<Function<TripEnd, double[]>> rows;
    private final int blockRows;
    private int firstRow;
    private List<double[]> block = List.of();

    public CostMatrix(PreparedRoads roads, List<SnappedPoint> sources, List<SnappedPoint> targets) {
        this.sources = sources;
        this.targets = targets;
        index = roads.index();
        rows = new ScratchPool<>(index.matrixTo(targets.stream()
                .flatMap(point -> point.snaps().stream())
                .map(snap -> index.entering(snap.place()))
                .toList())::rows);
        blockRows = Math.max(Parallel.threads(), BLOCK_CELLS / targets.size());
    }

    /** Computes the block that starts at a row. */
    public synchronized CostMatrix load(int row, Progress progress) {
        block = Parallel.map(
                sources.subList(row, Math.min(sources.size(), row + blockRows)),
                progress,
                (source, own) -> costsFrom(source));
        firstRow = row;
        return this;
    }

    /** A pair's row of the result: no geometry, the cost and the status. */
    public synchronized @Nullable Object[] row(int source, int target) {
        if (source < firstRow || source >= firstRow + block.size()) {
            load(source, Progress.NONE);
        }
        double cost = block.get(source - firstRow)[target];
        return ResultTable.row(
                null,
                Double.isFinite(cost) ? cost : null,
                SnappedPoint.statusOf(List.of(sources.get(source), targets.get(target)), cost));
    }

    /** Each pair takes the nearest places between which there is a way, as a route does. */
    private double[] costsFrom(SnappedPoint source) {
        double[] costs = new double[targets.size()];
        double[] snapped = new double[targets.size()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        Arrays.fill(snapped, Double.POSITIVE_INFINITY);
        for (Snapper.Snap from : source.snaps()) {
            double[] viaNodes = rows.call(row -> row.apply(index.leaving(from.place())));
            for (int target = 0, column = 0; target < costs.length; target++) {
                for (Snapper.Snap to : targets.get(target).snaps()) {
                    double cost = Math.min(viaNodes[column++], index.alongEdge(from.place(), to.place()));
                    if (Double.isFinite(cost) && from.distance() + to.distance() < snapped[target]) {
                        snapped[target] = from.distance() + to.distance();
                        costs[target] = cost;
                    }
                }
            }
        }
        return costs;
    }
}
