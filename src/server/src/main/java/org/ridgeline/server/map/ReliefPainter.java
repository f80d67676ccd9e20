package org.ridgeline.server.map;

import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.ridgeline.formats.raster.Relief;

/** Paints heights as a map: tinted by height, lit from the north-west, and with contour lines. */
final class ReliefPainter {
    private static final int SHADOW = 0x3b4660;
    private static final int LIGHT = 0xfffdf2;
    private static final int CONTOUR = 0x7a5a38;
    private static final int SEA = 0xbcd6e6;
    private static final double LEVEL_LIGHT = Math.sqrt(0.5);

    /** On ground of the mean slope, contours are at least so many of the page's pixels apart. */
    private static final double CONTOUR_SPACING = 9;

    private static final int CONTOURS_PER_INDEX = 5;

    private final PlacedGrid ground;
    private final Ramp tints;
    private final double meanSlope;

    ReliefPainter(PlacedGrid ground) {
        this.ground = ground;
        DoubleSummaryStatistics range = ground.range();
        tints = Ramp.ofGround(range.getMin(), range.getMax());
        meanSlope = Math.max(1e-4, ground.meanSlope());
    }

    Ramp tints() {
        return tints;
    }

    /** A round number of metres, and never so few that the lines would show only how the cells are joined. */
    double contourInterval(double zoom) {
        double metresPerPixel =
                Window.worldMetres(ground.degrees().centre().y) / Window.TILE_PIXELS / Math.pow(2, zoom);
        double least = meanSlope * Math.max(CONTOUR_SPACING * metresPerPixel, ground.cellMetres() * 0.7);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(round -> round * decade)
                .filter(interval -> interval >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    BufferedImage paint(Window window) {
        float[] heights = ground.smooth(window.withMargin(1));
        int stride = window.width() + 2;
        double interval = contourInterval(window.zoom());
        int[] pixels = new int[window.width() * window.height()];
        for (int row = 0; row < window.height(); row++) {
            double metres = window.metresPerPixel(row);
            // Means over many cells are flatter than the ground.
            double gain =
                    Relief.exaggeration(meanSlope) * Math.pow(Math.max(1, metres / ground.cellMetres()), 0.2) / metres;
            for (int column = 0; column < window.width(); column++) {
                int at = (row + 1) * stride + column + 1;
                double height = heights[at];
                if (!Double.isNaN(height)) {
                    double east = rise(heights[at - 1], height, heights[at + 1]);
                    double north = rise(heights[at + stride], height, heights[at - stride]);
                    double risePerPixel = Math.sqrt(east * east + north * north);
                    int lit = height == 0 && risePerPixel == 0
                            ? SEA
                            : lit(tints.colourOf(height), gain * east, gain * north);
                    pixels[row * window.width() + column] = Ramp.OPAQUE
                            | Ramp.blend(
                                    lit, CONTOUR, ink(height / interval, risePerPixel / interval, window.density()));
                }
            }
        }
        return window.picture(pixels);
    }

    private static double rise(double before, double here, double after) {
        if (Double.isNaN(before)) {
            return Double.isNaN(after) ? 0 : after - here;
        }
        return Double.isNaN(after) ? here - before : (after - before) / 2;
    }

    /** Steep ground is darker whichever way it faces, so that slopes along the light still show. */
    private static int lit(int tint, double east, double north) {
        double upright = 1 / Math.sqrt(1 + east * east + north * north);
        double light = (0.5 * east - 0.5 * north + LEVEL_LIGHT) * upright - LEVEL_LIGHT - 0.25 * (1 - upright);
        return light > 0
                ? Ramp.blend(tint, LIGHT, Math.min(1, 2 * light))
                : Ramp.blend(tint, SHADOW, -light / (0.85 - 1.15 * light));
    }

    /** How much of a contour covers a pixel. The height and its rise per pixel are in intervals. */
    private static double ink(double level, double risePerPixel, int density) {
        if (risePerPixel < 1e-6) {
            return 0;
        }
        long nearest = Math.round(level);
        boolean isIndex = nearest % CONTOURS_PER_INDEX == 0;
        double halfWidth = (isIndex ? 0.55 : 0.35) * density;
        double cover = Math.max(0, Math.min(1, halfWidth + 0.5 - Math.abs(level - nearest) / risePerPixel));
        // Lines that crowd on a cliff fade, or they would flicker.
        double room = Math.min(1, 1 / (4 * density * risePerPixel));
        return cover * room * (isIndex ? 0.42 : 0.24);
    }
}
