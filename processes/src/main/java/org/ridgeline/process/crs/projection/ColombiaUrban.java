package org.ridgeline.process.crs.projection;

/** A plane at the height of a city (EPSG method 1052). */
record ColombiaUrban(Projection projection, Ellipsoid figure) implements Formula {
    @Override
    public void project(double[] point) {
        double origin = projection.radians(Parameter.LATITUDE);
        double height = projection.get(Parameter.HEIGHT);
        double along = figure.meridianRadius(origin);
        double across = figure.normalRadius(origin);
        double east = figure.normalRadius(point[1]) * Math.cos(point[1]) * point[0];
        double north = along * (point[1] - origin) + Math.tan(origin) * east * east / (2 * across);
        point[0] = east * (1 + height / across);
        point[1] = north * (1 + height / figure.meridianRadius((origin + point[1]) / 2));
    }

    @Override
    public void estimate(double[] point) {
        point[0] /= figure.major();
        point[1] = projection.radians(Parameter.LATITUDE) + point[1] / figure.major();
    }
}
