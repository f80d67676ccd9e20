package org.ridgeline.process.crs.projection;

/** The sphere on which an ellipsoid is mapped conformally, with the least distortion about one latitude. */
final class GaussSphere {
    final double radius;

    /** That latitude, on the sphere. */
    final double origin;

    private final Ellipsoid figure;
    private final double stretch;
    private final double shift;

    GaussSphere(Ellipsoid figure, double latitude) {
        this.figure = figure;
        radius = Math.sqrt(figure.normalRadius(latitude) * figure.meridianRadius(latitude));
        stretch = Math.sqrt(1 + figure.e2() * Math.pow(Math.cos(latitude), 4) / (1 - figure.e2()));
        origin = Math.asin(Math.sin(latitude) / stretch);
        shift = Ellipsoid.asinh(Math.tan(origin)) - stretch * figure.isometricLatitude(latitude);
    }

    /**
     * A point as a unit vector, in axes that are tilted so that a latitude of the central meridian is their pole: to the
     * east of that, to its north, and up.
     */
    double[] seenFrom(double pole, double[] point) {
        double longitude = stretch * point[0];
        double latitude = Math.atan(Math.sinh(shift + stretch * figure.isometricLatitude(point[1])));
        double outwards = Math.cos(latitude) * Math.cos(longitude);
        return new double[] {
            Math.cos(latitude) * Math.sin(longitude),
            Math.cos(pole) * Math.sin(latitude) - Math.sin(pole) * outwards,
            Math.sin(pole) * Math.sin(latitude) + Math.cos(pole) * outwards
        };
    }

    /** The inverse, for a vector of any length. */
    void placeOf(double pole, double east, double north, double up, double[] point) {
        double outwards = Math.cos(pole) * up - Math.sin(pole) * north;
        double tangent = (Math.cos(pole) * north + Math.sin(pole) * up) / Math.sqrt(east * east + outwards * outwards);
        point[0] = Math.atan2(east, outwards) / stretch;
        point[1] = figure.latitudeOf((Ellipsoid.asinh(tangent) - shift) / stretch);
    }
}
