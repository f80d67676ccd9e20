package org.ridgeline.process.routing;

import java.util.List;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;
import org.ridgeline.process.sites.Status;

/**
 * A point of a request, on the roads.
 *
 * @param snaps the nearest place, and perhaps a better connected one; none unless the status is {@code ok}
 */
public record SnappedPoint(Site site, List<Snapper.Snap> snaps, String status) {

    /** The result fields that name the points of a layer. */
    public static SiteColumns columns(Layer layer, List<SnappedPoint> points) {
        return new SiteColumns(layer, points.stream().map(SnappedPoint::site).toList());
    }

    /** The status of a trip through some points that has a cost. */
    static String statusOf(List<SnappedPoint> points, double cost) {
        return Double.isFinite(cost)
                ? Status.OK
                : points.stream()
                        .map(SnappedPoint::status)
                        .filter(status -> !status.equals(Status.OK))
                        .findFirst()
                        .orElse(Status.UNREACHABLE);
    }
}
