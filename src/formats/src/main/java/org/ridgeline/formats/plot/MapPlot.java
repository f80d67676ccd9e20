package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Spelling;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.Workspace;

/** A run's outputs over the hillshade of its terrain, each as it declares, with the inputs on top. */
final class MapPlot {
    private static final int MAX_LABELS = 30;
    private static final Color WATER = new Color(0x1F5FBF);
    private static final Color TRACK = new Color(0x7A4A1E);
    private static final double MARGIN = 0.08;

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

    static BufferedImage draw(Plots run) {
        Picture main = run.process().pictured().orElseThrow().picture();
        TerrainSource terrain = run.terrain().orElse(null);
        MapPlot plot = new MapPlot(
                terrain != null
                        ? terrain.frame()
                        : Workspace.current().find(Frame.class).orElseThrow(),
                terrain != null);
        if (main == Picture.ROUTES || main == Picture.REACH) {
            plot.forEach(run.input("network"), (row, road) -> plot.backdrop.add(road));
        }
        run.process()
                .outputs()
                .values()
                .forEach(output -> plot.addOutput(output, run.layer(output), main == Picture.PATHS));
        List<Map.Entry<Geometry, Color>> paths = plot.marks.stream()
                .map(mark -> Map.entry(mark.metric(), mark.colour()))
                .toList();
        plot.addOutlines(run.input("crossings"), WATER);
        plot.addOutlines(run.input("trails"), TRACK);
        plot.addOutlines(run.input("obstacles"), Color.DARK_GRAY);
        plot.addInput(run.input("barriers"), false);
        plot.addPlaces(run);
        Output cells = run.process().outputs().values().stream()
                .filter(output -> output.picture() == Picture.CELLS)
                .findFirst()
                .orElse(null);
        GridCoverage2D coverage =
                cells == null ? null : (GridCoverage2D) run.outputs().get(cells.name());

        MapView view = new MapView(
                coverage != null ? plot.frame.toMetres().bounds(new RasterBand(coverage).bounds()) : plot.extent());
        if (terrain != null) {
            Hillshade.paint(terrain.surfaceToDraw(view.extent), view, main == Picture.FACETS);
        }
        Map<String, Color> legend = new LinkedHashMap<>();
        String title = run.title();
        if (cells != null && coverage != null) {
            String unit = run.run().unitOf(cells);
            legend.putAll(RasterOverlay.paint(coverage, cells.style(), unit, plot.frame, view));
            // Where the inputs choose what is measured, the raster's name says which.
            title = (cells.unit().length > 1
                            ? title + ": "
                                    + Spelling.kebab(coverage.getName().toString())
                                            .replace('-', ' ')
                            : cells.label())
                    + " (" + unit + ")";
        } else {
            plot.colours.forEach((key, colour) -> legend.put(key.toString(), colour));
        }
        plot.backdrop.forEach(line -> view.canvas.stroke(view.outline(line), Color.GRAY, 0.7));
        plot.outlines.forEach(line -> view.canvas.stroke(
                view.outline(line.metric()), line.colour(), line.colour().equals(Color.WHITE) ? 3 : 1.2));
        plot.marks.forEach(mark -> plot.paint(mark, view));
        view.drawScaleBar();
        BufferedImage map = view.canvas.finish(title, legend);
        return main == Picture.PATHS ? ProfilePlot.addTo(map, paths) : map;
    }

    private void addOutput(Output output, Layer layer, boolean isByPair) {
        switch (output.picture()) {
            case SHAPES, PATHS, ROUTES, REACH ->
                forEach(layer, (row, shape) -> {
                    if (output.styleField().isEmpty()) {
                        marks.add(new Mark(
                                shape,
                                colours.computeIfAbsent(
                                        output.label(),
                                        only -> Canvas.colours(output.style()).get(0)),
                                null));
                    } else {
                        Object own = row.feature().getAttribute(output.styleField());
                        Object key = isByPair ? own + " to " + row.feature().getAttribute("target") : own;
                        marks.add(new Mark(
                                shape,
                                colours.computeIfAbsent(key, added -> Canvas.colour(colours.size())),
                                key.toString()));
                    }
                });
            case DOTS -> forEach(layer, (row, point) -> marks.add(new Mark(point, Canvas.INK, hasTerrain ? null : "")));
            case LINES ->
                forEach(layer, (row, line) -> marks.add(new Mark(line, Canvas.translucent(Canvas.INK, 0.5), null)));
            case BORDERS -> {
                if (layer.size() > 1) {
                    addOutlines(layer, Color.WHITE);
                }
            }
            default -> {}
        }
    }

    private void addOutlines(Layer layer, Color colour) {
        forEach(layer, (row, shape) -> outlines.add(new Mark(shape, colour, null)));
    }

    /** The first places that rows belong to have the colours of their rows. Where the result is points, those stand for them. */
    private void addPlaces(Plots run) {
        boolean isPoints = !marks.isEmpty() && marks.get(0).metric() instanceof Point;
        boolean isFirst = true;
        for (InputSpec input : run.process().inputs().values()) {
            boolean ownsRows = isFirst && input.isPlaces() && input.declared().namesRows();
            if (input.isPlaces() && !(ownsRows && isPoints)) {
                addInput(run.input(input.name()), ownsRows);
            }
            isFirst &= !ownsRows;
        }
    }

    private void addInput(Layer input, boolean isColoured) {
        Envelope terrain = frame.metricBounds();
        forEach(input, (row, shape) -> {
            if ((!hasTerrain || terrain.intersects(shape.getEnvelopeInternal())) && Shapes.isFinite(shape)) {
                marks.add(new Mark(
                        shape,
                        isColoured ? colours.getOrDefault(row.id(), Canvas.INK) : Canvas.INK,
                        input.size() <= MAX_LABELS ? row.id().toString() : ""));
            }
        });
    }

    /** Visits each feature with its shape in the plane. */
    private void forEach(Layer layer, BiConsumer<Layer.Row, Geometry> visitor) {
        Mapping toMetres = frame.sourceFrom(layer.crs(), alreadySaid -> {}).then(frame.toMetres());
        layer.forEach(row -> visitor.accept(row, toMetres.map(row.geometry())));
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
