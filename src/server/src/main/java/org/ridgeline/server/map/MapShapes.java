package org.ridgeline.server.map;

import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.process.routing.tags.Profile;
import org.ridgeline.process.routing.tags.TagReader;
import org.ridgeline.process.routing.tags.Tags;

/** A layer as the page draws, names and searches it. Threads share it. */
public final class MapShapes {
    /** Plain shapes, roads, or roads as a profile may use them. */
    public static final List<String> STYLES = List.of("plain", "roads", "car", "bicycle", "foot");

    /** So far beyond a tile, a wide road or a dot still reaches into it. */
    private static final int MARGIN_PIXELS = 24;

    private final String version = UUID.randomUUID().toString();
    private final WorldShapes<Shape> shapes;
    private final List<String> fields;
    private final boolean hasTags;

    /** The direction is 1 if traffic runs only along it, -1 if only against it, and else 0. */
    record Shape(Geometry geometry, String name, Pen pen, int direction) {}

    public MapShapes(SimpleFeatureCollection features, String style) {
        Layer layer = new Layer("layer", features);
        Profile profile = style.equals("plain") || style.equals("roads") ? null : Profile.usual(style);
        TagReader tags = new TagReader(layer, profile);
        Function<Layer.Row, String> names = Names.readerOf(layer);
        Pen untagged = style.equals("plain") ? Pen.SHAPE : Pen.MAIN_ROAD;
        boolean isOsm = OsmFields.areIn(layer);
        boolean isTagged = tags.hasClasses();
        fields = layer.fields().stream().map(Layer.Field::name).toList();
        hasTags = isTagged;
        shapes = new WorldShapes<>(layer, (row, shape) -> {
            if (isTagged && shape.getDimension() == 1) {
                return road(shape, names.apply(row), tags.read(row), profile);
            }
            // The points of an OpenStreetMap file are its barriers and turn restrictions.
            return isOsm ? null : new Shape(shape, names.apply(row), untagged, 0);
        });
    }

    private static Shape road(Geometry line, String name, Tags tags, @Nullable Profile profile) {
        if (profile != null && !profile.admits(tags)) {
            return new Shape(line, name, Pen.BARRED, 0);
        }
        int direction = profile == null ? 0 : Boolean.compare(profile.allows(tags, true), profile.allows(tags, false));
        return new Shape(line, name, Pen.ofHighway(tags.get("highway")), direction);
    }

    public Map<String, Object> facts() {
        return Map.of(
                "version", version,
                "bounds", PlacedGrid.corners(shapes.degrees()),
                "fields", fields,
                "hasTags", hasTags);
    }

    public BufferedImage paint(Window window) {
        return ShapePainter.paint(
                drawnIn(window).stream().collect(Collectors.groupingBy(Shape::pen, TreeMap::new, Collectors.toList())),
                window);
    }

    /** The text, the place and the slant in degrees of each name that fits into a view. */
    public List<Map<String, Object>> namesIn(Window view) {
        return Names.place(drawnIn(view), view);
    }

    /** Lesser roads are left out from afar, unless the whole network is small. */
    private List<Shape> drawnIn(Window window) {
        boolean isSmall = shapes.size() < window.step() * window.density() * Window.TILE_PIXELS;
        return shapes.within(window.withMargin(MARGIN_PIXELS).bounds()).stream()
                .filter(shape -> window.zoom() > shape.pen.leastZoom - 0.5 || isSmall && shape.pen != Pen.BARRED)
                .toList();
    }

    /** The longitude and latitude of the nearest place on a usable road; empty if none is within so many metres. */
    public List<Double> nearestRoad(Coordinate degrees, double metres) {
        Point place = Shapes.FACTORY.createPoint(Window.FROM_DEGREES.map(degrees));
        double reach = metres / Window.worldMetres(degrees.y);
        Envelope around = place.getEnvelopeInternal();
        around.expandBy(reach);
        return shapes.within(around).stream()
                .filter(shape -> shape.pen != Pen.BARRED && shape.geometry.getDimension() == 1)
                .map(shape -> new DistanceOp(shape.geometry, place))
                .filter(way -> way.distance() <= reach)
                .min(Comparator.comparingDouble(DistanceOp::distance))
                .map(way -> Window.TO_DEGREES.map(way.nearestPoints()[0]))
                .map(found -> List.of(found.x, found.y))
                .orElse(List.of());
    }
}
