package org.ridgeline.process.geodesic;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.cost.CostPath;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.PairColumns;
import org.ridgeline.process.sites.PairInputs;
import org.ridgeline.process.sites.Pairing;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;
import org.ridgeline.process.sites.Status;

/** Paths between pairs of points, as rows. Each source's front serves all its targets, and sources run in parallel. */
public final class PathTable {

    private final Layer sourceLayer;
    private final Layer targetLayer;
    private final List<Site> sourceSites;
    private final List<Site> targetSites;
    private final Pairing pairs;

    /** Solves a query, and gives the way to each target that it reached. */
    @FunctionalInterface
    public interface Search {
        IntFunction<Optional<CostPath>> solve(FrontQuery query, Progress progress);
    }

    public PathTable(PairInputs inputs, Frame frame, Run run) {
        sourceLayer = inputs.sourceLayer();
        targetLayer = inputs.targetLayer();
        sourceSites = Site.readPoints(sourceLayer, frame, run);
        targetSites = Site.readPoints(targetLayer, frame, run);
        pairs = Pairing.of(inputs.pairing(), "sources", sourceSites.size(), targetSites.size(), Limit.PAIRS);
        run.report("pairs", pairs.count());
    }

    /** The sources and then the targets. */
    public List<Site> sites() {
        return Stream.concat(sourceSites.stream(), targetSites.stream()).toList();
    }

    /** The result, with a field for each measure in order. Paths that cost more than the limit are out of range. */
    public SimpleFeatureCollection solve(
            String name,
            WalkableGround ground,
            double limit,
            Search search,
            List<Map.Entry<String, ToDoubleFunction<CostPath>>> measures,
            Run run) {
        List<PathEnd> sources = ground.place(sourceLayer, sourceSites, "Source", run);
        List<PathEnd> targets = ground.place(targetLayer, targetSites, "Target", run);
        BiFunction<Integer, Progress, List<Outcome>> paths = (i, progress) -> {
            WalkableMesh mesh = ground.meshes().get();
            List<Outcome> found = from(
                    sources.get(i), pairs.byRow() ? targets.subList(i, i + 1) : targets, mesh, limit, search, progress);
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

        PairColumns names = new PairColumns(
                "source", new SiteColumns(sourceLayer, sourceSites), new SiteColumns(targetLayer, targetSites));
        ResultTable table = names.declare(
                ResultTable.withHeights(name, LineString.class, ground.frame().crs()));
        measures.forEach(measure -> table.field(measure.getKey(), Double.class));
        return table.field("status", String.class).of(outcomes.size(), pair -> {
            CostPath walk = outcomes.get(pair).walk;
            @Nullable Object[] row = new Object[measures.size() + 2];
            if (walk != null) {
                row[0] = ground.frame().export(walk.line());
                for (int i = 0; i < measures.size(); i++) {
                    row[i + 1] = measures.get(i).getValue().applyAsDouble(walk);
                }
            }
            row[row.length - 1] = outcomes.get(pair).status;
            return names.insert(sourceSites.get(pairs.first(pair)), targetSites.get(pairs.second(pair)), row);
        });
    }

    private record Outcome(@Nullable CostPath walk, String status) {}

    private static List<Outcome> from(
            PathEnd source, List<PathEnd> targets, WalkableMesh mesh, double limit, Search search, Progress progress) {
        MeshPoints start = new MeshPoints(mesh);
        if (source.addTo(start) == HalfEdges.NONE) {
            return Collections.nCopies(targets.size(), new Outcome(null, source.status()));
        }
        MeshPoints goals = new MeshPoints(mesh);
        int[] spots = targets.stream().mapToInt(target -> target.addTo(goals)).toArray();
        IntFunction<Optional<CostPath>> walks = goals.size() == 0
                ? goal -> Optional.empty()
                : search.solve(FrontQuery.toTargets(start, goals).within(limit), progress);
        Outcome missed = new Outcome(null, Double.isFinite(limit) ? Status.OUT_OF_RANGE : Status.UNREACHABLE);
        return IntStream.range(0, spots.length)
                .mapToObj(i -> {
                    progress.reached(1);
                    return spots[i] == HalfEdges.NONE
                            ? new Outcome(null, targets.get(i).status())
                            : walks.apply(spots[i])
                                    .filter(walk -> walk.cost() <= limit)
                                    .map(walk -> new Outcome(walk, Status.OK))
                                    .orElse(missed);
                })
                .toList();
    }
}
