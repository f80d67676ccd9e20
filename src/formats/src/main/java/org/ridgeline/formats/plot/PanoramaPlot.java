package org.ridgeline.formats.plot;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.visibility.EyeView;

/** The views of the first few observers, in strips one under another. */
final class PanoramaPlot {
    private static final int MOST_STRIPS = 16;
    private static final int MARGIN = 70;
    private static final int CAPTION = 34;
    private static final int SCALE = 36;
    private static final double WIDEST = 90;

    /** A strip shows elevations over at least this share of its width, and at most this much below its highest point. */
    private static final double LEAST_SHARE = 0.16;

    private static final double MOST_SHARE = 0.34;
    private static final double STEEPEST = 60;

    private final List<Map.Entry<String, ViewStrip>> strips = new ArrayList<>();

    PanoramaPlot(EyeView.All all) {
        for (EyeView view : all.views()) {
            List<ViewStrip.Line> lines = view.lines().stream()
                    .map(line -> new ViewStrip.Line(
                            List.of(line.angles().getCoordinates()),
                            line.kind(),
                            line.distance(),
                            Objects.toString(line.label(), "")))
                    .toList();
            double farthest = lines.stream()
                    .filter(line -> !line.isTarget())
                    .mapToDouble(ViewStrip.Line::distance)
                    .max()
                    .orElse(1);
            addStrips(
                    lines, new ViewRelief(view.landscape(), view.observer(), all.seaLevel(), farthest), all.isPlanar());
        }
        if (strips.isEmpty() || strips.size() > MOST_STRIPS) {
            throw new BadInputException(
                    strips.isEmpty()
                            ? "Nothing is in view, so there is nothing to `plot`."
                            : "A `plot` has room for " + MOST_STRIPS + " quarter turns. Give fewer `observers`.");
        }
    }

    BufferedImage toImage() {
        Canvas canvas = new Canvas(ViewStrip.WIDTH + 2 * MARGIN, height());
        draw(Drawing.on(canvas));
        canvas.graphics.dispose();
        return canvas.image;
    }

    String toSvg() {
        return SvgDrawing.of(ViewStrip.WIDTH + 2 * MARGIN, height(), this::draw);
    }

    private void addStrips(List<ViewStrip.Line> lines, ViewRelief relief, boolean isPlanar) {
        Envelope all = new Envelope();
        lines.stream()
                .filter(line -> !line.kind().equals("hidden"))
                .forEach(line -> line.angles().forEach(all::expandToInclude));
        int count = (int) Math.ceil(all.getWidth() / WIDEST - 1e-6);
        double width = all.getWidth() / count;
        for (int strip = 0; strip < count; strip++) {
            double from = all.getMinX() + strip * width;
            DoubleSummaryStatistics skyline = elevations(lines, "skyline", from, width);
            double highest = Math.max(
                    skyline.getMax(), elevations(lines, "target", from, width).getMax());
            double top = Math.min(
                    STEEPEST,
                    (Double.isFinite(highest) ? highest * (isPlanar && highest > 0 ? 1.4 : 1) : 0) + 0.06 * width);
            double lowest = Math.max(elevations(lines, "ridge", from, width).getMin(), top - MOST_SHARE * width);
            double bottom = Math.max(
                    -STEEPEST, Math.min(Math.min(lowest, skyline.getMin()) - 0.02 * width, top - LEAST_SHARE * width));
            strips.add(Map.entry(
                    "From observer " + relief.observer().site().label() + ", " + (isPlanar ? "planar" : "cylindrical")
                            + ". Paler ridges are farther, up to "
                            + Numbers.text(Math.rint(relief.farthest() / 100) / 10)
                            + " km."
                            + (lines.stream().anyMatch(line -> line.kind().equals("hidden"))
                                    ? " What is dotted is hidden."
                                    : ""),
                    new ViewStrip(lines, relief, new Envelope(from, from + width, bottom, top), isPlanar)));
        }
    }

    private static DoubleSummaryStatistics elevations(
            List<ViewStrip.Line> lines, String kind, double from, double width) {
        return lines.stream()
                .filter(line -> line.kind().equals(kind))
                .flatMap(line -> line.angles().stream())
                .filter(point -> point.x >= from && point.x <= from + width)
                .mapToDouble(point -> point.y)
                .summaryStatistics();
    }

    private int height() {
        return strips.stream()
                .mapToInt(strip -> CAPTION + strip.getValue().height() + SCALE)
                .sum();
    }

    private void draw(Drawing drawing) {
        int top = 0;
        for (Map.Entry<String, ViewStrip> strip : strips) {
            drawing.text(strip.getKey(), MARGIN, top + CAPTION - 10, 0);
            strip.getValue().draw(drawing, MARGIN, top + CAPTION);
            top += CAPTION + strip.getValue().height() + SCALE;
        }
    }
}
