package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.RasterBand;

/** Tints a map by a coverage's positive values, on a ramp from the least to nearly the greatest. */
final class RasterOverlay {
    private static final List<Color> RAMP = Canvas.colours(Style.RAMP);
    private static final double OPACITY = 0.65;
    private static final double TOP_QUANTILE = 0.99;

    private static final double LIGHT_OPACITY = 0.9;

    private RasterOverlay() {}

    /** Paints, and returns the legend. Cells that see nothing are left clear. */
    static Map<String, Color> paint(GridCoverage2D coverage, Style style, String symbol, Frame frame, MapView view) {
        boolean isCount = symbol.equals("observers");
        boolean isAngle = symbol.equals("°");
        // Measures of light seldom come near zero, so they start where their values do.
        boolean isLight = style == Style.SKY || style == Style.SUN;
        List<Color> ramp = Canvas.colours(style);
        RasterBand pixels = new RasterBand(coverage);
        float[] cells = pixels.readAll();
        double least = isCount ? 1 : isAngle || !isLight && symbol.equals("share") ? Double.MIN_NORMAL : 0;
        double[] sample = IntStream.iterate(0, i -> i < cells.length, i -> i + 1 + cells.length / 500_000)
                .mapToDouble(i -> cells[i])
                .filter(value -> value >= least)
                .sorted()
                .toArray();
        double top = sample.length == 0 ? least : Math.ceil(sample[(int) (TOP_QUANTILE * (sample.length - 1))]);
        // The legend has three figures at most.
        double unit = !isCount && (isAngle || top < ramp.size())
                ? (isLight ? 0.01 : 0.1)
                : Math.max(1, Math.pow(10, Math.floor(Math.log10(top)) - 2));
        double bottom = isLight && sample.length > 0
                ? unit * Math.floor(sample[(int) ((1 - TOP_QUANTILE) * (sample.length - 1))] / unit)
                : least;
        // Most angles are small, so they get most of the ramp.
        double power = isAngle ? 2 : 1;
        DoubleFunction<Color> tone = value ->
                colour(ramp, Math.pow(value, 1 / power), Math.pow(bottom, 1 / power), Math.pow(top, 1 / power));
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
                            Canvas.translucent(tone.apply(value), isLight ? LIGHT_OPACITY : OPACITY)
                                    .getRGB());
                } else if (value < 0) {
                    tint.setRGB(x, y, Canvas.translucent(Color.WHITE, OPACITY).getRGB());
                }
            }
        }
        view.canvas.graphics.drawImage(tint, 0, 0, null);
        Map<String, Color> legend = new LinkedHashMap<>();
        for (int stop = 0; stop < ramp.size(); stop++) {
            double value = unit
                    * Math.rint((bottom + (top - bottom) * Math.pow((double) stop / (ramp.size() - 1), power)) / unit);
            legend.put(
                    Chart.tick(value)
                            + (stop == ramp.size() - 1 && sample.length > 0 && sample[sample.length - 1] > top
                                    ? "+"
                                    : ""),
                    tone.apply(value));
        }
        return legend;
    }

    static Color colour(double value, double least, double top) {
        return colour(RAMP, value, least, top);
    }

    private static Color colour(List<Color> ramp, double value, double least, double top) {
        double position =
                top > least ? Math.max(0, Math.min(1, (value - least) / (top - least))) * (ramp.size() - 1) : 0;
        int stop = Math.min((int) position, ramp.size() - 2);
        float[] from = ramp.get(stop).getRGBColorComponents(null);
        float[] to = ramp.get(stop + 1).getRGBColorComponents(null);
        float share = (float) (position - stop);
        return new Color(
                (1 - share) * from[0] + share * to[0],
                (1 - share) * from[1] + share * to[1],
                (1 - share) * from[2] + share * to[2]);
    }
}
