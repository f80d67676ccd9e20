package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;

/**
 * A source or a target: a point, or a line or a polygon, for which points along it stand.
 *
 * @param site names it
 * @param shape in the frame; empty if it has a fault
 */
public record Place(Site site, Geometry shape, List<Site> samples) {
    /** One for each point of a layer, and for each feature with lines or polygons, whose samples are so many metres apart. */
    public static List<Place> read(Layer layer, Frame frame, double spacing, Run run) {
        List<Site> sites = Site.readShapes(layer, frame, spacing, run);
        Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
        List<Place> places = new ArrayList<>();
        for (int first = 0, end = 1; first < sites.size(); first = end++) {
            Site site = sites.get(first);
            if (site.fault() != null || site.row().geometry().getDimension() == 0) {
                places.add(of(site));
                continue;
            }
            while (end < sites.size() && sites.get(end).sample() > 1) {
                end++;
            }
            Geometry shape = toMetres.map(site.row().geometry());
            List<Geometry> parts = new ArrayList<>(Areas.repaired(shape, layer, site.row(), run));
            parts.addAll(Shapes.parts(shape, LineString.class));
            places.add(new Place(
                    new Site(layer, site.row(), site.number(), 0, site.metric(), null),
                    Shapes.FACTORY.buildGeometry(parts),
                    sites.subList(first, end)));
        }
        return places;
    }

    /** The same where all but a point is a fault. */
    public static List<Place> readPoints(Layer layer, Frame frame, Run run) {
        return Site.readPoints(layer, frame, run).stream().map(Place::of).toList();
    }

    /** The part of the frame within a distance of some places, or null for all of it. */
    public static @Nullable Envelope around(List<Place> places, double distance, Frame frame) {
        Envelope reach = new Envelope();
        places.forEach(place -> reach.expandToInclude(place.shape.getEnvelopeInternal()));
        reach.expandBy(distance);
        return Double.isFinite(distance) && reach.intersects(frame.metricBounds()) ? reach : null;
    }

    static SiteColumns columns(Layer layer, List<Place> places) {
        return new SiteColumns(layer, places.stream().map(Place::site).toList());
    }

    /** Whether the two share ground, so that there is no way to go. Two points are left to the search. */
    boolean meets(Place other) {
        return Math.max(shape.getDimension(), other.shape.getDimension()) > 0
                && RelateNG.relate(shape, other.shape, RelatePredicate.intersects());
    }

    private static Place of(Site point) {
        return new Place(
                point, Shapes.FACTORY.createPoint(point.fault() == null ? point.metric() : null), List.of(point));
    }
}
