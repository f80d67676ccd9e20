package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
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
@Definition(
        title = "Route",
        description = "Finds the cheapest routes between points on a road network.",
        family = Family.ROUTING,
        basics = {"network", "index", "profile", "speedField", "onewayField", "via", "changes"},
        alternatives = {RoadInputs.ALTERNATIVES},
        example = {
            Definition.SAMPLE_ROADS,
            "sources" + Definition.SAMPLE_POINTS,
            "targets" + Definition.SAMPLE_POINTS,
            "result=routes.gpkg"
        })
@Output(
        label = "Routes",
        field = "cost",
        unit = {"s", "m", "J/kg", Output.USERS_UNIT},
        style = Style.CLASSES,
        styleField = "source",
        picture = Picture.ROUTES,
        help = "A line per pair, in the order of travel, with its cost, and its length and snap distances in metres.")
@Output(
        name = "legs",
        label = "Legs",
        field = "cost",
        unit = {"s", "m", "J/kg", Output.USERS_UNIT},
        style = Style.CLASSES,
        styleField = "source",
        help = "A line per leg between the via points of each route, with its own cost, length and status.")
public final class RouteProcess {
    public Map<String, Object> execute(
            RequestInputs request,
            PairInputs points,
            @Input(label = "Via points", shapes = "point", onePlace = "A via point", namesRows = false)
                    @Help(
                            "Points to pass, in order. If a point has a field named source, only the routes of the source with that id pass it.")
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
        RouteRows rows = run.step("routes", 1, progress -> RouteRows.find(roads, ends, stops, pairs, progress));
        rows.warnOfFailedLegs(run);
        run.report("pairs", pairs.count());
        return run.finish(rows.routes(), Map.of("legs", rows.legs()));
    }
}
