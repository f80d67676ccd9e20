package org.ridgeline.process.routing.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.trips.Trips;
import org.ridgeline.process.routing.PreparedRoads;

/** A way through some points in the order of travel. It stops at each, and may leave it either way. */
record ViaRoute(List<SnappedPoint> points, List<Leg> legs) {
    /** It has no line unless its cost is finite. */
    record Leg(
            SnappedPoint from,
            SnappedPoint to,
            double cost,
            double length,
            @Nullable LineString line) {
        String name() {
            return from.site().label() + " to " + to.site().label();
        }
    }

    static ViaRoute through(List<SnappedPoint> points, PreparedRoads roads) {
        List<Leg> legs = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Trips.Trip trip =
                    roads.trip(points.get(i - 1).terminal(), points.get(i).terminal());
            legs.add(new Leg(
                    points.get(i - 1),
                    points.get(i),
                    trip.cost(),
                    trip.length(roads.shapes()),
                    trip.parts().isEmpty() ? null : roads.line(trip.parts())));
        }
        return new ViaRoute(points, legs);
    }

    /** Infinite if a leg cannot be made, or there is none. */
    double cost() {
        return legs.stream().mapToDouble(Leg::cost).reduce(Double::sum).orElse(Double.POSITIVE_INFINITY);
    }

    double length() {
        return legs.stream().mapToDouble(Leg::length).sum();
    }

    Optional<Leg> firstFailure() {
        return legs.stream().filter(leg -> leg.line == null).findFirst();
    }

    /** Of a route that can be made. */
    LineString line() {
        if (legs.size() == 1) {
            return Objects.requireNonNull(legs.get(0).line);
        }
        CoordinateList vertices = new CoordinateList();
        legs.forEach(leg -> vertices.add(Objects.requireNonNull(leg.line).getCoordinates(), false));
        if (vertices.size() == 1) {
            vertices.add(vertices.get(0));
        }
        return Shapes.FACTORY.createLineString(vertices.toCoordinateArray());
    }
}
