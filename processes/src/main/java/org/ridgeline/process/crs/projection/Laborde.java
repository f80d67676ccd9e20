package org.ridgeline.process.crs.projection;

/** Madagascar's projection (EPSG method 9813): a transverse Mercator of the Gauss sphere, bent by a complex cubic. */
final class Laborde implements Formula {
    private final GaussSphere sphere;
    private final double latitude;
    private final double real;
    private final double imaginary;

    Laborde(Projection projection, Ellipsoid figure) {
        latitude = projection.radians(Parameter.LATITUDE);
        sphere = new GaussSphere(figure, latitude);
        real = (1 - Math.cos(2 * projection.radians(Parameter.AZIMUTH))) / 12;
        imaginary = Math.sin(2 * projection.radians(Parameter.AZIMUTH)) / 12;
    }

    @Override
    public void project(double[] point) {
        double[] vector = sphere.seenFrom(sphere.origin, point);
        double north = Math.atan2(vector[1], vector[2]);
        double east = Ellipsoid.atanh(vector[0]);
        double cubeReal = north * (north * north - 3 * east * east);
        double cubeImaginary = east * (3 * north * north - east * east);
        point[0] = sphere.radius * (east + real * cubeImaginary + imaginary * cubeReal);
        point[1] = sphere.radius * (north + real * cubeReal - imaginary * cubeImaginary);
    }

    @Override
    public void estimate(double[] point) {
        point[0] /= sphere.radius * Math.cos(latitude);
        point[1] = latitude + point[1] / sphere.radius;
    }
}
