package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.definition.Numbers;

/** Up to a quarter turn of a panorama, at one scale across and up. Nearer ridges are darker and heavier. */
final class ViewStrip {
    static final int WIDTH = 1800;

    private static final Color NEAR = new Color(0x33402B);
    private static final Color FAR = new Color(0x7F9CC0);
    private static final Color TARGET = new Color(0xC2261B);
    private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private static final int LABEL_ROW = 20;
    private static final int MOST_LABEL_ROWS = 4;
    private static final double LETTER_WIDTH = 8.5;

    /** A line of the view, in azimuth and elevation. */
    record Line(List<Coordinate> angles, String kind, double distance, String label) {
        boolean isTarget() {
            return kind.equals("target") || kind.equals("hidden");
        }
    }

    private final List<Line> lines;
    private final ViewRelief relief;
    private final Envelope angles;
    private final boolean isPlanar;
    private final double focus;
    private final double nearest;
    private final double farthest;
    private Rectangle frame = new Rectangle();

    /** The lines are all of an observer's, and the angles those that this strip shows. */
    ViewStrip(List<Line> lines, ViewRelief relief, Envelope angles, boolean isPlanar) {
        this.relief = relief;
        this.lines = lines;
        this.angles = angles;
        this.isPlanar = isPlanar;
        double half = Math.toRadians(angles.getWidth() / 2);
        focus = WIDTH / 2.0 / (isPlanar ? Math.tan(half) : half);
        farthest = relief.farthest();
        nearest = Math.max(
                farthest / 200, lines.stream().mapToDouble(Line::distance).min().orElse(0) / 2);
    }

    int height() {
        return (int) (focus * (tan(angles.getMaxY()) - tan(angles.getMinY())));
    }

    void draw(Drawing drawing, int left, int top) {
        frame = new Rectangle(left, top, WIDTH, height());
        List<Line> shown = lines.stream()
                .filter(line -> line.angles.stream()
                        .anyMatch(point -> Math.abs(point.x - angles.centre().x) < angles.getWidth() / 2 + 1))
                .sorted(Comparator.comparingDouble(Line::distance).reversed())
                .toList();
        drawing.within(frame, () -> {
            drawing.image(backdrop(), left, top);
            shown.stream().filter(line -> line.kind.equals("skyline")).forEach(line -> fillSky(drawing, pixels(line)));

            shown.forEach(line -> stroke(drawing, line));
            label(drawing, shown);
        });
        drawScales(drawing);
    }

    private BufferedImage backdrop() {
        BufferedImage image = new BufferedImage(WIDTH, height(), BufferedImage.TYPE_INT_RGB);
        for (int column = 0; column < WIDTH; column++) {
            double across = (column + 0.5 - WIDTH / 2.0) / focus;
            double turn = isPlanar ? Math.atan(across) : across;
            double shrink = isPlanar ? Math.cos(turn) : 1;
            relief.paint(
                    image,
                    column,
                    angles.centre().x + Math.toDegrees(turn),
                    shrink * tan(angles.getMaxY()),
                    shrink / focus);
        }
        return image;
    }

    /** Its sides are stroked too, or the backdrop would show between two stretches. */
    private void fillSky(Drawing drawing, List<Coordinate> skyline) {
        List<Coordinate> ring = new ArrayList<>(skyline);
        for (Coordinate end : List.of(skyline.get(skyline.size() - 1), skyline.get(0))) {
            ring.add(new Coordinate(end.x, Math.min(end.y, frame.y)));
            drawing.line(List.of(end, ring.get(ring.size() - 1)), ViewRelief.SKY, 1.5, false);
        }
        drawing.fill(ring, ViewRelief.SKY);
    }

    private void stroke(Drawing drawing, Line line) {
        switch (line.kind) {
            case "target" -> drawing.line(pixels(line), TARGET, 1.8, false);
            case "hidden" -> drawing.line(pixels(line), Canvas.translucent(TARGET, 0.45), 1, true);
            default ->
                drawing.line(
                        pixels(line),
                        ViewRelief.mix(NEAR, FAR, depth(line) * depth(line)),
                        1.4 - 0.9 * depth(line),
                        false);
        }
    }

