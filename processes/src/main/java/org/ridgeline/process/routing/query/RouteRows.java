package org.ridgeline.process.routing.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.routing.PreparedRoads;

/** The routes of some pairs, and the two layers that show them. */
public final class RouteRows {
    private final PreparedRoads roads;
    private final TripEnds ends;
    private final List<SnappedPoint> stops;
    private final TripPairs pairs;
    private final List<ViaRoute> routes;

    private RouteRows(
            PreparedRoads roads, TripEnds ends, List<SnappedPoint> stops, TripPairs pairs, List<ViaRoute> routes) {
        this.roads = roads;
        this.ends = ends;
        this.stops = stops;
        this.pairs = pairs;
        this.routes = routes;
    }

    /** Finds the routes. Each passes those of the stops that are for its source. */
    public static RouteRows find(
            PreparedRoads roads, TripEnds ends, List<SnappedPoint> stops, TripPairs pairs, Progress progress) {
        List<Optional<Object>> owners = stops.stream()
                .map(SnappedPoint::site)
                .map(stop -> stop.layer()
                        .find("source")
                        .map(field -> field.of(stop.row()))
                        .map(Layer::asId))
                .toList();
        List<ViaRoute> routes = Parallel.map(pairs.count(), progress, (pair, own) -> {
            List<SnappedPoint> points = new ArrayList<>(ends.of(pairs, pair));
            Object source = Layer.asId(points.get(0).site().row().id());
            if (!ends.forwards()) {
                Collections.reverse(points);
            }
            points.addAll(
                    1,
                    IntStream.range(0, stops.size())
                            .filter(stop -> owners.get(stop).orElse(source).equals(source))
                            .mapToObj(stops::get)
                            .toList());
            return ViaRoute.through(points, roads);
        });
        return new RouteRows(roads, ends, stops, pairs, routes);
    }

    public void warnOfFailedLegs(Run run) {
        SkippedFeatures failed = new SkippedFeatures("Route", "it has no line");
        for (int pair = 0; pair < routes.size() && !stops.isEmpty(); pair++) {
            List<SnappedPoint> points = ends.of(pairs, pair);
            ViaRoute route = routes.get(pair);
            route.firstFailure()
                    .ifPresent(leg -> failed.add(
                            "from " + points.get(0).site().label() + " to "
                                    + points.get(1).site().label(),
                            "finds no way on its leg " + (route.legs().indexOf(leg) + 1) + ", from " + leg.name()));
        }
        failed.warn(run);
    }

    public SimpleFeatureCollection routes() {
        ResultTable table = measures(ends.declare(roads.table("route"), pairs));
        return (stops.isEmpty() ? table : table.field("failed_leg", String.class)).of(routes.size(), pair -> {
            ViaRoute route = routes.get(pair);
            List<SnappedPoint> points = new ArrayList<>(route.points());
            if (!ends.forwards()) {
                Collections.reverse(points);
            }
            List<@Nullable Object> values = measures(points, route.cost(), route.length());
            if (!stops.isEmpty()) {
                values.add(route.firstFailure().map(ViaRoute.Leg::name).orElse(null));
            }
            return ends.row(pairs, pair, Double.isFinite(route.cost()) ? route.line() : null, values);
        });
    }

    public SimpleFeatureCollection legs() {
        IntList owners = new IntList();
        IntList numbers = new IntList();
        for (int pair = 0; pair < routes.size(); pair++) {
            for (int leg = 0; leg < routes.get(pair).legs().size(); leg++) {
                owners.add(pair);
                numbers.add(leg);
            }
        }
        ResultTable table = ends.declare(roads.table("legs"), pairs)
                .field("leg", Integer.class)
                .field("from", String.class)
                .field("to", String.class);
        return measures(table).of(owners.size(), row -> {
            ViaRoute.Leg leg = routes.get(owners.get(row)).legs().get(numbers.get(row));
            List<@Nullable Object> values = measures(List.of(leg.from(), leg.to()), leg.cost(), leg.length());
            values.addAll(
                    0,
                    List.of(
                            numbers.get(row) + 1,
                            leg.from().site().row().id(),
                            leg.to().site().row().id()));
            return ends.row(pairs, owners.get(row), leg.line(), values);
        });
    }

    private static ResultTable measures(ResultTable table) {
        return table.field("cost", Double.class)
                .field("length", Double.class)
                .field("status", String.class)
                .field("snap_from", Double.class)
                .field("snap_to", Double.class)
                .field("moved", Double.class);
    }

    private static List<@Nullable Object> measures(List<SnappedPoint> points, double cost, double length) {
        boolean isMade = Double.isFinite(cost);
        return new ArrayList<>(Arrays.asList(ResultTable.row(
                isMade ? cost : null,
                isMade ? length : null,
                SnappedPoint.statusOf(points, cost),
                isMade ? points.get(0).snap().distance() : null,
                isMade ? points.get(points.size() - 1).snap().distance() : null,
                SnappedPoint.moved(points))));
    }
}
