package org.ridgeline.server.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.server.map.MapShapes.Shape;

/** Finds room in a view for the names of streets and places. The browser sets them, as a server may have no fonts. */
final class Names {
    private static final Pattern NAME_TAG = Pattern.compile("(?:^|,)\"name\"=>\"((?:[^\"\\\\]|\\\\.)*+)\"");
    private static final int MOST = 70;
    private static final int LONGEST = 60;

    /** In pixels. */
    private static final double LETTER_WIDTH = 6.2;

    private static final double CLEARANCE = 18;
    private static final double BELOW_A_POINT = 13;

    /** OpenStreetMap cuts streets into short ways, so a name may overhang its way by this factor. */
    private static final double OVERHANG = 1.6;

    private static final double LEAST_STRAIGHTNESS = 0.96;

    private Names() {}

    /** Gives each row's name, or nothing. */
    static Function<Layer.Row, String> readerOf(Layer layer) {
        Optional<Layer.Field> own = layer.find("name");
        Optional<Layer.Field> tags = layer.find(OsmFields.TAGS);
        return row -> own.map(field -> field.of(row))
                .map(Object::toString)
                .or(() -> tags.map(field -> field.of(row))
                        .map(packed -> NAME_TAG.matcher(packed.toString()))
                        .filter(Matcher::find)
                        .map(tag -> tag.group(1).replaceAll("\\\\(.)", "$1")))
                .filter(name -> name.length() <= LONGEST)
                .orElse("");
    }

    /** Each name once, for the most important and longest of its shapes that has room. */
    static List<Map<String, Object>> place(List<Shape> shapes, Window view) {
        List<Shape> named = shapes.stream()
                .filter(shape -> !shape.name().isEmpty())
                .sorted(Comparator.comparing(Shape::pen)
                        .thenComparingDouble(
                                shape -> shape.geometry().getEnvelopeInternal().getDiameter())
                        .reversed())
                .toList();
        Set<String> used = new HashSet<>();
        List<LineSegment> taken = new ArrayList<>();
        List<Map<String, Object>> labels = new ArrayList<>();
        for (Shape shape : named) {
            Optional<LineSegment> room = used.contains(shape.name()) || labels.size() == MOST
                    ? Optional.empty()
                    : baseline(shape, view)
                            .filter(line -> view.bounds().covers(line.p0)
                                    && view.bounds().covers(line.p1))
                            .filter(line ->
                                    taken.stream().allMatch(other -> other.distance(line) > CLEARANCE * view.step()));
            room.ifPresent(line -> {
                used.add(shape.name());
                taken.add(line);
                Coordinate middle = Window.TO_DEGREES.map(line.midPoint());
                double slant = Math.IEEEremainder(Math.toDegrees(line.angle()), 180);
                labels.add(Map.of("text", shape.name(), "lat", middle.y, "lng", middle.x, "slant", slant));
            });
        }
        return labels;
    }

    private static Optional<LineSegment> baseline(Shape shape, Window view) {
        double half = shape.name().length() * LETTER_WIDTH * view.step() / 2;
        Geometry geometry = shape.geometry();
        if (geometry.getDimension() != 1) {
            Coordinate at = geometry.getCentroid().getCoordinate();
            double y = at.y + (geometry.getDimension() == 0 ? BELOW_A_POINT * view.step() : 0);
            return Optional.of(new LineSegment(at.x - half, y, at.x + half, y));
        }
        double reach = Math.min(half, geometry.getLength() / 2);
        if (reach * OVERHANG < half) {
            return Optional.empty();
        }
        LengthIndexedLine line = new LengthIndexedLine(geometry);
        double middle = view.bounds().covers(geometry.getEnvelopeInternal())
                ? geometry.getLength() / 2
                : Math.max(
                        reach,
                        Math.min(
                                geometry.getLength() - reach,
                                line.project(view.bounds().centre())));
        Coordinate from = line.extractPoint(middle - reach);
        Coordinate to = line.extractPoint(middle + reach);
        double stretch = half / reach / 2;
        return from.distance(to) < LEAST_STRAIGHTNESS * 2 * reach
                ? Optional.empty()
                : Optional.of(new LineSegment(
                        Shapes.between(from, to, 0.5 - stretch), Shapes.between(from, to, 0.5 + stretch)));
    }
}
