package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.definition.Numbers;

/** A canvas that shows a part of the frame, north up. */
final class MapView {
    private static final int LONGER_SIDE = 1400;
    private static final int SHORTER_SIDE = 700;

    final Canvas canvas;
    final Envelope extent;
    final double metresPerPixel;

    MapView(Envelope wanted) {
        metresPerPixel = Math.max(wanted.maxExtent(), 1) / LONGER_SIDE;
        int width = Math.max(SHORTER_SIDE, (int) Math.ceil(wanted.getWidth() / metresPerPixel));
        int height = Math.max(SHORTER_SIDE / 4, (int) Math.ceil(wanted.getHeight() / metresPerPixel));
        extent = new Envelope(wanted.centre());
        extent.expandBy(width * metresPerPixel / 2, height * metresPerPixel / 2);
        canvas = new Canvas(width, height + Canvas.TITLE_HEIGHT);
    }

    double east(double column) {
        return extent.getMinX() + (column + 0.5) * metresPerPixel;
    }

    double north(double row) {
        return extent.getMaxY() - (row - Canvas.TITLE_HEIGHT + 0.5) * metresPerPixel;
    }

    double x(Coordinate point) {
        return (point.x - extent.getMinX()) / metresPerPixel;
    }

    double y(Coordinate point) {
        return Canvas.TITLE_HEIGHT + (extent.getMaxY() - point.y) / metresPerPixel;
    }

    /** The lines and rings of a geometry, in pixels. */
    Shape outline(Geometry shape) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (LineString line : Shapes.lines(shape)) {
            path.moveTo(x(line.getCoordinateN(0)), y(line.getCoordinateN(0)));
            for (int i = 1; i < line.getNumPoints(); i++) {
                path.lineTo(x(line.getCoordinateN(i)), y(line.getCoordinateN(i)));
            }
        }
        return path;
    }

    void drawScaleBar() {
        double metres = Numbers.roundStep(extent.getWidth() / 5);
        int bottom = canvas.image.getHeight() - 18;
        Shape bar = new Line2D.Double(20, bottom, 20 + metres / metresPerPixel, bottom);
        canvas.stroke(bar, Color.WHITE, 7);
        canvas.stroke(bar, Canvas.INK, 3);
        canvas.label(metres >= 1000 ? Chart.tick(metres / 1000) + " km" : Chart.tick(metres) + " m", 22, bottom - 12);
    }
}
