package org.ridgeline.process.crs.projection;

/** Šavrič, Patterson and Jenny's world map (EPSG method 1078). GeoTools has it for the sphere only. */
record EqualEarth(Ellipsoid figure) implements Formula {
    private static final double A1 = 1.340264;
    private static final double A2 = -0.081106;
    private static final double A3 = 0.000893;
    private static final double A4 = 0.003796;
    private static final double SQUEEZE = Math.sqrt(3) / 2;

    @Override
    public void project(double[] point) {
        double angle = Math.asin(SQUEEZE * figure.zoneArea(point[1]) / figure.zoneArea(Math.PI / 2));
        double square = angle * angle;
        double sixth = square * square * square;
        double radius = figure.authalicRadius();
        point[0] *= radius * Math.cos(angle) / (SQUEEZE * (A1 + 3 * A2 * square + sixth * (7 * A3 + 9 * A4 * square)));
        point[1] = radius * angle * (A1 + A2 * square + sixth * (A3 + A4 * square));
    }

    /** Too near the equator, from where Newton's method approaches without overshooting the pole. */
    @Override
    public void estimate(double[] point) {
        point[0] /= figure.major();
        point[1] /= figure.major() * A1 * SQUEEZE;
    }
}
