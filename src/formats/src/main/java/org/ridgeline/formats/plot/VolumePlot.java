package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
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
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.volume.CellFields;

/** The cells of a volume, coloured by an attribute: along a fence, from above where they lie flat, else from the side. */
final class VolumePlot {
    private static final int MOST_CLASSES = 8;

    private VolumePlot() {}

    /** Shapes as they are drawn, and the names of the axes. */
    private record View(List<Coordinate[]> shapes, String across, String up) {}

    /** The field is the cells' first attribute unless one is named. */
    static BufferedImage draw(
            String title, SimpleFeatureCollection features, @Nullable String fieldName, @Nullable Fence fence) {
        Layer layer = new Layer(Run.RESULT, features);
        Layer.Field field = fieldName == null
                ? layer.field(ResultTable.attributes(features.getSchema()).stream()
                        .map(column -> column.getLocalName())
                        .filter(name -> !Set.of("cell", "start", "end", "path").contains(name))
                        .findFirst()
                        .orElse("cell"))
                : layer.find(CellFields.fullName(fieldName)).orElseGet(() -> layer.field(fieldName));
        List<Coordinate[]> shapes = new ArrayList<>();
        DoubleList values = new DoubleList();
        Map<String, Integer> texts = new LinkedHashMap<>();
        layer.forEach(row -> {
            shapes.add(row.geometry().getCoordinates());
            values.add(
                    field.of(row) instanceof String text
                            ? texts.computeIfAbsent(text, added -> texts.size())
                            : field.number(row));
        });
        if (shapes.isEmpty()) {
            throw new BadInputException("No cell is met, so there is nothing to `plot`.");
        }
        View view = fence == null ? project(shapes) : new View(fence.unroll(shapes), "distance along the line", "z");
        double firstHeight = view.shapes.get(0)[0].y;
        Envelope range = new Envelope(0, fence == null ? 1e-3 : fence.length(), firstHeight, firstHeight);
        view.shapes.forEach(shape -> Arrays.stream(shape).forEach(range::expandToInclude));
        Chart chart = new Chart(range, Numbers.roundStep(range.getWidth() / 7), Chart::tick, view.across, view.up);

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
        for (int i = 0; i < shapes.size(); i++) {
            paint(view.shapes.get(i), colour.apply(values.get(i)), chart);
        }
        for (double bend : fence == null ? new double[0] : fence.bends()) {
            chart.canvas.stroke(
                    new Line2D.Double(chart.x(bend), chart.y(range.getMinY()), chart.x(bend), chart.y(range.getMaxY())),
                    Canvas.INK,
                    1.5);
        }
        List<String> names = List.copyOf(texts.keySet());
        Map<String, Color> legend = new LinkedHashMap<>();
        int entries = Math.min(classes.length, MOST_CLASSES);
        IntStream.range(0, entries)
                .mapToDouble(i -> classes[i * (classes.length - 1) / Math.max(1, entries - 1)])
                .forEach(value ->
                        legend.put(names.isEmpty() ? label(value) : names.get((int) value), colour.apply(value)));
        return chart.canvas.finish(title + ": " + field.name(), legend);
    }

    private static View project(List<Coordinate[]> shapes) {
        Envelope plan = new Envelope();
        shapes.forEach(shape -> Arrays.stream(shape).forEach(plan::expandToInclude));
        boolean isWide = plan.getWidth() >= plan.getHeight();
        UnaryOperator<Coordinate> fromSide =
                point -> new Coordinate(isWide ? point.x - plan.getMinX() : point.y - plan.getMinY(), point.getZ());
        UnaryOperator<Coordinate> fromAbove =
                point -> new Coordinate(point.x - plan.getMinX(), point.y - plan.getMinY());
        boolean isFlat = areaOf(shapes, fromAbove) > areaOf(shapes, fromSide);
        String east = "x from " + Chart.tick(plan.getMinX());
        String north = "y from " + Chart.tick(plan.getMinY());
        return new View(
                shapes.stream()
                        .map(shape -> Arrays.stream(shape)
                                .map(isFlat ? fromAbove : fromSide)
                                .toArray(Coordinate[]::new))
                        .toList(),
                isFlat || isWide ? east : north,
                isFlat ? north : "z");
    }

    private static String label(double value) {
        return value == (int) value ? Chart.tick(value) : String.format(Locale.ROOT, "%.3g", value);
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
