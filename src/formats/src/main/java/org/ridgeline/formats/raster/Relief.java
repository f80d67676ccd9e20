package org.ridgeline.formats.raster;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;

/** Shades heights in greys, lit from the north-west. */
public final class Relief {
    /** Gentle land is made steeper, until its mean slope is this. */
    private static final double LEAST_RELIEF = 0.2;

    private Relief() {}

    /** Paints each pixel whose column and row have a height. */
    public static void paint(BufferedImage image, double metresPerPixel, DoubleBinaryOperator heightAt) {
        int width = image.getWidth();
        double[] heights = new double[width * image.getHeight()];
        Parallel.forEach(image.getHeight(), Progress.NONE, (row, unused) -> {
            for (int column = 0; column < width; column++) {
                heights[row * width + column] = heightAt.applyAsDouble(column, row);
            }
        });
        double steepness = IntStream.range(1, heights.length)
                .mapToDouble(i -> Math.abs(heights[i] - heights[i - 1]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double gain = exaggeration(steepness / metresPerPixel) / metresPerPixel;
        for (int i = width; i < heights.length; i++) {
            if (!Double.isNaN(heights[i])) {
                double east = i % width == 0 ? 0 : heights[i] - heights[i - 1];
                double north = heights[i - width] - heights[i];
                image.setRGB(
                        i % width, i / width, grey(gain * east, gain * north).getRGB());
            }
        }
    }

    public static double exaggeration(double meanSlope) {
        return Math.max(1, Math.min(20, LEAST_RELIEF / meanSlope));
    }

    public static Color grey(double riseEast, double riseNorth) {
        double light = (0.5 * riseEast - 0.5 * riseNorth + Math.sqrt(0.5))
                / Math.sqrt(1 + riseEast * riseEast + riseNorth * riseNorth);
        int level = (int) (70 + 175 * (Double.isNaN(light) ? Math.sqrt(0.5) : Math.max(0, light)));
        return new Color(level, level, level);
    }
}
