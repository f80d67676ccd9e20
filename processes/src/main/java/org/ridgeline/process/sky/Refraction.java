package org.ridgeline.process.sky;

import org.ridgeline.engine.visibility.Viewpoint;

/**
 * How far the air lifts the sun for an eye at some height, at 10 °C and the usual pressure there. Angles are degrees.
 *
 * <p>Above level this is Sæmundsson's formula. A ray from below level is symmetric about its lowest point. So it is bent as
 * much as two level rays from there, less the ray that leaves the eye as far above level.
 */
final class Refraction {
    /** Sæmundsson's formula fails below this. */
    private static final double LOWEST_ANGLE = -1;

    /** No ray passes lower than the lowest land, in metres. */
    private static final double LOWEST_HEIGHT = -500;

    private static final double DROP = Viewpoint.earthDrop(1.0 / 7);

    /** The dip is found to so many degrees. */
    private static final double PRECISION = 1e-5;

    /** Each step of the formula's inversion leaves under a fifth of the error. */
    private static final int STEPS = 7;

    private final double height;
    private final double density;

    /** The true altitude of a sun that appears level. */
    private final double level;

    /** The deepest dip at which the sun can appear, and the refraction there. Below it that grows no more. */
    private final double deepest;

    private final double greatest;

    Refraction(double height) {
        this.height = height;
        density = densityAt(height);
        level = -ofApparent(0, density);
        deepest = Math.toDegrees(2 * Math.sqrt(DROP * Math.max(0, height - LOWEST_HEIGHT)));
        greatest = atDip(deepest);
    }

    /** For the sun's true altitude. */
    double at(double altitude) {
        if (altitude >= level) {
            return ofTrue(altitude, density);
        }
        if (altitude <= -deepest - greatest) {
            return greatest;
        }
        double shallow = 0;
        double deep = deepest;
        while (deep - shallow > PRECISION) {
            double dip = (shallow + deep) / 2;
            if (-dip - atDip(dip) > altitude) {
                shallow = dip;
            } else {
                deep = dip;
            }
        }
        return -deep - altitude;
    }

    private double atDip(double dip) {
        double lowest = height - Math.pow(Math.toRadians(dip), 2) / (4 * DROP);
        return 2 * ofApparent(0, densityAt(lowest)) - ofApparent(dip, density);
    }

    private static double ofApparent(double altitude, double density) {
        double refraction = 0;
        for (int step = 0; step < STEPS; step++) {
            refraction = ofTrue(altitude - refraction, density);
        }
        return refraction;
    }

    private static double ofTrue(double altitude, double density) {
        double degrees = Math.max(LOWEST_ANGLE, altitude);
        return density * 1.02 / 60 / Math.tan(Math.toRadians(degrees + 10.3 / (degrees + 5.11)));
    }

    /** Against the air for which the formula was made. */
    private static double densityAt(double height) {
        return 1013.25 / 1010 * Math.pow(Math.max(0, 1 - height / 44_331), 5.256);
    }
}
