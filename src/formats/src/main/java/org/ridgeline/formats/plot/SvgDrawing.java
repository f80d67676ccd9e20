package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.formats.xml.XmlWriter;
import org.ridgeline.process.definition.Numbers;

/** A drawing as SVG. */
record SvgDrawing(XmlWriter xml) implements Drawing {
    static String of(int width, int height, Consumer<Drawing> marks) {
        StringWriter text = new StringWriter();
        XmlWriter xml = new XmlWriter(text);
        xml.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "sans-serif",
                "font-size",
                15,
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round");
        xml.open("rect", "width", width, "height", height, "fill", "white").close();
        marks.accept(new SvgDrawing(xml));
        xml.close().finish();
        return text.toString();
    }

    @Override
    public void line(List<Coordinate> points, Color colour, double width, boolean dashed) {
        xml.open(
                        "polyline",
                        "points",
                        pairs(points),
                        "fill",
                        "none",
                        "stroke",
                        hex(colour),
                        "stroke-opacity",
                        number(colour.getAlpha() / 255.0),
                        "stroke-width",
                        number(width),
                        "stroke-dasharray",
                        dashed ? "2 4" : "none")
                .close();
    }

    @Override
    public void fill(List<Coordinate> ring, Color colour) {
        xml.open(
                        "polygon",
                        "points",
                        pairs(ring),
                        "fill",
                        hex(colour),
                        "fill-opacity",
                        number(colour.getAlpha() / 255.0))
                .close();
    }

    @Override
    public void image(BufferedImage image, int left, int top) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
        xml.open(
                        "image",
                        "x",
                        left,
                        "y",
                        top,
                        "width",
                        image.getWidth(),
                        "height",
                        image.getHeight(),
                        "href",
                        "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()))
                .close();
    }

    @Override
    public void text(String text, double x, double baseline, double share) {
        xml.leaf(
                "text",
                text,
                "x",
                number(x),
                "y",
                number(baseline),
                "fill",
                hex(Canvas.INK),
                "text-anchor",
                share == 0 ? "start" : share == 1 ? "end" : "middle");
    }

    @Override
    public void within(Rectangle frame, Runnable marks) {
        xml.open(
                "svg",
                "x",
                frame.x,
                "y",
                frame.y,
                "width",
                frame.width,
                "height",
                frame.height,
                "viewBox",
                frame.x + " " + frame.y + " " + frame.width + " " + frame.height);
        marks.run();
        xml.close();
    }

    private static String pairs(List<Coordinate> points) {
        return points.stream()
                .map(point -> number(point.x) + "," + number(point.y))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return Numbers.text(Math.rint(100 * value) / 100);
    }

    private static String hex(Color colour) {
        return String.format("#%06x", colour.getRGB() & 0xFFFFFF);
    }
}
