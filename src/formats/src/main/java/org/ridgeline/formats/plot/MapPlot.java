package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** A result over the hillshade of its terrain, coloured by its first field, with the inputs on top. */
final class MapPlot {
    private static final int MAX_LABELS = 30;
    private static final Color WATER = new Color(0x1F5FBF);
    private static final Color TRACK = new Color(0x7A4A1E);
    private static final Color SHADE = new Color(0x16307A);
    private static final double MARGIN = 0.08;
    private static final List<String> SHOWN_INPUTS = List.of("barriers", "hideFrom", "observers", "sources", "targets");

    private final Map<Object, Color> colours = new LinkedHashMap<>();

    private final Frame frame;
    private final boolean hasTerrain;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Mark> outlines = new ArrayList<>();
    private final List<Geometry> backdrop = new ArrayList<>();

    private record Mark(
            Geometry metric, Color colour, @Nullable String label) {}

    private MapPlot(Frame frame, boolean hasTerrain) {
        this.hasTerrain = hasTerrain;
        this.frame = frame;
    }

    static BufferedImage draw(String title, Map<String, Object> inputs, Map<String, Object> outputs, Run run) {
        Object result = outputs.get(Run.RESULT);
        if (result instanceof SimpleFeatureCollection table && !ResultTable.hasShapes(table.getSchema())) {
            throw new BadInputException("The result has no shapes, so there is nothing to `plot`.");
        }
        boolean isTin = result instanceof SimpleFeatureCollection features
                && features.getSchema().getTypeName().equals("tin");
        // Roads that come from the cache have not opened their terrain.
        TerrainSource terrain = run.kept(TerrainSource.class)
                .or(() -> run.kept(TerrainInputs.class)
                        .filter(TerrainInputs::isGiven)
                        .map(given -> given.open(new Run("plot", null))))
                .orElse(null);
        MapPlot plot = new MapPlot(
                terrain != null ? terrain.frame() : run.kept(Frame.class).orElseThrow(), terrain != null);
        if (inputs.get("network") instanceof SimpleFeatureCollection network && !outputs.containsKey("separator")) {
            plot.addBackdrop(new Layer("network", network));
        }
        if (!isTin && result instanceof SimpleFeatureCollection features) {
            plot.addResult(features);
        }
        if (outputs.get("separator") instanceof SimpleFeatureCollection separator) {
            new Layer("separator", separator)
                    .forEach(row -> plot.marks.add(new Mark(
                            plot.frame.toMetres().map(row.geometry()), Canvas.INK, terrain == null ? "" : null)));
        }
        if (outputs.getOrDefault("isolines", outputs.get("lines")) instanceof SimpleFeatureCollection lines) {
            new Layer("lines", lines)
                    .forEach(row -> plot.marks.add(new Mark(
                            plot.frame.toMetres().map(row.geometry()), Canvas.translucent(Canvas.INK, 0.5), null)));
        }
        List<Map.Entry<Geometry, Color>> paths = plot.marks.stream()
                .map(mark -> Map.entry(mark.metric(), mark.colour()))
                .toList();
        plot.addOutlines(inputs.get("crossings"), WATER);
        plot.addOutlines(inputs.get("trails"), TRACK);
        plot.addOutlines(inputs.get("obstacles"), Color.DARK_GRAY);
        if (inputs.get("sources") instanceof SimpleFeatureCollection sources && sources.size() > 1) {
            plot.addOutlines(outputs.get("catchments"), Color.WHITE);
        }
        for (String input : SHOWN_INPUTS) {
            if (inputs.get(input) instanceof SimpleFeatureCollection features) {
                plot.addInput(new Layer(input, features), features.size() <= MAX_LABELS);
            }
        }
        GridCoverage2D coverage = outputs.values().stream()
                .filter(output -> output instanceof GridCoverage2D && !output.equals(outputs.get("excess")))
                .map(GridCoverage2D.class::cast)
                .findFirst()
                .orElse(null);
        MapView view = new MapView(
                coverage != null ? plot.frame.toMetres().bounds(new RasterBand(coverage).bounds()) : plot.extent());
        if (terrain != null) {
            Hillshade.paint(terrain.surfaceToDraw(view.extent), view, isTin);
        }
        Map<String, Color> legend = new LinkedHashMap<>();
        if (coverage != null) {
            legend.putAll(RasterOverlay.paint(coverage, plot.frame, view));
        } else {
            plot.colours.forEach((key, colour) -> legend.put(key.toString(), colour));
        }
        plot.backdrop.forEach(line -> view.canvas.stroke(view.outline(line), Color.GRAY, 0.7));
        plot.outlines.forEach(line -> view.canvas.stroke(
                view.outline(line.metric()), line.colour(), line.colour().equals(Color.WHITE) ? 3 : 1.2));
        plot.marks.forEach(mark -> plot.paint(mark, view));
        view.drawScaleBar();
        BufferedImage map = view.canvas.finish(
                coverage != null && !repeats(title, coverage) ? title + ": " + coverage.getName() : title, legend);
        return result instanceof SimpleFeatureCollection lines && isWalked(lines) ? ProfilePlot.addTo(map, paths) : map;
    }

