package org.ridgeline.process.crs.projection;

/** Mercator's projection of the Gauss sphere along an azimuth (EPSG methods 9812 and 9815). GeoTools' is 7 km off through Bern. */
final class ObliqueMercator implements Formula {
    private final GaussSphere sphere;
    private final double azimuth;
    private final double skew;

    /** Radians along the central line, from the grid's origin to the centre. */
    private final double centre;

    ObliqueMercator(Projection projection, Ellipsoid figure) {
        sphere = new GaussSphere(figure, projection.radians(Parameter.LATITUDE));
        azimuth = projection.radians(Parameter.AZIMUTH);
        skew = projection.radians(Parameter.SKEW);
        centre = projection.method() == Method.HOTINE_CENTRE
                ? 0
                : Math.atan(Math.tan(sphere.origin) / Math.cos(azimuth));
    }

    @Override
    public void project(double[] point) {
        double[] vector = sphere.seenFrom(sphere.origin, point);
        Formula.turn(vector, azimuth);
        point[0] = sphere.radius * Ellipsoid.atanh(vector[0]);
        point[1] = sphere.radius * (centre + Math.atan2(vector[1], vector[2]));
        Formula.turn(point, -skew);
    }

    @Override
    public void estimate(double[] point) {
        Formula.turn(point, skew);
        double along = point[1] / sphere.radius - centre;
        point[0] = Math.sinh(point[0] / sphere.radius);
        point[1] = Math.sin(along);
        Formula.turn(point, -azimuth);
        sphere.placeOf(sphere.origin, point[0], point[1], Math.cos(along), point);
    }
}
