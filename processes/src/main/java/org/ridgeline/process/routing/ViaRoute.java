package org.ridgeline.process.routing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.engine.routing.search.Trips;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.Status;

/** A way through some points in order, from one of each point's places to one of the next's. */
public record ViaRoute(List<Snapper.Snap> snaps, double cost, List<EdgePart> stretches) {
    /** The row of a route: line, cost, length, status, and how far its two ends are from the roads. */
    public static @Nullable Object[] row(List<SnappedPoint> points, PreparedRoads roads) {
        List<ViaRoute> open = points.get(0).snaps().stream()
                .map(snap -> new ViaRoute(List.of(snap), 0, List.of()))
                .toList();
        for (SnappedPoint next : points.subList(1, points.size())) {
            List<ViaRoute> sofar = open;
            open = next.snaps().stream()
                    .flatMap(snap -> nearest(sofar.stream().map(route -> route.onTo(snap, roads))).stream())
                    .toList();
        }
        return nearest(open.stream())
                .map(best -> ResultTable.row(
                        roads.line(best.stretches),
                        best.cost,
                        best.stretches.stream()
                                .mapToDouble(roads.shapes()::length)
                                .sum(),
                        Status.OK,
                        best.snaps.get(0).distance(),
                        best.snaps.get(points.size() - 1).distance()))
                .orElseGet(() -> ResultTable.row(
                        null, null, null, SnappedPoint.statusOf(points, Double.POSITIVE_INFINITY), null, null));
    }

    /** Of those that can be made, the one whose places are nearest to their points. */
    private static Optional<ViaRoute> nearest(Stream<ViaRoute> journeys) {
        return journeys.filter(route -> Double.isFinite(route.cost))
                .min(Comparator.comparingDouble(route ->
                        route.snaps.stream().mapToDouble(Snapper.Snap::distance).sum()));
    }

    private ViaRoute onTo(Snapper.Snap snap, PreparedRoads roads) {
        Trips.Trip trip = roads.trip(snaps.get(snaps.size() - 1).place(), snap.place());
        return new ViaRoute(
                Stream.concat(snaps.stream(), Stream.of(snap)).toList(),
                cost + trip.cost(),
                Stream.concat(stretches.stream(), trip.parts().stream()).toList());
    }
}
