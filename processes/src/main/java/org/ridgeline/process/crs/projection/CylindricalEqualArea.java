package org.ridgeline.process.crs.projection;

/** Lambert's cylinder (EPSG method 9835), as in the EASE-Grids. GeoTools' puts eastings elsewhere. */
final class CylindricalEqualArea implements Formula {
    private final Ellipsoid figure;
    private final double parallelRadius;

    CylindricalEqualArea(Projection projection, Ellipsoid figure) {
        this.figure = figure;
        double parallel = projection.radians(Parameter.PARALLEL_1);
        parallelRadius = figure.normalRadius(parallel) * Math.cos(parallel);
    }

    @Override
    public void project(double[] point) {
        point[0] *= parallelRadius;
        point[1] = figure.major() * figure.major() / parallelRadius * figure.zoneArea(point[1]);
    }

    @Override
    public void estimate(double[] point) {
        point[0] /= parallelRadius;
        point[1] = Math.asin(point[1] * parallelRadius / Math.pow(figure.authalicRadius(), 2));
    }
}
