package org.ridgeline.process.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.engine.routing.search.Trips;
import org.ridgeline.process.features.Status;
import org.ridgeline.process.features.Table;

/** A way through some halts in order, from one of each halt's places to one of the next's. */
public record Journey(List<Snapper.Snap> snaps, double cost, List<EdgePart> stretches) {
    /** The row of a route: line, cost, length, status, and how far its two ends are from the roads. */
    public static @Nullable Object[] row(List<Halt> halts, RoadMap roads) {
        List<Journey> open = halts.get(0).snaps().stream()
                .map(snap -> new Journey(List.of(snap), 0, List.of()))
                .toList();
        for (Halt next : halts.subList(1, halts.size())) {
            List<Journey> sofar = open;
            open = next.snaps().stream()
                    .flatMap(snap -> nearest(sofar.stream().map(journey -> journey.onTo(snap, roads))).stream())
                    .toList();
        }
        return nearest(open.stream())
                .map(best -> Table.row(
                        roads.line(best.stretches),
                        best.cost,
                        best.stretches.stream()
                                .mapToDouble(roads.shapes()::length)
                                .sum(),
                        Status.OK,
                        best.snaps.get(0).distance(),
                        best.snaps.get(halts.size() - 1).distance()))
                .orElseGet(
                        () -> Table.row(null, null, null, Halt.statusOf(halts, Double.POSITIVE_INFINITY), null, null));
    }

    /** Of those that can be made, the one whose places are nearest to their points. */
    private static Optional<Journey> nearest(Stream<Journey> journeys) {
        return journeys.filter(journey -> Double.isFinite(journey.cost))
                .min(Comparator.comparingDouble(journey -> journey.snaps.stream()
                        .mapToDouble(Snapper.Snap::distance)
                        .sum()));
    }

    private Journey onTo(Snapper.Snap snap, RoadMap roads) {
        Trips.Trip trip = roads.trip(snaps.get(snaps.size() - 1).place(), snap.place());
        return new Journey(
                Stream.concat(snaps.stream(), Stream.of(snap)).toList(),
                cost + trip.cost(),
                Stream.concat(stretches.stream(), trip.parts().stream()).toList());
    }
}
