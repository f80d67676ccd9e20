package org.ridgeline.process.crs.projection;

/**
 * The heart of a projection, in place on one point: from radians east of its central meridian and radians of latitude to
 * metres east and north, before its scale factor and false origin. NaN stands for a point that it cannot show.
 */
interface Formula {
    void project(double[] point);

    /** The inverse, or a point near enough for Newton's method to find it from. */
    void estimate(double[] point);

    /** Turns a point anticlockwise about the origin. */
    static void turn(double[] point, double angle) {
        double x = point[0];
        point[0] = x * Math.cos(angle) - point[1] * Math.sin(angle);
        point[1] = x * Math.sin(angle) + point[1] * Math.cos(angle);
    }

    /** GeoTools' formula, unless it has none, or one that puts points elsewhere than the EPSG's does. */
    static Formula of(Projection projection, Ellipsoid figure) {
        return switch (projection.method()) {
            case TRANSVERSE_MERCATOR, TRANSVERSE_MERCATOR_SOUTH -> new TransverseMercator(projection, figure);
            case HOTINE_NATURAL_ORIGIN, HOTINE_CENTRE -> new ObliqueMercator(projection, figure);
            case KROVAK -> new Krovak(projection, figure);
            case DOUBLE_STEREOGRAPHIC -> new DoubleStereographic(projection, figure);
            case CYLINDRICAL_EQUAL_AREA -> new CylindricalEqualArea(projection, figure);
            case LABORDE -> new Laborde(projection, figure);
            case COLOMBIA_URBAN -> new ColombiaUrban(projection, figure);
            case ORTHOGRAPHIC, LOCAL_ORTHOGRAPHIC -> new Orthographic(projection, figure);
            case EQUAL_EARTH -> new EqualEarth(figure);
            case EQUIDISTANT_CYLINDRICAL -> new EquidistantCylindrical(projection, figure);
            case EQUIRECTANGULAR -> new EquidistantCylindrical(projection, new Ellipsoid("", figure.major(), 0));
            case AZIMUTHAL_EQUAL_AREA_SPHERE ->
                GeoToolsFormula.of(
                        Method.AZIMUTHAL_EQUAL_AREA, projection, new Ellipsoid("", figure.authalicRadius(), 0));
            // On a true sphere, GeoTools puts all within a metre of the origin on it.
            case AZIMUTHAL_EQUIDISTANT ->
                GeoToolsFormula.of(
                        projection.method(),
                        projection,
                        figure.e2() > 0 ? figure : new Ellipsoid("", figure.major(), 1e12));
            case LAMBERT_SCALED -> GeoToolsFormula.of(Method.LAMBERT_2SP, projection, figure);
            default -> GeoToolsFormula.of(projection.method(), projection, figure);
        };
    }
}
