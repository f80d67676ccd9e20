package org.ridgeline.process.geodesic;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.Status;

/** Paths between pairs of places, as rows. Each source's front serves all its targets, and sources run in parallel. */
public final class PathTable {
    /** A line of two equal points would not be valid. */
    private static final Outcome NO_DISTANCE =
            new Outcome(CostPath.along(Shapes.FACTORY.createLineString()), Status.OK);

    private final PlacePairs places;
    private final WalkableGround ground;
    private final double limit;
    private final Search search;

    /** Solves a query, and gives the way to the nearest of any of its targets, if it has reached one. */
    @FunctionalInterface
    public interface Search {
        Function<int[], Optional<CostPath>> solve(FrontQuery query, Progress progress);
    }

    private record Outcome(@Nullable CostPath walk, String status) {}

    /** Paths that cost more than the limit are out of range. */
    public PathTable(PlacePairs places, WalkableGround ground, double limit, Search search) {
        this.places = places;
        this.ground = ground;
        this.limit = limit;
        this.search = search;
    }

    /** The result, with a field for each measure in order. */
    public SimpleFeatureCollection solve(
            String name, List<Map.Entry<String, ToDoubleFunction<CostPath>>> measures, Run run) {
        List<PathEnd> sources = ground.place(places.sourceLayer(), places.sources(), "Source", run);
        List<PathEnd> targets = ground.place(places.targetLayer(), places.targets(), "Target", run);
        BiFunction<Integer, Progress, List<Outcome>> paths = (i, progress) -> {
            WalkableMesh mesh = ground.meshes().get();
            List<Outcome> found =
                    from(sources.get(i), places.pairs().byRow() ? targets.subList(i, i + 1) : targets, mesh, progress);
            ground.report(mesh.streaming(), run);
            return found;
        };
        int count = sources.size();
        // Streamed searches take turns, as each may use all the memory that there is.
        List<Outcome> outcomes = run
                .step(
                        "paths",
                        1,
                        progress -> ground.isStreamed()
                                ? IntStream.range(0, count)
                                        .mapToObj(i ->
                                                paths.apply(i, progress.step((double) i / count, (i + 1.0) / count)))
                                        .toList()
                                : Parallel.map(count, progress, paths))
                .stream()
                .flatMap(List::stream)
                .toList();
        run.report(
                "pathsFound",
                outcomes.stream().filter(outcome -> outcome.walk != null).count());
        Frame frame = ground.frame();
        return places.table(
                ResultTable.withHeights(name, LineString.class, frame.crs()),
                measures.stream().map(Map.Entry::getKey).toList(),
                pair -> row(outcomes.get(pair), measures, frame));
    }

    private static @Nullable Object[] row(
            Outcome outcome, List<Map.Entry<String, ToDoubleFunction<CostPath>>> measures, Frame frame) {
        @Nullable Object[] row = new Object[measures.size() + 2];
        if (outcome.walk != null) {
            row[0] = frame.export(outcome.walk.line());
            for (int i = 0; i < measures.size(); i++) {
                row[i + 1] = measures.get(i).getValue().applyAsDouble(outcome.walk);
            }
        }
        row[row.length - 1] = outcome.status;
        return row;
    }

    private List<Outcome> from(PathEnd source, List<PathEnd> targets, WalkableMesh mesh, Progress progress) {
        MeshPoints starts = new MeshPoints(mesh);
        if (source.addTo(starts).length == 0) {
            return Collections.nCopies(targets.size(), new Outcome(null, source.status()));
        }
        MeshPoints goals = new MeshPoints(mesh);
        List<int[]> numbers =
                targets.stream().map(target -> target.addTo(goals)).toList();
        Function<int[], Optional<CostPath>> walks = goals.size() == 0
                ? goal -> Optional.empty()
                : search.solve(FrontQuery.toTargets(starts, goals).within(limit), progress);
        return IntStream.range(0, targets.size())
                .mapToObj(i -> {
                    progress.reached(1);
                    return numbers.get(i).length == 0
                            ? new Outcome(null, targets.get(i).status())
                            : source.place().meets(targets.get(i).place())
                                    ? NO_DISTANCE
                                    : outcomeOf(walks.apply(numbers.get(i)));
                })
                .toList();
    }

    private Outcome outcomeOf(Optional<CostPath> found) {
        return found.filter(walk -> walk.cost() <= limit)
                .map(walk -> walk.cost() == 0
                                || walk.length() <= Tolerances.ON_SURFACE && walk.cost() < Tolerances.SHORTEST_LEG
                        ? NO_DISTANCE
                        : new Outcome(walk, Status.OK))
                .orElse(new Outcome(null, Double.isFinite(limit) ? Status.OUT_OF_RANGE : Status.UNREACHABLE));
    }
}
