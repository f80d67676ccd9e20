package org.ridgeline.server.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.awt.PointShapeFactory;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ridgeline.server.map.MapShapes.Shape;

/** Draws roads with their casings and one-way arrows, and other shapes plainly. It works in the page's pixels. */
final class ShapePainter {
    private static final Color AREA = new Color(0x595b4a66, true);
    private static final Color ARROW = new Color(0x44546a);
    private static final double ARROWS_FROM_ZOOM = 15.5;
    private static final double ARROW_SPACING = 110;
    private static final double SHORTEST_WITH_ARROW = 24;
    private static final double DOT = 7;

    private final Graphics2D canvas;
    private final Window window;
    private final double pixel;
    private final ShapeWriter writer;

    private ShapePainter(Graphics2D canvas, Window window) {
        this.canvas = canvas;
        this.window = window;
        pixel = window.step() * window.density();
        writer = new ShapeWriter(
                (from, to) -> to.setLocation((from.x - window.west()) / pixel, (from.y - window.north()) / pixel),
                new PointShapeFactory.Circle(DOT));
        writer.setDecimation(pixel / 2);
        canvas.scale(window.density(), window.density());
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    static BufferedImage paint(Map<Pen, List<Shape>> shapes, Window window) {
        BufferedImage image = window.blankImage();
        ShapePainter painter = new ShapePainter(image.createGraphics(), window);
        // All casings come first, so that roads flow into each other at junctions.
        shapes.forEach(painter::drawCasings);
        shapes.forEach(painter::drawInsides);
        if (window.zoom() > ARROWS_FROM_ZOOM) {
            shapes.values().stream()
                    .flatMap(List::stream)
                    .filter(shape -> shape.direction() != 0)
                    .forEach(painter::drawArrows);
        }
        painter.canvas.dispose();
        return image;
    }

    private void drawCasings(Pen pen, List<Shape> shapes) {
        double inside = pen.widthAt(window.zoom());
        take(pen.casing, inside > 0 ? inside + 1.3 : pen.compareTo(Pen.STREET) > 0 ? 1.3 : 0.8);
        for (Shape shape : shapes) {
            java.awt.Shape outline = writer.toShape(shape.geometry());
            if (shape.geometry().getDimension() != 1) {
                canvas.setColor(shape.geometry().getDimension() == 0 ? pen.fill : AREA);
                canvas.fill(outline);
                canvas.setColor(pen.casing);
            }
            canvas.draw(outline);
        }
    }

    private void drawInsides(Pen pen, List<Shape> shapes) {
        if (pen.widthAt(window.zoom()) > 0) {
            take(pen.fill, pen.widthAt(window.zoom()));
            shapes.forEach(shape -> canvas.draw(writer.toShape(shape.geometry())));
        }
    }

    private void drawArrows(Shape road) {
        double length = road.geometry().getLength() / pixel;
        if (length < SHORTEST_WITH_ARROW || road.geometry().getDimension() != 1) {
            return;
        }
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(-4, 0);
        arrow.lineTo(4, 0);
        arrow.moveTo(1, -2);
        arrow.lineTo(4, 0);
        arrow.lineTo(1, 2);
        take(ARROW, 1.1);
        LengthIndexedLine line = new LengthIndexedLine(road.geometry());
        int count = (int) Math.ceil(length / ARROW_SPACING);
        for (int i = 0; i < count; i++) {
            double along = (i + 0.5) / count * length * pixel;
            Coordinate at = line.extractPoint(along);
            Coordinate ahead = line.extractPoint(along + road.direction() * pixel);
            AffineTransform place = AffineTransform.getTranslateInstance(
                    (at.x - window.west()) / pixel, (at.y - window.north()) / pixel);
            place.rotate(ahead.x - at.x, ahead.y - at.y);
            canvas.draw(place.createTransformedShape(arrow));
        }
    }

    private void take(Color colour, double width) {
        canvas.setColor(colour);
        canvas.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }
}
