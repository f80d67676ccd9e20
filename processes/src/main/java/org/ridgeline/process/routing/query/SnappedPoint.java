package org.ridgeline.process.routing.query;

import java.util.List;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;
import org.ridgeline.process.sites.Status;

/** A point or an area of a request, on the roads. It is {@link #NOWHERE} unless the status is {@code ok}. */
public record SnappedPoint(Site site, Snapper.Snap snap, String status) {
    static final Snapper.Snap NOWHERE = new Snapper.Snap(Terminal.NONE, 0, 0);

    /** The result fields that name the points of a layer. */
    static SiteColumns columns(Layer layer, List<SnappedPoint> points) {
        return new SiteColumns(layer, points.stream().map(SnappedPoint::site).toList());
    }

    static List<Terminal> terminals(List<SnappedPoint> points) {
        return points.stream().map(SnappedPoint::terminal).toList();
    }

    /** The status of a trip through some points that has a cost. */
    static String statusOf(List<SnappedPoint> points, double cost) {
        return Double.isFinite(cost)
                ? Status.OK
                : points.stream()
                        .filter(point -> !point.isUsable())
                        .map(SnappedPoint::status)
                        .findFirst()
                        .orElse(Status.UNREACHABLE);
    }

    /** The field {@code moved} of a trip through some points. */
    static double moved(List<SnappedPoint> points) {
        double sum = 0;
        for (SnappedPoint point : points) {
            sum += point.snap.moved();
        }
        return sum;
    }

    boolean isUsable() {
        return status.equals(Status.OK);
    }

    Terminal terminal() {
        return snap.terminal();
    }
}
