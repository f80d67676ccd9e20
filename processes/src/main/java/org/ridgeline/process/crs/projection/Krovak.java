package org.ridgeline.process.crs.projection;

/** The oblique conformal cone of Czechia and Slovakia (EPSG method 1041). */
final class Krovak implements Formula {
    static final double USUAL_AZIMUTH = 30.2881397527778;
    static final double USUAL_PARALLEL = 78.5;

    private final GaussSphere sphere;
    private final double latitude;
    private final double apex;
    private final double parallel;

    Krovak(Projection projection, Ellipsoid figure) {
        latitude = projection.radians(Parameter.LATITUDE);
        sphere = new GaussSphere(figure, latitude);
        apex = Math.PI / 2 - projection.radians(Parameter.AZIMUTH);
        parallel = projection.radians(Parameter.PARALLEL_1);
    }

    @Override
    public void project(double[] point) {
        double[] vector = sphere.seenFrom(apex, point);
        double cone = Math.sin(parallel);
        double fromApex = Math.hypot(vector[0], vector[1]) / (1 + vector[2]);
        double distance =
                sphere.radius / Math.tan(parallel) * Math.pow(fromApex * Math.tan(Math.PI / 4 + parallel / 2), cone);
        double angle = cone * Math.atan2(vector[0], -vector[1]);
        point[0] = distance * Math.sin(angle);
        point[1] = -distance * Math.cos(angle);
    }

    @Override
    public void estimate(double[] point) {
        point[0] /= sphere.radius * Math.cos(latitude);
        point[1] = latitude;
    }
}
