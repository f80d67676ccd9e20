package org.ridgeline.process.network;

import java.util.List;
import org.ridgeline.engine.routing.Snapper;
import org.ridgeline.process.terrain.Site;
import org.ridgeline.process.terrain.SiteColumns;

/**
 * A point of a request, on the roads.
 *
 * @param snaps the nearest place, and perhaps a better connected one; none unless the status is {@code ok}
 */
public record Halt(Site site, List<Snapper.Snap> snaps, String status) {
    static final String OK = "ok";
    static final String UNREACHABLE = "unreachable";

    public static SiteColumns columns(List<Halt> halts) {
        return new SiteColumns(halts.stream().map(Halt::site).toList());
    }

    /** The status of a trip through some halts that has a cost. */
    static String statusOf(List<Halt> halts, double cost) {
        return Double.isFinite(cost)
                ? OK
                : halts.stream()
                        .map(Halt::status)
                        .filter(status -> !status.equals(OK))
                        .findFirst()
                        .orElse(UNREACHABLE);
    }
}
