package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.process.binding.Limit;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Pairing;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.network.Halt;
import org.ridgeline.process.network.Journey;
import org.ridgeline.process.network.RequestInputs;
import org.ridgeline.process.network.RoadMap;
import org.ridgeline.process.paths.PairInputs;
import org.ridgeline.process.terrain.PairColumns;
import org.ridgeline.process.terrain.Site;

/** The best routes on a network between pairs of points. */
@DescribeProcess(title = "Route", description = "Finds the cheapest routes between points on a road network.")
public final class RouteProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description =
                        "A line per pair, in the order of travel, with its cost, and its length and snap distances in metres."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            RequestInputs request,
            PairInputs ends,
            @DescribeParameter(
                            name = "via",
                            min = 0,
                            description =
                                    "Points to pass, in order. One with a field named source is only for the source with that id.")
                    @Nullable
                    SimpleFeatureCollection via,
            Run run) {
        RoadMap roads = request.open(run);
        List<Halt> sources = request.snap(new Layer("sources", ends.sources()), "Source", roads, run);
        List<Halt> targets = request.snap(new Layer("targets", ends.targets()), "Target", roads, run);
        List<Halt> stops = via == null ? List.of() : request.snap(new Layer("via", via), "Via", roads, run);
        Pairing pairs = Pairing.of(ends.pairing(), "sources", sources.size(), targets.size(), Limit.PAIRS);
        PairColumns names = new PairColumns("source", Halt.sites(sources), Halt.sites(targets));
        List<@Nullable Object[]> rows = run.step(
                "routes",
                1,
                progress -> Parallel.map(pairs.count(), progress, (pair, own) -> {
                    Halt source = sources.get(pairs.first(pair));
                    Halt target = targets.get(pairs.second(pair));
                    List<Halt> halts = Stream.of(
                                    Stream.of(source),
                                    stops.stream().filter(stop -> isFor(stop.site(), source.site())),
                                    Stream.of(target))
                            .flatMap(part -> part)
                            .toList();
                    return names.insert(source.site(), target.site(), Journey.row(halts, roads));
                }));
        run.report("pairs", pairs.count());
        Table table = names.declare(roads.table("route"));
        return run.finish(table.field("cost", Double.class)
                .field("length", Double.class)
                .field("status", String.class)
                .field("snap_from", Double.class)
                .field("snap_to", Double.class)
                .of(rows));
    }

    private static boolean isFor(Site stop, Site source) {
        Object owner =
                stop.layer().find("source").map(field -> field.of(stop.row())).orElse(null);
        return owner == null || Layer.asId(owner).equals(source.row().id());
    }
}
