package org.ridgeline.server.map;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.process.routing.tags.Profile;
import org.ridgeline.process.routing.tags.TagReader;
import org.ridgeline.process.routing.tags.Tags;

/** A layer in the map's plane, indexed so that it is drawn and searched a tile at a time. Threads share it. */
public final class MapShapes {
    /** Plain shapes, roads, or roads as a profile may use them. */
    public static final List<String> STYLES = List.of("plain", "roads", "car", "bicycle", "foot");

    /** So far beyond a tile, a wide road or a dot still reaches into it. */
    private static final int MARGIN_PIXELS = 24;

    private final String version = UUID.randomUUID().toString();
    private final STRtree index = new STRtree();
    private final Envelope bounds = new Envelope();
    private final List<String> fields;
    private final boolean hasTags;

    /** @param direction 1 if traffic runs only along it, -1 if only against it, and else 0 */
    record Shape(Geometry geometry, Pen pen, int direction) {}

    public MapShapes(SimpleFeatureCollection features, String style) {
        Layer layer = new Layer("layer", features);
        boolean areRoads = !style.equals("plain");
        Profile profile = areRoads && !style.equals("roads") ? Profile.usual(style) : null;
        TagReader tags = new TagReader(layer, profile);
        fields = layer.fields().stream().map(Layer.Field::name).toList();
        hasTags = tags.hasClasses();
        boolean isOsm = OsmFields.areIn(layer);
        Mapping toWorld = toDegrees(layer).then(Window.FROM_DEGREES);
        layer.forEach(row -> {
            Geometry geometry = toWorld.map(row.geometry());
            if (!geometry.isEmpty() && Shapes.isFinite(geometry) && !(isOsm && geometry instanceof Point)) {
                index.insert(
                        geometry.getEnvelopeInternal(),
                        areRoads && hasTags
                                ? road(geometry, tags.read(row), profile)
                                : new Shape(geometry, areRoads ? Pen.MAIN_ROAD : Pen.SHAPE, 0));
                bounds.expandToInclude(geometry.getEnvelopeInternal());
            }
        });
        index.build();
    }

    private static Mapping toDegrees(Layer layer) {
        Envelope own = new Envelope();
        layer.forEach(row -> own.expandToInclude(row.geometry().getEnvelopeInternal()));
        var crs = layer.crs();
        if (own.isNull() || crs == null && new Envelope(-180, 360, -90, 90).covers(own)) {
            return Mapping.IDENTITY;
        }
        if (crs == null || !Crs.isOnEarth(crs)) {
            throw new BadInputException("This layer names no CRS, so it has no place on the map.");
        }
        return Reprojection.between(crs, Crs.lonLat(), crs, own.centre(), warning -> {});
    }

    private static Shape road(Geometry line, Tags tags, @Nullable Profile profile) {
        Pen pen = Pen.ofHighway(tags.get("highway"));
        if (profile == null) {
            return new Shape(line, pen, 0);
        }
        return profile.admits(tags)
                ? new Shape(line, pen, Boolean.compare(profile.allows(tags, true), profile.allows(tags, false)))
                : new Shape(line, Pen.BARRED, 0);
    }

    public Map<String, Object> facts() {
        Envelope degrees = bounds.isNull()
                ? bounds
                : new Envelope(
                        Window.TO_DEGREES.map(bounds.getMinX(), bounds.getMinY()),
                        Window.TO_DEGREES.map(bounds.getMaxX(), bounds.getMaxY()));
        return Map.of("version", version, "bounds", PlacedGrid.corners(degrees), "fields", fields, "hasTags", hasTags);
    }

    public BufferedImage paint(Window window) {
        Map<Pen, List<Shape>> byPen = new EnumMap<>(Pen.class);
        // A small network is never too much to draw.
        boolean isSmall = Math.max(bounds.getWidth(), bounds.getHeight()) < window.step() * window.width();
        for (Shape shape : within(window.withMargin(MARGIN_PIXELS).bounds())) {
            if (window.zoom() > shape.pen.leastZoom - 0.5 || isSmall && shape.pen != Pen.BARRED) {
                byPen.computeIfAbsent(shape.pen, pen -> new ArrayList<>()).add(shape);
            }
        }
        return ShapePainter.paint(byPen, window);
    }

    /** The longitude and latitude of the nearest place on a usable road; empty if none is within so many metres. */
    public List<Double> nearestRoad(Coordinate degrees, double metres) {
        Point place = Shapes.FACTORY.createPoint(Window.FROM_DEGREES.map(degrees));
        double reach = metres / Window.worldMetres(degrees.y);
        Envelope around = place.getEnvelopeInternal();
        around.expandBy(reach);
        return within(around).stream()
                .filter(shape -> shape.pen != Pen.BARRED && shape.geometry.getDimension() == 1)
                .map(shape -> new DistanceOp(shape.geometry, place))
                .filter(way -> way.distance() <= reach)
                .min(Comparator.comparingDouble(DistanceOp::distance))
                .map(way -> Window.TO_DEGREES.map(way.nearestPoints()[0]))
                .map(found -> List.of(found.x, found.y))
                .orElse(List.of());
    }

    private List<Shape> within(Envelope box) {
        List<Shape> found = new ArrayList<>();
        index.query(box, shape -> found.add((Shape) shape));
        return found;
    }
}
