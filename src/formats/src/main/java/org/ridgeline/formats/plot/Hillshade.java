package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.Shape;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.formats.raster.Relief;

/** Paints a terrain in greys, lit from the north-west. Voids stay white. */
final class Hillshade {
    private static final double PIXELS_PER_OUTLINED_TRIANGLE = 30;

    private Hillshade() {}

    static void paint(Surface surface, MapView view, boolean showEdges) {
        if (surface instanceof Tin tin) {
            paintFacets(tin, view, showEdges);
        } else {
            Relief.paint(
                    view.canvas.image,
                    view.metresPerPixel,
                    (column, row) -> surface.heightAt(view.east(column), view.north(row)));
        }
    }

    private static void paintFacets(Tin tin, MapView view, boolean showEdges) {
        Triangles mesh = tin.cover();
        int count = (int) tin.triangleCount();
        double gain = Relief.exaggeration(IntStream.range(0, count)
                .mapToDouble(t -> Math.min(1, Math.abs(mesh.gradient(t).x)))
                .filter(Double::isFinite)
                .average()
                .orElse(0));
        double pixels = (double) view.canvas.image.getWidth() * view.canvas.image.getHeight();
        for (int triangle = 0; triangle < count; triangle++) {
            Shape outline = view.outline(mesh.polygon(triangle));
            Coordinate gradient = mesh.gradient(triangle);
            Color grey = Relief.grey(gain * gradient.x, gain * gradient.y);
            view.canvas.fill(outline, grey);
            view.canvas.stroke(outline, grey, 0.8);
        }
        for (int triangle = 0;
                showEdges && count * PIXELS_PER_OUTLINED_TRIANGLE < pixels && triangle < count;
                triangle++) {
            view.canvas.stroke(view.outline(mesh.polygon(triangle)), Canvas.translucent(Canvas.colour(1), 0.45), 0.5);
        }
    }
}
