package org.ridgeline.formats.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Style;

/** A picture with a title bar, and the few marks that all plots use. */
final class Canvas {
    static final Color INK = new Color(0x222222);
    static final int TITLE_HEIGHT = 44;

    private static final List<Color> COLOURS = colours(Style.CLASSES);

    private static final int MAX_LEGEND_ENTRIES = 8;

    final BufferedImage image;
    final Graphics2D graphics;
    private final @Nullable FontMetrics metrics;

    Canvas(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        fill(new Rectangle(width, height), Color.WHITE);
        metrics = loadFont(graphics);
    }

    /** Null on a server with no fonts, where the picture goes without its labels. */
    private static @Nullable FontMetrics loadFont(Graphics2D graphics) {
        try {
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 15));
            return graphics.getFontMetrics();
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return null;
        }
    }

    static List<Color> colours(Style style) {
        return style.colours().stream().map(Color::decode).toList();
    }

    /** The colour of a series. Past the first few, hues step by the golden angle. */
    static Color colour(int series) {
        return series < COLOURS.size()
                ? COLOURS.get(series)
                : Color.getHSBColor(series * 0.618034f, 0.55f + 0.2f * (series % 3), 0.9f - 0.2f * (series % 2));
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void stroke(Shape shape, Color colour, double width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    void dot(double x, double y, double radius, Color colour) {
        Shape disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        stroke(disc, Color.WHITE, radius * 0.9);
        fill(disc, colour);
        stroke(disc, INK, radius / 5);
    }

    /** Writes text with a share of its width to the left of x, and returns that width. */
    int text(String text, double x, double baseline, double share) {
        if (metrics == null) {
            return 0;
        }
        int width = metrics.stringWidth(text);
        graphics.setColor(INK);
        graphics.drawString(text, (float) (x - share * width), (float) baseline);
        return width;
    }

    /** Text on a pale box, to be read over a map. */
    void label(String text, double x, double baseline) {
        if (metrics != null) {
            fill(
                    new Rectangle2D.Double(x - 3, baseline - 14, metrics.stringWidth(text) + 6, 19),
                    translucent(Color.WHITE, 0.8));
            text(text, x, baseline, 0);
        }
    }

    /** Draws the title bar, with a legend if that is short, and returns the picture. */
    BufferedImage finish(String title, Map<String, Color> legend) {
        graphics.setClip(null);
        fill(new Rectangle(image.getWidth(), TITLE_HEIGHT), Color.WHITE);
        int x = 16 + text(title, 16, 28, 0) + 32;
        if (legend.size() <= MAX_LEGEND_ENTRIES) {
            for (Map.Entry<String, Color> entry : legend.entrySet()) {
                fill(new Rectangle(x, 15, 14, 14), entry.getValue());
                x += 38 + text(entry.getKey(), x + 20, 28, 0);
            }
        }
        graphics.dispose();
        return image;
    }
}
