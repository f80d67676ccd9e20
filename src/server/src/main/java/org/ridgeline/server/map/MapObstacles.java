package org.ridgeline.server.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.process.features.Layer;

/** Buildings and walls as heights at pixels, from which the page sketches their shadows. */
public final class MapObstacles {
    private static final double CENTIMETRES = 100;
    private static final int COLOUR_BITS = 0xffffff;

    private final WorldShapes<Obstacle> obstacles;

    /** The height is NaN where the feature gives none. */
    private record Obstacle(Geometry shape, double height) {}

    /** The field's name may be empty. */
    public MapObstacles(SimpleFeatureCollection features, String heightField) {
        Layer layer = new Layer("obstacles", features);
        Layer.Field field = layer.fieldIfNamed(heightField.isEmpty() ? null : heightField);
        obstacles = new WorldShapes<>(
                layer, (row, shape) -> new Obstacle(shape, field == null ? Double.NaN : field.number(row)));
    }

    /** Row by row. Each is painted with its height for a colour, and the tallest last. */
    public float[] heightsIn(Window window, double usualHeight) {
        BufferedImage image = window.blankImage();
        Graphics2D canvas = image.createGraphics();
        ShapeWriter writer = new ShapeWriter((from, to) ->
                to.setLocation((from.x - window.west()) / window.step(), (from.y - window.north()) / window.step()));
        obstacles.within(window.bounds()).stream()
                .map(own -> Double.isNaN(own.height) ? new Obstacle(own.shape, usualHeight) : own)
                .filter(obstacle -> obstacle.height > 0)
                .sorted(Comparator.comparingDouble(Obstacle::height))
                .forEach(obstacle -> {
                    canvas.setColor(new Color((int) Math.min(COLOUR_BITS, Math.rint(CENTIMETRES * obstacle.height))));
                    if (obstacle.shape.getDimension() == 2) {
                        canvas.fill(writer.toShape(obstacle.shape));
                    } else {
                        canvas.draw(writer.toShape(obstacle.shape));
                    }
                });
        canvas.dispose();
        int[] colours = image.getRGB(0, 0, window.width(), window.height(), null, 0, window.width());
        float[] heights = new float[colours.length];
        for (int i = 0; i < colours.length; i++) {
            heights[i] = (float) ((colours[i] & COLOUR_BITS) / CENTIMETRES);
        }
        return heights;
    }
}
