package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.definition.Numbers;

/** Axes with a grid, on a canvas. */
final class Chart {
    private static final int WIDTH = 1400;
    private static final int HEIGHT = 560;
    private static final Rectangle AREA =
            new Rectangle(84, Canvas.TITLE_HEIGHT + 30, WIDTH - 124, HEIGHT - Canvas.TITLE_HEIGHT - 94);
    private static final Color GRID = new Color(0xE2E2E2);

    final Canvas canvas = new Canvas(WIDTH, HEIGHT);
    private final Envelope range;

    /** A chart whose y range is widened a little, and whose x ticks are a step apart. */
    Chart(Envelope data, double xStep, DoubleFunction<String> xTick, String xLabel, String yLabel) {
        range = new Envelope(data);
        range.expandBy(0, Math.max(0.06 * data.getHeight(), 0.1));
        double yStep = Numbers.roundStep(range.getHeight() / 5);
        for (int i = (int) Math.ceil(range.getMinY() / yStep); i * yStep <= range.getMaxY(); i++) {
            canvas.stroke(
                    new Line2D.Double(AREA.getMinX(), y(i * yStep), AREA.getMaxX(), y(i * yStep)),
                    i == 0 ? Color.GRAY : GRID,
                    1);
            canvas.text(tick(i * yStep), AREA.getMinX() - 8, y(i * yStep) + 5, 1);
        }
        for (int i = 0; i * xStep <= range.getMaxX(); i++) {
            canvas.stroke(new Line2D.Double(x(i * xStep), AREA.getMinY(), x(i * xStep), AREA.getMaxY()), GRID, 1);
            canvas.text(xTick.apply(i * xStep), x(i * xStep), AREA.getMaxY() + 22, 0.5);
        }
        canvas.text(xLabel, AREA.getCenterX(), HEIGHT - 14, 0.5);
        canvas.text(yLabel, 16, AREA.getMinY() - 12, 0);
        canvas.stroke(AREA, Canvas.INK, 1);
    }

    static String tick(double value) {
        return Numbers.text(Math.rint(value * 1e6) / 1e6);
    }

    double x(double value) {
        return AREA.getMinX() + AREA.getWidth() * (value - range.getMinX()) / range.getWidth();
    }

    double y(double value) {
        return AREA.getMaxY() - AREA.getHeight() * (value - range.getMinY()) / range.getHeight();
    }

    /** Draws a curve, broken where y is NaN, and shades what is under it. */
    void curve(List<Coordinate> points, Color colour, double shade) {
        for (int first = 0, end = 0; first < points.size(); first = ++end) {
            Path2D path = new Path2D.Double();
            path.moveTo(x(points.get(first).x), y(points.get(first).y));
            for (; end < points.size() && !Double.isNaN(points.get(end).y); end++) {
                path.lineTo(x(points.get(end).x), y(points.get(end).y));
            }
            if (end > first) {
                Path2D under = new Path2D.Double(path);
                under.lineTo(x(points.get(end - 1).x), AREA.getMaxY());
                under.lineTo(x(points.get(first).x), AREA.getMaxY());
                canvas.fill(under, Canvas.translucent(colour, shade));
                canvas.stroke(path, colour, 1.8);
            }
        }
    }
}
