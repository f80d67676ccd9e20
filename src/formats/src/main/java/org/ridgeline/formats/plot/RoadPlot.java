package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.trips.NetworkProblems;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.workspace.Workspace;

/** Routes, service areas, nearest targets or problems, over the roads that the run could use. */
final class RoadPlot {
    private static final int MAX_LABELS = 30;
    private static final double MARGIN = 0.06;
    private static final Color ROAD = new Color(0xB4B4B4);
    private static final Color CHANGE = new Color(0xE00000);

    private final PreparedRoads roads;
    private final Map<Object, Color> colours = new LinkedHashMap<>();
    private final Map<String, Color> legend = new LinkedHashMap<>();
    private final Envelope used = new Envelope();

    /** They wait until it is known what the map must show. */
    private final List<Consumer<MapView>> marks = new ArrayList<>();

    private RoadPlot(PreparedRoads roads) {
        this.roads = roads;
    }

    static BufferedImage draw(Plots run, Output main) {
        RoadPlot plot =
                new RoadPlot(Workspace.current().find(PreparedRoads.class).orElseThrow());
        Map<Object, Object> owners = new HashMap<>();
        if (main.picture() == Picture.PROBLEMS) {
            plot.addProblems(run.layer(main));
        } else if (main.picture() == Picture.REACH) {
            plot.addAreas(run.layer(main), run.run().unitOf(main));
        } else {
            Layer trips = run.layer(main);
            boolean isRanked = run.inputs().containsKey("nearest");
            if (main.picture() == Picture.NEAREST && !isRanked) {
                throw new BadInputException(
                        "The result has no shapes, so there is nothing to `plot` without `nearest`.");
            }
            if (isRanked) {
                run.input("targets").forEach(row -> plot.colourOf(row.id()));
                trips.forEach(row -> owners.putIfAbsent(value(row, "source"), value(row, "target")));
            }
            plot.forEach(
                    trips,
                    (row, line) -> plot.add(line, plot.colourOf(value(row, isRanked ? "target" : "source")), 3, ""));
        }
        if (owners.isEmpty()) {
            plot.addInput(run.input("targets"), id -> Canvas.INK);
            plot.addInput(run.input("sources"), plot::colourOf);
        } else {
            // Sources take the colours of their nearest targets.
            plot.addInput(run.input("sources"), id -> plot.colourOf(owners.getOrDefault(id.toString(), "")));
            plot.addInput(run.input("targets"), plot::colourOf);
        }
        plot.addInput(run.input("via"), id -> Color.WHITE);
        plot.addChanges(run.input("changes"));
        return plot.paint(run.title());
    }

    /** Lower limits are darker, and are drawn over the higher. */
    private void addAreas(Layer areas, String unit) {
        Layer.Field limit = areas.field("limit");
        TreeMap<Double, List<Consumer<MapView>>> bands = new TreeMap<>();
        forEach(areas, (row, area) -> {
            Color colour = colourOf(value(row, "source"));
            used.expandToInclude(area.getEnvelopeInternal());
            bands.computeIfAbsent(limit.number(row), added -> new ArrayList<>()).add(view -> {
                Shape outline = view.outline(area);
                view.canvas.fill(outline, Canvas.translucent(shade(colour, limit.number(row), bands), 0.8));
                view.canvas.stroke(outline, colour, 0.5);
            });
        });
        bands.descendingMap().values().forEach(marks::addAll);
        Color sample = colours.size() == 1 ? Canvas.colour(0) : Color.DARK_GRAY;
        bands.keySet()
                .forEach(band -> legend.put(
                        "within " + Numbers.text(band) + (unit.equals(Output.USERS_UNIT) ? "" : " " + unit),
                        shade(sample, band, bands)));
    }

    private static Color shade(Color colour, double limit, SortedMap<Double, ?> bands) {
        double white = bands.size() == 1 ? 0.4 : 0.7 * bands.headMap(limit).size() / (bands.size() - 1);
        IntUnaryOperator pale = part -> (int) (part + white * (255 - part));
        return new Color(
                pale.applyAsInt(colour.getRed()),
                pale.applyAsInt(colour.getGreen()),
                pale.applyAsInt(colour.getBlue()));
    }