    /** Each label takes the first row that has room, with a leader down to its target. One that finds none is left out. */
    private void label(Drawing drawing, List<Line> shown) {
        Map<List<Object>, List<Line>> targets = shown.stream()
                .filter(Line::isTarget)
                .collect(Collectors.groupingBy(line -> List.of(line.label, Math.rint(line.distance))));
        double[] taken = new double[MOST_LABEL_ROWS];
        Arrays.fill(taken, Double.NEGATIVE_INFINITY);
        targets.values().stream()
                .sorted(Comparator.comparingDouble(parts -> tip(parts).x))
                .forEach(parts -> {
                    Coordinate tip = tip(parts);
                    String text = parts.get(0).label
                            + (parts.stream().anyMatch(part -> part.kind.equals("target")) ? "" : " (hidden)");
                    double half = LETTER_WIDTH * text.length() / 2;
                    double x = Math.max(frame.x + half, Math.min(frame.getMaxX() - half, tip.x));
                    IntStream.range(0, taken.length)
                            .filter(row -> taken[row] < x - half && frame.contains(tip.x, frame.y))
                            .findFirst()
                            .ifPresent(row -> {
                                double baseline = frame.y + LABEL_ROW * (row + 1);
                                drawing.line(
                                        List.of(new Coordinate(tip.x, baseline + 4), new Coordinate(tip.x, tip.y - 3)),
                                        Canvas.translucent(Canvas.INK, 0.25),
                                        0.7,
                                        false);
                                drawing.text(text, x, baseline, 0.5);
                                taken[row] = x + half + 4;
                            });
                });
    }

    private Coordinate tip(List<Line> parts) {
        return parts.stream()
                .flatMap(part -> pixels(part).stream())
                .min(Comparator.comparingDouble(point -> point.y))
                .orElseThrow();
    }

    private void drawScales(Drawing drawing) {
        double step = angles.getWidth() > 40 ? 5 : Numbers.roundStep(angles.getWidth() / 12);
        for (long tick = (long) Math.ceil(angles.getMinX() / step - 1e-6);
                tick * step <= angles.getMaxX() + 1e-6;
                tick++) {
            double x = pixel(tick * step, 0).x;
            double azimuth = tick * step % 360;
            drawing.line(
                    List.of(new Coordinate(x, frame.getMaxY()), new Coordinate(x, frame.getMaxY() + 6)),
                    Canvas.INK,
                    1,
                    false);
            drawing.text(
                    (azimuth % 45 == 0 ? COMPASS.get((int) azimuth / 45) + " " : "") + Chart.tick(azimuth) + "°",
                    x,
                    frame.getMaxY() + 23,
                    0.5);
        }
        double rise = Numbers.roundStep(angles.getHeight() / 6);
        for (long tick = (long) Math.ceil(angles.getMinY() / rise); tick * rise <= angles.getMaxY(); tick++) {
            double y = pixel(angles.getMinX(), tick * rise).y;
            if (frame.contains(frame.x, y)) {
                drawing.line(List.of(new Coordinate(frame.x - 6, y), new Coordinate(frame.x, y)), Canvas.INK, 1, false);
                drawing.text(Chart.tick(tick * rise) + "°", frame.x - 10, y + 5, 1);
            }
        }
        drawing.line(corners(), Canvas.INK, 1, false);
    }

    private List<Coordinate> corners() {
        return List.of(Shapes.FACTORY
                .toGeometry(new Envelope(frame.x, frame.getMaxX(), frame.y, frame.getMaxY()))
                .getCoordinates());
    }

    /** From 0 at the nearest to 1 at the farthest, by the logarithm. */
    private double depth(Line line) {
        return Math.max(0, Math.min(1, Math.log(line.distance / nearest) / Math.log(farthest / nearest)));
    }

    private List<Coordinate> pixels(Line line) {
        return line.angles.stream().map(point -> pixel(point.x, point.y)).toList();
    }

    private Coordinate pixel(double azimuth, double elevation) {
        // What is far off the strip is kept in front of a plane.
        double turn = Math.toRadians(Math.max(-80, Math.min(80, azimuth - angles.centre().x)));
        return new Coordinate(
                frame.getCenterX() + focus * (isPlanar ? Math.tan(turn) : turn),
                frame.y + focus * (tan(angles.getMaxY()) - tan(elevation) / (isPlanar ? Math.cos(turn) : 1)));
    }

    private static double tan(double degrees) {
        return Math.tan(Math.toRadians(Math.max(-89, Math.min(89, degrees))));
    }
}
