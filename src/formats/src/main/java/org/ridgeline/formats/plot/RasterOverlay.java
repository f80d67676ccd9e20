package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.RasterBand;

/** Tints a map by a coverage's positive values, on a ramp from the least to nearly the greatest. */
final class RasterOverlay {
    private static final int[] RAMP = {0x2C7BB6, 0x00A6A0, 0x90C830, 0xF9D030, 0xF28420, 0xD7191C};
    private static final double OPACITY = 0.65;
    private static final double TOP_QUANTILE = 0.99;

    private RasterOverlay() {}

    /** Paints, and returns the legend. Zero is left clear unless it is worth seeing. */
    static Map<String, Color> paint(GridCoverage2D coverage, Frame frame, MapView view, boolean showZero) {
        RasterBand pixels = new RasterBand(coverage);
        float[] cells = pixels.readAll();
        double least = showZero ? 0 : 1;
        double[] sample = IntStream.iterate(0, i -> i < cells.length, i -> i + 1 + cells.length / 500_000)
                .mapToDouble(i -> cells[i])
                .filter(value -> value >= least)
                .sorted()
                .toArray();
        double top = sample.length == 0 ? least : Math.ceil(sample[(int) (TOP_QUANTILE * (sample.length - 1))]);
        Mapping toCells = frame.toSource().then(pixels.fromSource());
        BufferedImage tint = new BufferedImage(
                view.canvas.image.getWidth(), view.canvas.image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < tint.getHeight(); y++) {
            for (int x = 0; x < tint.getWidth(); x++) {
                Coordinate cell = toCells.map(view.east(x), view.north(y));
                int column = (int) Math.round(cell.x);
                int row = (int) Math.round(cell.y);
                double value = pixels.all().contains(column, row) ? cells[row * pixels.columns() + column] : Double.NaN;
                if (value >= least) {
                    tint.setRGB(
                            x,
                            y,
                            Canvas.translucent(colour(value, least, top), OPACITY)
                                    .getRGB());
                } else if (value < 0) {
                    tint.setRGB(x, y, Canvas.translucent(Color.WHITE, OPACITY).getRGB());
                }
            }
        }
        view.canvas.graphics.drawImage(tint, 0, 0, null);
        Map<String, Color> legend = new LinkedHashMap<>();
        for (int stop = 0; stop < RAMP.length; stop++) {
            double unit = showZero && top < RAMP.length ? 0.1 : 1;
            double value = unit * Math.rint((least + (top - least) * stop / (RAMP.length - 1)) / unit);
            legend.put(
                    Chart.tick(value)
                            + (value == top && sample.length > 0 && sample[sample.length - 1] > top ? "+" : ""),
                    colour(value, least, top));
        }
        return legend;
    }

    static Color colour(double value, double least, double top) {
        double position = top > least ? Math.min(1, (value - least) / (top - least)) * (RAMP.length - 1) : 0;
        int stop = Math.min((int) position, RAMP.length - 2);
        float[] from = new Color(RAMP[stop]).getRGBColorComponents(null);
        float[] to = new Color(RAMP[stop + 1]).getRGBColorComponents(null);
        float share = (float) (position - stop);
        return new Color(
                (1 - share) * from[0] + share * to[0],
                (1 - share) * from[1] + share * to[1],
                (1 - share) * from[2] + share * to[2]);
    }
}