    /** Most dangling ends are mere dead ends, so they are small and lie under the rest. */
    private void addProblems(Layer problems) {
        List<NetworkProblems.Kind> kinds = List.of(NetworkProblems.Kind.values());
        kinds.forEach(kind -> legend.put(Choices.nameOf(kind), colourOf(Choices.nameOf(kind))));
        forEach(problems, (row, point) -> {
            String kind = value(row, "problem");
            add(point, colourOf(kind), kind.equals(Choices.nameOf(NetworkProblems.Kind.DANGLING_END)) ? 1.5 : 4.5, "");
        });
        Collections.reverse(marks);
        used.expandToInclude(roads.frame().metricBounds());
    }

    private void addInput(Layer input, Function<Object, Color> colour) {
        boolean isLabelled = input.size() <= MAX_LABELS;
        Envelope network = roads.frame().metricBounds();
        network.expandBy(network.maxExtent());
        forEach(input, (row, shape) -> {
            if (network.intersects(shape.getEnvelopeInternal())) {
                add(
                        shape,
                        colour.apply(row.id()),
                        isLabelled ? 6 : 2,
                        isLabelled ? row.id().toString() : "");
            }
        });
    }

    /** They do not widen the map. */
    private void addChanges(Layer changes) {
        Envelope before = new Envelope(used);
        Set<String> ids = new HashSet<>();
        changes.forEach(row -> {
            legend.put("changes", CHANGE);
            if (row.geometry().isEmpty()) {
                changes.find("id").or(() -> changes.find("osm_id")).ifPresent(id -> ids.add(value(row, id.name())));
            }
        });
        forEach(changes, (row, shape) -> add(shape, CHANGE, 4, ""));
        IntStream.range(0, roads.ids().size())
                .filter(edge -> ids.contains(roads.ids().get(edge)))
                .forEach(edge -> add(roads.shapes().line(edge), CHANGE, 4, ""));
        used.init(before);
    }

    private void add(Geometry shape, Color colour, double size, String label) {
        used.expandToInclude(shape.getEnvelopeInternal());
        marks.add(view -> {
            if (shape.getDimension() == 2) {
                view.canvas.fill(view.outline(shape), Canvas.translucent(colour, 0.4));
            }
            view.canvas.stroke(
                    view.outline(shape),
                    shape.getDimension() == 2 && !label.isEmpty() ? Canvas.INK : colour,
                    shape.getDimension() == 2 ? 1.5 : size);
            for (Point point : Shapes.parts(shape, Point.class)) {
                double x = view.x(point.getCoordinate());
                double y = view.y(point.getCoordinate());
                if (size > 2) {
                    view.canvas.dot(x, y, size, colour);
                } else {
                    view.canvas.fill(new Ellipse2D.Double(x - size, y - size, 2 * size, 2 * size), colour);
                }
            }
            if (!label.isEmpty()) {
                Coordinate middle = shape.getEnvelopeInternal().centre();
                view.canvas.label(label, view.x(middle) + 14, view.y(middle) + 5);
            }
        });
    }

    private BufferedImage paint(String title) {
        used.expandBy(MARGIN * used.maxExtent());
        MapView view = new MapView(used.getArea() == 0 ? roads.frame().metricBounds() : used);
        for (int edge : roads.finder().near(view.extent, 0)) {
            if (roads.roads().costs().isOpen(edge)) {
                view.canvas.stroke(view.outline(roads.shapes().line(edge)), ROAD, 0.8);
            }
        }
        marks.forEach(mark -> mark.accept(view));
        view.drawScaleBar();
        return view.canvas.finish(title, legend);
    }

    /** Visits the features that have a place, with that in the plane. */
    private void forEach(Layer layer, BiConsumer<Layer.Row, Geometry> visitor) {
        Mapping toMetres = roads.frame()
                .sourceFrom(layer.crs(), alreadySaid -> {})
                .then(roads.frame().toMetres());
        layer.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            if (!shape.isEmpty() && Shapes.isFinite(shape)) {
                visitor.accept(row, shape);
            }
        });
    }

    /** Black for no key. */
    private Color colourOf(Object key) {
        return key.equals("")
                ? Canvas.INK
                : colours.computeIfAbsent(key.toString(), added -> Canvas.colour(colours.size()));
    }

    private static String value(Layer.Row row, String field) {
        return Objects.toString(row.feature().getAttribute(field), "");
    }
}
