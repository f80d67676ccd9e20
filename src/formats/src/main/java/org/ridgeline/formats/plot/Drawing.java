package org.ridgeline.formats.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The few marks of a picture that can be both a PNG and an SVG. Coordinates are pixels from the top left. */
interface Drawing {
    void line(List<Coordinate> points, Color colour, double width, boolean dashed);

    void fill(List<Coordinate> ring, Color colour);

    void image(BufferedImage image, int left, int top);

    /** Writes text with a share of its width, 0, 0.5 or 1, to the left of x. */
    void text(String text, double x, double baseline, double share);

    /** Draws only within a frame. */
    void within(Rectangle frame, Runnable marks);

    static Drawing on(Canvas canvas) {
        return new Drawing() {
            @Override
            public void line(List<Coordinate> points, Color colour, double width, boolean dashed) {
                canvas.graphics.setColor(colour);
                canvas.graphics.setStroke(new BasicStroke(
                        (float) width,
                        BasicStroke.CAP_ROUND,
                        BasicStroke.JOIN_ROUND,
                        1,
                        dashed ? new float[] {2, 4} : null,
                        0));
                canvas.graphics.draw(path(points));
            }

            @Override
            public void fill(List<Coordinate> ring, Color colour) {
                canvas.fill(path(ring), colour);
            }

            @Override
            public void image(BufferedImage image, int left, int top) {
                canvas.graphics.drawImage(image, left, top, null);
            }

            @Override
            public void text(String text, double x, double baseline, double share) {
                canvas.text(text, x, baseline, share);
            }

            @Override
            public void within(Rectangle frame, Runnable marks) {
                canvas.graphics.setClip(frame);
                marks.run();
                canvas.graphics.setClip(null);
            }
        };
    }

    private static Path2D path(List<Coordinate> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x, points.get(0).y);
        points.forEach(point -> path.lineTo(point.x, point.y));
        return path;
    }
}
