package org.ridgeline.process.crs.projection;

/** True to scale along every meridian and one parallel (EPSG method 1028). Most maps of the Moon and Mars use it. */
final class EquidistantCylindrical implements Formula {
    /** Its central meridian is true to scale too. */
    private final Formula meridian;

    private final double parallelRadius;

    EquidistantCylindrical(Projection projection, Ellipsoid figure) {
        meridian = new TransverseMercator(projection, figure);
        double parallel = projection.radians(Parameter.PARALLEL_1);
        parallelRadius = figure.normalRadius(parallel) * Math.cos(parallel);
    }

    @Override
    public void project(double[] point) {
        double east = parallelRadius * point[0];
        point[0] = 0;
        meridian.project(point);
        point[0] = east;
    }

    @Override
    public void estimate(double[] point) {
        double longitude = point[0] / parallelRadius;
        point[0] = 0;
        meridian.estimate(point);
        point[0] = longitude;
    }
}