    private static boolean repeats(String title, GridCoverage2D coverage) {
        return title.replace(" ", "").equalsIgnoreCase(coverage.getName().toString());
    }

    private static boolean isWalked(SimpleFeatureCollection result) {
        return result.getSchema().getTypeName().endsWith("_path");
    }

    private void addResult(SimpleFeatureCollection features) {
        Mapping toMetres = frame.sourceFrom(new Layer(Run.RESULT, features).crs(), alreadySaid -> {})
                .then(frame.toMetres());
        if (features.getSchema().getTypeName().equals("shadow")) {
            colours.put("shade", SHADE);
            new Layer(Run.RESULT, features)
                    .forEach(row -> marks.add(new Mark(toMetres.map(row.geometry()), SHADE, null)));
            return;
        }
        new Layer(Run.RESULT, features).forEach(row -> {
            Object key = isWalked(features)
                    ? row.feature().getAttribute(1) + " to " + row.feature().getAttribute("target")
                    : row.feature().getAttribute(1);
            marks.add(new Mark(
                    toMetres.map(row.geometry()),
                    colours.computeIfAbsent(key, added -> Canvas.colour(colours.size())),
                    key.toString()));
        });
    }

    private void addOutlines(@Nullable Object layer, Color colour) {
        if (layer instanceof SimpleFeatureCollection features) {
            Layer shapes = new Layer("outlines", features);
            Mapping toMetres = frame.sourceFrom(shapes.crs(), alreadySaid -> {}).then(frame.toMetres());
            shapes.forEach(row -> outlines.add(new Mark(toMetres.map(row.geometry()), colour, null)));
        }
    }

    private void addBackdrop(Layer roads) {
        Mapping toMetres = frame.sourceFrom(roads.crs(), alreadySaid -> {}).then(frame.toMetres());
        roads.forEach(row -> backdrop.add(toMetres.map(row.geometry())));
    }

    private void addInput(Layer input, boolean labelled) {
        Mapping toMetres = frame.sourceFrom(input.crs(), alreadySaid -> {}).then(frame.toMetres());
        Envelope terrain = frame.metricBounds();
        input.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            if ((!hasTerrain || terrain.intersects(shape.getEnvelopeInternal())) && Shapes.isFinite(shape)) {
                marks.add(new Mark(
                        shape,
                        input.name().matches("`(observers|sources)`")
                                ? colours.getOrDefault(row.id(), Canvas.INK)
                                : Canvas.INK,
                        labelled ? row.id().toString() : ""));
            }
        });
    }

    /** The whole terrain, unless the result is a small part of it. */
    private Envelope extent() {
        Envelope terrain = frame.metricBounds();
        Envelope used = new Envelope();
        marks.forEach(mark -> used.expandToInclude(mark.metric().getEnvelopeInternal()));
        used.expandBy(MARGIN * used.maxExtent());
        return used.getArea() == 0 || hasTerrain && used.getArea() > terrain.getArea() / 4 ? terrain : used;
    }

    private void paint(Mark mark, MapView view) {
        Shape outline = view.outline(mark.metric());
        if (mark.metric().getDimension() == 2) {
            view.canvas.fill(outline, Canvas.translucent(mark.colour(), 0.6));
        } else {
            view.canvas.stroke(outline, mark.colour(), marks.size() > 3000 ? 1 : 2.5);
        }
        for (Point point : Shapes.parts(mark.metric(), Point.class)) {
            double x = view.x(point.getCoordinate());
            double y = view.y(point.getCoordinate());
            if (mark.label() == null) {
                view.canvas.fill(new Ellipse2D.Double(x - 1.5, y - 1.5, 3, 3), mark.colour());
            } else if (mark.label().isEmpty()) {
                view.canvas.dot(x, y, 2.5, mark.colour());
            } else {
                view.canvas.dot(x, y, 6, mark.colour());
                view.canvas.label(mark.label(), x + 14, y + 5);
            }
        }
    }
}
