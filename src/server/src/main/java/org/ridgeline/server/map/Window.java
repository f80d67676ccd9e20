package org.ridgeline.server.map;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;

/**
 * Pixels over a part of the world. The world is Web Mercator's square, from 0 to 1 eastwards and southwards.
 *
 * @param step the side of a pixel
 * @param density pixels to one of the page's, which is 2 on a fine screen
 */
public record Window(double west, double north, double step, int width, int height, int density) {
    static final int TILE_PIXELS = 256;
    static final int DEEPEST_ZOOM = 22;

    static final Mapping FROM_DEGREES = pairs -> {
        for (int i = 0; i < pairs.length; i += 2) {
            double latitude = Math.max(-85.05, Math.min(85.05, pairs[i + 1]));
            pairs[i] = pairs[i] / 360 + 0.5;
            pairs[i + 1] = 0.5 - Math.log(Math.tan(Math.toRadians(45 + latitude / 2))) / (2 * Math.PI);
        }
    };
    static final Mapping TO_DEGREES = pairs -> {
        for (int i = 0; i < pairs.length; i += 2) {
            pairs[i] = 360 * pairs[i] - 180;
            pairs[i + 1] = Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * pairs[i + 1]))));
        }
    };

    private static final double EQUATOR = 40_075_017;

    /** The tile that {@code z}, {@code x} and {@code y} name. */
    public static Window ofTile(Query query) {
        int across = 1 << query.whole("z", 0, DEEPEST_ZOOM);
        int density = query.has("density") ? query.whole("density", 1, 2) : 1;
        int pixels = TILE_PIXELS * density;
        return new Window(
                (double) query.whole("x", -across, 2 * across) / across,
                (double) query.whole("y", 0, across - 1) / across,
                1.0 / across / pixels,
                pixels,
                pixels,
                density);
    }

    /** Longitudes and latitudes, with so many pixels along the longer side. */
    public static Window over(Envelope degrees, int pixels) {
        Envelope box = FROM_DEGREES.bounds(degrees);
        double step = Math.max(box.getWidth(), box.getHeight()) / pixels;
        return new Window(
                box.getMinX(),
                box.getMinY(),
                step,
                (int) Math.max(1, Math.round(box.getWidth() / step)),
                (int) Math.max(1, Math.round(box.getHeight() / step)),
                1);
    }

    /** A way to degrees that runs on past 180° where some data does, rather than start again at the world's other end. */
    static Mapping unbroken(Mapping toDegrees, Envelope data) {
        return toDegrees.then(new Antimeridian(Crs.lonLat()).near(toDegrees.map(data.centre())));
    }

    /** The metres across the world's square, at the scale of a latitude. */
    static double worldMetres(double latitude) {
        return EQUATOR * Math.cos(Math.toRadians(latitude));
    }

    Window withMargin(int pixels) {
        return new Window(
                west - pixels * step, north - pixels * step, step, width + 2 * pixels, height + 2 * pixels, density);
    }

    Envelope bounds() {
        return new Envelope(west, west + width * step, north, north + height * step);
    }

    /** The longitude and latitude of a pixel's middle. */
    Coordinate degreesAt(double column, double row) {
        return TO_DEGREES.map(west + (column + 0.5) * step, north + (row + 0.5) * step);
    }

    double metresPerPixel(double row) {
        return step * worldMetres(degreesAt(0, row).y);
    }

    double zoom() {
        return -Math.log(step * density * TILE_PIXELS) / Math.log(2);
    }

    /** Its width, its height and then the values of its pixels, as little-endian floats. */
    public byte[] bytesOf(float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * (2 + values.length));
        bytes.order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .put(width)
                .put(height)
                .put(values);
        return bytes.array();
    }

    BufferedImage picture(float[] values, DoubleToIntFunction colourOf) {
        int[] colours = new int[values.length];
        Arrays.setAll(colours, i -> colourOf.applyAsInt(values[i]));
        return picture(colours);
    }

    BufferedImage picture(int[] colours) {
        BufferedImage image = blankImage();
        image.getRaster().setDataElements(0, 0, width, height, colours);
        return image;
    }

    BufferedImage blankImage() {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }
}
