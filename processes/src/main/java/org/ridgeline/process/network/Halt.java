package org.ridgeline.process.network;

import java.util.List;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.process.features.Status;
import org.ridgeline.process.terrain.Site;

/**
 * A point of a request, on the roads.
 *
 * @param snaps the nearest place, and perhaps a better connected one; none unless the status is {@code ok}
 */
public record Halt(Site site, List<Snapper.Snap> snaps, String status) {

    public static List<Site> sites(List<Halt> halts) {
        return halts.stream().map(Halt::site).toList();
    }

    /** The status of a trip through some halts that has a cost. */
    static String statusOf(List<Halt> halts, double cost) {
        return Double.isFinite(cost)
                ? Status.OK
                : halts.stream()
                        .map(Halt::status)
                        .filter(status -> !status.equals(Status.OK))
                        .findFirst()
                        .orElse(Status.UNREACHABLE);
    }
}
