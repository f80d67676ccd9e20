package org.ridgeline.process.crs.projection;

import org.ridgeline.engine.BadInputException;

/**
 * The figure of the Earth, or of another body.
 *
 * @param major the semi-major axis in metres
 * @param inverseFlattening 0 for a sphere
 */
public record Ellipsoid(String name, double major, double inverseFlattening) {
    /** Files round the axes, some to a decimetre. */
    private static final double ROUNDING = 0.11;

    public Ellipsoid {
        if (!(major > 0 && major < 1e10 && (inverseFlattening == 0 || inverseFlattening > 2))) {
            throw new BadInputException("its ellipsoid, " + name + ", has no size or shape.");
        }
    }

    public static Ellipsoid ofAxes(String name, double major, double minor) {
        return new Ellipsoid(name, major, major == minor ? 0 : major / (major - minor));
    }

    public double flattening() {
        return inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
    }

    public double minor() {
        return major * (1 - flattening());
    }

    /** The square of the eccentricity. */
    public double e2() {
        return flattening() * (2 - flattening());
    }

    public boolean isLike(Ellipsoid other) {
        return Math.abs(major - other.major) < ROUNDING && Math.abs(minor() - other.minor()) < ROUNDING;
    }

    /** The radius of curvature across the meridian. Latitudes are radians, here and below. */
    public double normalRadius(double latitude) {
        double sin = Math.sin(latitude);
        return major / Math.sqrt(1 - e2() * sin * sin);
    }

    double meridianRadius(double latitude) {
        return Math.pow(normalRadius(latitude), 3) * (1 - e2()) / (major * major);
    }

    /** The northing of Mercator's projection, in semi-major axes. */
    double isometricLatitude(double latitude) {
        double e = Math.sqrt(e2());
        return asinh(Math.tan(latitude)) - e * atanh(e * Math.sin(latitude));
    }

    /** Its inverse, to about a nanometre on the Earth: from the first term of a series, by two of Newton's steps. */
    double latitudeOf(double isometric) {
        double conformal = Math.atan(Math.sinh(isometric));
        double latitude = conformal + e2() / 2 * Math.sin(2 * conformal);
        for (int step = 0; step < 2 && Double.isFinite(isometric); step++) {
            double sin = Math.sin(latitude);
            latitude += (isometric - isometricLatitude(latitude))
                    * Math.cos(latitude)
                    * (1 - e2() * sin * sin)
                    / (1 - e2());
        }
        return latitude;
    }

    /** The area between the equator and a parallel, over 2π times the square of the semi-major axis. */
    double zoneArea(double latitude) {
        double e = Math.sqrt(e2());
        double sin = Math.sin(latitude);
        return e == 0 ? sin : (1 - e2()) * (sin / (1 - e2() * sin * sin) + atanh(e * sin) / e) / 2;
    }

    /** The radius of the sphere with the same area. */
    double authalicRadius() {
        return major * Math.sqrt(zoneArea(Math.PI / 2));
    }

    static double asinh(double x) {
        return Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.sqrt(1 + x * x))), x);
    }

    static double atanh(double x) {
        return Math.log1p(2 * x / (1 - x)) / 2;
    }
}
