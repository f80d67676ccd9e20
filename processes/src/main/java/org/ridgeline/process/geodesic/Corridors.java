package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.contour.Zones;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.CellDistances;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.sites.Status;

/**
 * The ground on nearly best paths. The best path through a point costs what getting there from the source does, and
 * then from there to the target. So each source needs one front, and each target one that runs against the walk.
 */
public final class Corridors {
    private final PlacePairs places;
    private final WalkableGround ground;
    private final WalkableMesh mesh;
    private final CellLayout layout;
    private final CellDistances cells;
    private final List<End> sources;
    private final List<End> targets;

    /** A source or target, its numbers among the points that all fronts measure, and its own field. */
    private record End(PathEnd end, int[] points, CostField field) {
        double costOf(End other) {
            return Arrays.stream(other.points)
                    .mapToDouble(field::atTarget)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    public Corridors(PlacePairs places, WalkableGround ground, CellLayout layout, Run run) {
        this.places = places;
        this.ground = ground;
        this.layout = layout;
        mesh = ground.meshes().get();
        cells = new CellDistances(mesh, layout.columns(), layout.rows(), layout.placement(ground.frame()));
        int count = places.sources().size();
        List<PathEnd> ends = new ArrayList<>(ground.place(places.sourceLayer(), places.sources(), "Source", run));
        ends.addAll(ground.place(places.targetLayer(), places.targets(), "Target", run));
        List<int[]> points =
                ends.stream().map(end -> end.addTo(cells.targets())).toList();
        List<End> solved = run.step(
                "costs",
                0.8,
                progress -> Parallel.map(
                        ends.size(),
                        progress,
                        (i, own) -> new End(
                                ends.get(i),
                                points.get(i),
                                spread(
                                        ends.get(i),
                                        i < count
                                                ? ground.cost()
                                                : ground.cost().reversed(),
                                        own))));
        sources = solved.subList(0, count);
        targets = solved.subList(count, solved.size());
    }

    /** What it keeps for each vertex, with so many sources and targets. */
    public static double bytesPerVertex(int ends) {
        return CostMarching.BYTES_PER_VERTEX
                        * Math.min(ends, Runtime.getRuntime().availableProcessors())
                + 2.0 * Double.BYTES * ends;
    }

    /** A polygon for each pair, of the ground on paths that are at most a share dearer than its best. */
    public SimpleFeatureCollection polygons(double slack, Run run) {
        int count = places.pairs().count();
        List<@Nullable Object[]> rows = run.step(
                "polygons",
                1,
                progress -> IntStream.range(0, count)
                        .mapToObj(pair -> {
                            progress.reached((double) pair / count);
                            return row(pair, slack);
                        })
                        .toList());
        return places.table(
                ResultTable.flat("corridor", MultiPolygon.class, ground.frame().crs()),
                List.of("cost", "area"),
                List.of(),
                rows::get);
    }

    /** The least excess of each cell, among all pairs. */
    public GridCoverage2D excess() {
        List<CostField> pairs = IntStream.range(0, places.pairs().count())
                .filter(pair -> best(pair) > 0 && Double.isFinite(best(pair)))
                .mapToObj(this::excess)
                .toList();
        CostField least = new CostField(
                mesh,
                vertex -> least(pairs, CostField::vertices, vertex),
                cell -> least(pairs, CostField::targets, cell));
        return new DistanceRaster(least, cells, layout, Double.POSITIVE_INFINITY).coverage("excess", ground.frame());
    }

    private CostField spread(PathEnd end, TravelCost travel, Progress progress) {
        Sources start = new Sources(List.of(end), mesh);
        return end.points().isEmpty()
                ? new CostField(mesh, vertex -> Double.POSITIVE_INFINITY, target -> Double.POSITIVE_INFINITY)
                : start.field(CostMarching.solve(start.toAll(cells.targets()), travel, progress));
    }

    private @Nullable Object[] row(int pair, double slack) {
        double best = best(pair);
        if (Double.isInfinite(best)) {
            String status = Stream.of(source(pair), target(pair))
                    .map(end -> end.end.status())
                    .filter(own -> !own.equals(Status.OK))
                    .findFirst()
                    .orElse(Status.UNREACHABLE);
            return ResultTable.row(null, null, null, status);
        }
        MultiPolygon area = best == 0
                ? Shapes.FACTORY.createMultiPolygon()
                : Zones.of(excess(pair), slack).get(0);
        return ResultTable.row(
                ground.frame().export(area),
                best,
                area.getArea(),
                area.isEmpty() && best > 0 ? "tooNarrow" : Status.OK);
    }

    /** The two fronts differ by their errors. The dearer keeps both ends in the corridor. */
    private double best(int pair) {
        double cost = Math.max(source(pair).costOf(target(pair)), target(pair).costOf(source(pair)));
        return Double.isFinite(cost)
                        && source(pair).end.place().meets(target(pair).end.place())
                ? 0
                : cost;
    }

    private CostField excess(int pair) {
        double best = best(pair);
        return source(pair)
                .field
                .with(target(pair).field, (there, onwards) -> Math.max(0, (there + onwards) / best - 1));
    }

    private End source(int pair) {
        return sources.get(places.pairs().first(pair));
    }

    private End target(int pair) {
        return targets.get(places.pairs().second(pair));
    }

    private static double least(List<CostField> fields, Function<CostField, IntToDoubleFunction> values, int at) {
        double least = Double.POSITIVE_INFINITY;
        for (CostField field : fields) {
            least = Math.min(least, values.apply(field).applyAsDouble(at));
        }
        return least;
    }
}
