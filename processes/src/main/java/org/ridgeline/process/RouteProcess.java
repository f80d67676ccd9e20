package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.query.NearestTargets;
import org.ridgeline.process.routing.query.RequestInputs;
import org.ridgeline.process.routing.query.RouteRows;
import org.ridgeline.process.routing.query.SnappedPoint;
import org.ridgeline.process.routing.query.TripEnds;
import org.ridgeline.process.routing.query.TripInputs;
import org.ridgeline.process.routing.query.TripPairs;
import org.ridgeline.process.sites.PairInputs;
import org.ridgeline.process.sites.Pairing;

/** The best routes on a network between pairs of points. */
@DescribeProcess(title = "Route", description = "Finds the cheapest routes between points on a road network.")
@Guide(
        family = Family.ROUTING,
        basics = {"network", "index", "profile", "speedField", "onewayField", "via", "changes"},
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
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "legs",
                type = SimpleFeatureCollection.class,
                description =
                        "A line per leg between the via points of each route, with its own cost, length and status.")
    })
    public Map<String, Object> execute(
            RequestInputs request,
            PairInputs points,
            @Label("Via points")
                    @DescribeParameter(
                            name = "via",
                            min = 0,
                            description =
                                    "Points to pass, in order. One with a field named source is only for the source with that id.")
                    @Nullable
                    SimpleFeatureCollection via,
            TripInputs trips,
            Run run) {
        Integer nearest = trips.nearest();
        if (nearest != null && (via != null || points.pairing().equals("rows"))) {
            throw new BadInputException(
                    "`nearest` chooses the targets, so it goes with neither `via` nor `pairing` rows.");
        }
        PreparedRoads roads = request.open(run);
        TripEnds ends = trips.snap(request, points.sourceLayer(), points.targetLayer(), roads, run);
        List<SnappedPoint> stops =
                via == null ? List.of() : request.snap(new Layer("via", via), "Via", Snapper.Role.PASS, roads, run);
        TripPairs pairs = nearest == null
                ? new TripPairs.Fixed(Pairing.of(
                        points.pairing(),
                        "sources",
                        ends.sources().size(),
                        ends.targets().size(),
                        Limit.PAIRS))
                : run.step(
                        "nearest",
                        0.7,
                        progress -> NearestTargets.find(roads.roads(), ends, nearest, false, Limit.PAIRS, progress));
        RouteRows rows = run.step("routes", 1, progress -> new RouteRows(roads, ends, stops, pairs, progress));
        rows.warnOfFailedLegs(run);
        run.report("pairs", pairs.count());
        return run.finish(rows.routes(), Map.of("legs", rows.legs()));
    }
}
