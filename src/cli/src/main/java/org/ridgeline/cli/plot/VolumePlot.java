package org.ridgeline.cli.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Numbers;
import org.ridgeline.process.features.Table;

/** The cells of a volume, coloured by an attribute: from above where they lie flat, else from the side. */
final class VolumePlot {
    private static final int MOST_CLASSES = 8;

    private VolumePlot() {}

    /** The field is the cells' first attribute unless one is named. */
    static BufferedImage draw(String title, SimpleFeatureCollection features, @Nullable String fieldName) {
        Layer layer = new Layer(Run.RESULT, features);
        Layer.Field field = layer.field(
                fieldName != null
                        ? fieldName
                        : Table.attributes(features.getSchema()).stream()
                                .map(column -> column.getLocalName())
                                .filter(name ->
                                        !Set.of("cell", "start", "end", "path").contains(name))
                                .findFirst()
                                .orElse("cell"));
        List<Coordinate[]> shapes = new ArrayList<>();
        DoubleList values = new DoubleList();
        layer.forEach(row -> {
            shapes.add(row.geometry().getCoordinates());
            values.add(field.number(row));
        });
        if (shapes.isEmpty()) {
            throw new BadInputException("No cell is met, so there is nothing to `plot`.");
        }
        Envelope plan = new Envelope();
        shapes.forEach(shape -> Arrays.stream(shape).forEach(plan::expandToInclude));
        UnaryOperator<Coordinate> fromSide = point -> new Coordinate(
                plan.getWidth() >= plan.getHeight() ? point.x - plan.getMinX() : point.y - plan.getMinY(),
                point.getZ());
        UnaryOperator<Coordinate> fromAbove =
                point -> new Coordinate(point.x - plan.getMinX(), point.y - plan.getMinY());
        boolean isFlat = areaOf(shapes, fromAbove) > areaOf(shapes, fromSide);
        List<Coordinate[]> seen = shapes.stream()
                .map(shape ->
                        Arrays.stream(shape).map(isFlat ? fromAbove : fromSide).toArray(Coordinate[]::new))
                .toList();
        Envelope range = new Envelope(0, 1e-3, seen.get(0)[0].y, seen.get(0)[0].y);
        seen.forEach(shape -> Arrays.stream(shape).forEach(range::expandToInclude));
        Chart chart = new Chart(
                range,
                Numbers.roundStep(range.getWidth() / 7),
                Chart::tick,
                isFlat || plan.getWidth() >= plan.getHeight()
                        ? "x from " + Chart.tick(plan.getMinX())
                        : "y from " + Chart.tick(plan.getMinY()),
                isFlat ? "y from " + Chart.tick(plan.getMinY()) : "z");

        double[] classes = Arrays.stream(values.toArray())
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        DoubleFunction<Color> colour = value -> !Double.isFinite(value)
                ? Color.LIGHT_GRAY
                : classes.length <= MOST_CLASSES
                        ? Canvas.colour(Arrays.binarySearch(classes, value))
                        : RasterOverlay.colour(value, classes[0], classes[classes.length - 1]);
        for (int i = 0; i < seen.size(); i++) {
            paint(seen.get(i), colour.apply(values.get(i)), chart);
        }
        Map<String, Color> legend = new LinkedHashMap<>();
        int entries = Math.min(classes.length, MOST_CLASSES);
        IntStream.range(0, entries)
                .mapToDouble(i -> classes[i * (classes.length - 1) / Math.max(1, entries - 1)])
                .forEach(value -> legend.put(
                        value == (int) value ? Chart.tick(value) : String.format(Locale.ROOT, "%.3g", value),
                        colour.apply(value)));
        return chart.canvas.finish(title + ": " + field.name(), legend);
    }

    private static double areaOf(List<Coordinate[]> shapes, UnaryOperator<Coordinate> view) {
        return shapes.stream()
                .mapToDouble(shape -> Area.ofRing(Arrays.stream(shape).map(view).toArray(Coordinate[]::new)))
                .sum();
    }

    private static void paint(Coordinate[] shape, Color colour, Chart chart) {
        Path2D path = new Path2D.Double();
        path.moveTo(chart.x(shape[0].x), chart.y(shape[0].y));
        Arrays.stream(shape).forEach(point -> path.lineTo(chart.x(point.x), chart.y(point.y)));
        boolean isPolygon = shape.length > 3 && shape[0].equals3D(shape[shape.length - 1]);
        if (isPolygon) {
            chart.canvas.fill(path, colour);
        }
        chart.canvas.stroke(path, isPolygon ? colour.darker() : colour, isPolygon ? 0.4 : 5);
    }
}
