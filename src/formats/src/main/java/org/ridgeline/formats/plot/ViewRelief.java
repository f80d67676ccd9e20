package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.visibility.Observer;

/**
 * Shades the ground of a view, a column of pixels at a time, with haze for its depth. It samples the landscape, so it is only
 * the backdrop of the exact lines.
 *
 * @param seaLevel NaN where there is no sea
 */
record ViewRelief(Landscape landscape, Observer observer, double seaLevel, double farthest) {
    static final Color SKY = new Color(0xEAF2FA);

    private static final Color LIT = new Color(0xE4E2BC);
    private static final Color SHADED = new Color(0x5F7352);
    private static final Color WATER = new Color(0x6F9CBC);
    private static final Color ROOF = new Color(0xD9CFC4);
    private static final Color WALL = new Color(0x958A82);
    private static final Color HAZE = new Color(0xC5D5E8);
    /** No haze is full within so many metres. */
    private static final double CLEAR_AIR = 15_000;
    /** Each sample is farther than the last by this share. */
    private static final double STEP = 0.003;
    /** The first sample is at this share of the farthest ridge's distance. */
    private static final double NEAREST = 2e-4;

    /** Paints a column from the bottom up. The tangents of its pixels' elevations fall evenly from the top's. */
    void paint(BufferedImage image, int column, double azimuth, double top, double perPixel) {
        Viewpoint eye = observer.viewpoint();
        double east = Math.sin(Math.toRadians(azimuth + observer.north()));
        double north = Math.cos(Math.toRadians(azimuth + observer.north()));
        int unpainted = image.getHeight();
        int colour = SKY.getRGB();
        double lastCover = 0;
        for (double distance = NEAREST * farthest;
                distance < Math.min(eye.range(), 1.2 * farthest) && unpainted > 0;
                distance *= 1 + STEP) {
            double x = eye.x() + distance * east;
            double y = eye.y() + distance * north;
            double cover = landscape.blockers().coverAt(x, y);
            double height = heightAt(x, y);
            double row = (top - (height + cover - eye.z()) / distance + eye.drop() * distance) / perPixel;
            if (row < unpainted - 0.5) {
                Color own = cover > lastCover
                        ? WALL
                        : cover > 0
                                ? ROOF
                                : height <= seaLevel + Tolerances.SNAP
                                        ? WATER
                                        : lit(x, y, height, STEP * distance, east, north);
                colour = mix(own, HAZE, 0.9 * Math.sqrt(Math.min(1, distance / Math.max(farthest, CLEAR_AIR))))
                        .getRGB();
                for (; row < unpainted - 0.5 && unpainted > 0; unpainted--) {
                    image.setRGB(column, unpainted - 1, colour);
                }
            }
            lastCover = cover;
        }
        // The sky is laid over this along the exact skyline.
        for (; unpainted > 0; unpainted--) {
            image.setRGB(column, unpainted - 1, colour);
        }
    }

    /** The light comes from the viewer's left, whichever way that looks. */
    private Color lit(double x, double y, double height, double step, double east, double north) {
        double rightward = (heightAt(x + step * north, y - step * east) - height) / step;
        double onward = (heightAt(x + step * east, y + step * north) - height) / step;
        double light = (0.8 * rightward + 0.1 * onward + 0.6) / Math.sqrt(1 + rightward * rightward + onward * onward);
        return mix(SHADED, LIT, Double.isNaN(light) ? 0.6 : Math.max(0, Math.min(1, 1.4 * light - 0.2)));
    }

    private double heightAt(double x, double y) {
        SurfacePoint ground = landscape.pointAt(x, y);
        return ground.kind() == SurfacePoint.Kind.ON_SURFACE ? ground.z() : Double.NaN;
    }

    static Color mix(Color from, Color to, double share) {
        IntBinaryOperator mix = (one, other) -> (int) (one + share * (other - one));
        return new Color(
                mix.applyAsInt(from.getRed(), to.getRed()),
                mix.applyAsInt(from.getGreen(), to.getGreen()),
                mix.applyAsInt(from.getBlue(), to.getBlue()));
    }
}
