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
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RequestInputs;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.SnappedPoint;
import org.ridgeline.process.routing.ViaRoute;
import org.ridgeline.process.sites.PairColumns;
import org.ridgeline.process.sites.PairInputs;
import org.ridgeline.process.sites.Pairing;
import org.ridgeline.process.sites.Site;

/** The best routes on a network between pairs of points. */
@DescribeProcess(title = "Route", description = "Finds the cheapest routes between points on a road network.")
@Guide(
        family = Family.ROUTING,
        basics = {"network", "index", "speedField", "onewayField", "via", "changes"},
        alternatives = {RoadInputs.ALTERNATIVES},
        example = {
            Guide.SAMPLE_ROADS,
            "sources" + Guide.SAMPLE_POINTS,
            "targets" + Guide.SAMPLE_POINTS,
            "result=routes.gpkg"
        })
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
            @Label("Via points")
                    @DescribeParameter(
                            name = "via",
                            min = 0,
                            description =
                                    "Points to pass, in order. One with a field named source is only for the source with that id.")
                    @Nullable
                    SimpleFeatureCollection via,
            Run run) {
        PreparedRoads roads = request.open(run);
        List<SnappedPoint> sources = request.snap(ends.sourceLayer(), "Source", roads, run);
        List<SnappedPoint> targets = request.snap(ends.targetLayer(), "Target", roads, run);
        List<SnappedPoint> stops = via == null ? List.of() : request.snap(new Layer("via", via), "Via", roads, run);
        Pairing pairs = Pairing.of(ends.pairing(), "sources", sources.size(), targets.size(), Limit.PAIRS);
        PairColumns names = new PairColumns(
                "source",
                SnappedPoint.columns(ends.sourceLayer(), sources),
                SnappedPoint.columns(ends.targetLayer(), targets));
        List<@Nullable Object[]> rows = run.step(
                "routes",
                1,
                progress -> Parallel.map(pairs.count(), progress, (pair, own) -> {
                    SnappedPoint source = sources.get(pairs.first(pair));
                    SnappedPoint target = targets.get(pairs.second(pair));
                    List<SnappedPoint> points = Stream.of(
                                    Stream.of(source),
                                    stops.stream().filter(stop -> isFor(stop.site(), source.site())),
                                    Stream.of(target))
                            .flatMap(part -> part)
                            .toList();
                    return names.insert(source.site(), target.site(), ViaRoute.row(points, roads));
                }));
        run.report("pairs", pairs.count());
        ResultTable table = names.declare(roads.table("route"));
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
