package org.ridgeline.process.crs.projection;

/** The stereographic projection of the Gauss sphere (EPSG method 9809). Every frame of data in degrees is one. */
final class DoubleStereographic implements Formula {
    private final GaussSphere sphere;

    DoubleStereographic(Projection projection, Ellipsoid figure) {
        sphere = new GaussSphere(figure, projection.radians(Parameter.LATITUDE));
    }

    @Override
    public void project(double[] point) {
        double[] vector = sphere.seenFrom(sphere.origin, point);
        double scale = 2 * sphere.radius / (1 + vector[2]);
        point[0] = scale * vector[0];
        point[1] = scale * vector[1];
    }

    @Override
    public void estimate(double[] point) {
        double east = point[0] / sphere.radius;
        double north = point[1] / sphere.radius;
        sphere.placeOf(sphere.origin, east, north, 1 - (east * east + north * north) / 4, point);
    }
}
