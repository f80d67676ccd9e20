package org.ridgeline.cli.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;

/** Paints a terrain in greys, lit from the north-west. Voids stay white. */
final class Hillshade {
    /** Gentle land is made steeper, until its mean slope is this. */
    private static final double LEAST_RELIEF = 0.2;

    private static final double PIXELS_PER_OUTLINED_TRIANGLE = 30;

    private Hillshade() {}

    static void paint(Surface surface, MapView view, boolean showEdges) {
        if (surface instanceof Tin tin) {
            paintFacets(tin, view, showEdges);
        } else {
            paintPixels(surface, view);
        }
    }

    private static void paintPixels(Surface surface, MapView view) {
        BufferedImage image = view.canvas.image;
        int width = image.getWidth();
        double[] heights = new double[width * image.getHeight()];
        Arrays.parallelSetAll(heights, i -> {
            int row = i / width;
            return surface.heightAt(view.east(i % width), view.north(row));
        });
        double steepness = IntStream.range(1, heights.length)
                .mapToDouble(i -> Math.abs(heights[i] - heights[i - 1]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double gain = exaggeration(steepness / view.metresPerPixel) / view.metresPerPixel;
        for (int i = width; i < heights.length; i++) {
            if (!Double.isNaN(heights[i])) {
                double east = i % width == 0 ? 0 : heights[i] - heights[i - 1];
                double north = heights[i - width] - heights[i];
                image.setRGB(
                        i % width, i / width, grey(gain * east, gain * north).getRGB());
            }
        }
    }

    private static void paintFacets(Tin tin, MapView view, boolean showEdges) {
        Triangles mesh = tin.cover();
        int count = (int) tin.triangleCount();
        double gain = exaggeration(IntStream.range(0, count)
                .mapToDouble(t -> Math.min(1, Math.abs(mesh.gradient(t).x)))
                .filter(Double::isFinite)
                .average()
                .orElse(0));
        double pixels = (double) view.canvas.image.getWidth() * view.canvas.image.getHeight();
        for (int triangle = 0; triangle < count; triangle++) {
            Shape outline = view.outline(mesh.polygon(triangle));
            Coordinate gradient = mesh.gradient(triangle);
            Color grey = grey(gain * gradient.x, gain * gradient.y);
            view.canvas.fill(outline, grey);
            view.canvas.stroke(outline, grey, 0.8);
        }
        for (int triangle = 0;
                showEdges && count * PIXELS_PER_OUTLINED_TRIANGLE < pixels && triangle < count;
                triangle++) {
            view.canvas.stroke(view.outline(mesh.polygon(triangle)), Canvas.translucent(Canvas.colour(1), 0.45), 0.5);
        }
    }

    private static double exaggeration(double meanSlope) {
        return Math.max(1, Math.min(20, LEAST_RELIEF / meanSlope));
    }

    private static Color grey(double riseEast, double riseNorth) {
        double light = (0.5 * riseEast - 0.5 * riseNorth + Math.sqrt(0.5))
                / Math.sqrt(1 + riseEast * riseEast + riseNorth * riseNorth);
        int level = (int) (70 + 175 * (Double.isNaN(light) ? Math.sqrt(0.5) : Math.max(0, light)));
        return new Color(level, level, level);
    }
}
