package org.ridgeline.process.crs.projection;

/** The ellipsoid as seen from far above a point, turned by an azimuth (EPSG methods 9840 and 1130). */
final class Orthographic implements Formula {
    private final Ellipsoid figure;
    private final double origin;
    private final double azimuth;

    Orthographic(Projection projection, Ellipsoid figure) {
        this.figure = figure;
        origin = projection.radians(Parameter.LATITUDE);
        azimuth = projection.radians(Parameter.AZIMUTH);
    }

    @Override
    public void project(double[] point) {
        double sin = Math.sin(point[1]);
        double outwards = Math.cos(point[1]) * Math.cos(point[0]);
        boolean faces = Math.sin(origin) * sin + Math.cos(origin) * outwards >= 0;
        double radius = faces ? figure.normalRadius(point[1]) : Double.NaN;
        point[0] = radius * Math.cos(point[1]) * Math.sin(point[0]);
        point[1] = radius * (sin * Math.cos(origin) - outwards * Math.sin(origin))
                + figure.e2() * (figure.normalRadius(origin) * Math.sin(origin) - radius * sin) * Math.cos(origin);
        Formula.turn(point, azimuth);
    }

    @Override
    public void estimate(double[] point) {
        Formula.turn(point, -azimuth);
        double east = point[0] / figure.normalRadius(origin);
        double north = point[1] / figure.normalRadius(origin);
        double up = Math.sqrt(1 - east * east - north * north);
        double outwards = up * Math.cos(origin) - north * Math.sin(origin);
        point[0] = Math.atan2(east, outwards);
        point[1] = Math.atan2(up * Math.sin(origin) + north * Math.cos(origin), Math.hypot(east, outwards));
    }
}
