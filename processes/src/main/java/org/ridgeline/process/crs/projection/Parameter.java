package org.ridgeline.process.crs.projection;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A projection's parameter, by its role. The EPSG has several codes for one role, and WKT several names. */
public enum Parameter {
    LATITUDE(
            Kind.ANGLE,
            "latitude_of_origin|latitude_of_center|8801|8811|8821|Latitude of natural origin|Latitude of false origin|Latitude of projection centre|Spherical latitude of origin|central_parallel"),
    LONGITUDE(
            Kind.ANGLE,
            "central_meridian|longitude_of_center|8802|8812|8822|8833|longitude_of_origin|Longitude of natural origin|Longitude of false origin|Longitude of projection centre|Spherical longitude of origin"),
    PARALLEL_1(
            Kind.ANGLE,
            "standard_parallel_1|8818|8823|8832|pseudo_standard_parallel_1|Latitude of 1st standard parallel|Latitude of standard parallel|Latitude of pseudo standard parallel"),
    PARALLEL_2(Kind.ANGLE, "standard_parallel_2|8824|Latitude of 2nd standard parallel"),
    LATITUDE_1(Kind.ANGLE, "Latitude_Of_1st_Point|latitude_of_point_1"),
    LONGITUDE_1(Kind.ANGLE, "Longitude_Of_1st_Point|longitude_of_point_1"),
    LATITUDE_2(Kind.ANGLE, "Latitude_Of_2nd_Point|latitude_of_point_2"),
    LONGITUDE_2(Kind.ANGLE, "Longitude_Of_2nd_Point|longitude_of_point_2"),
    AZIMUTH(
            Kind.ANGLE,
            "azimuth|1036|8813|Azimuth of initial line|Azimuth at projection centre|Co-latitude of cone axis"),
    SKEW(Kind.ANGLE, "rectified_grid_angle|8814|XY_Plane_Rotation|Angle from Rectified to Skew Grid"),
    SCALE(
            Kind.RATIO,
            "scale_factor|1038|8805|8815|8819|Scale factor at natural origin|Scale factor on initial line|Scale factor at projection centre|Scale factor on pseudo standard parallel|Ellipsoid scaling factor"),
    HEIGHT(Kind.LENGTH, "height|satellite_height|1039|Projection plane origin height"),
    EASTING(Kind.LENGTH, "false_easting|8806|8816|8826|Easting at false origin|Easting at projection centre"),
    NORTHING(Kind.LENGTH, "false_northing|8807|8817|8827|Northing at false origin|Northing at projection centre");

    /** What a value measures, and how far two that are taken as equal may differ: a millimetre on the ground. */
    public enum Kind {
        ANGLE(1e-8),
        LENGTH(1e-3),
        RATIO(1e-9);

        final double rounding;

        Kind(double rounding) {
            this.rounding = rounding;
        }
    }

    private static final Map<String, Parameter> BY_NAME = new HashMap<>();

    static {
        for (Parameter parameter : values()) {
            for (String name : parameter.names.split("\\|", -1)) {
                BY_NAME.put(Names.key(name), parameter);
            }
        }
    }

    private final Kind kind;
    private final String names;

    Parameter(Kind kind, String names) {
        this.kind = kind;
        this.names = names;
    }

    /** By a name or an EPSG code. */
    public static Optional<Parameter> named(String name) {
        return Optional.ofNullable(BY_NAME.get(Names.key(name)));
    }

    public Kind kind() {
        return kind;
    }

    /** Its usual name in WKT 1. */
    public String label() {
        return names.substring(0, names.indexOf('|'));
    }

    /** The value that it has where it is not given. */
    double neutral() {
        return this == SCALE ? 1 : 0;
    }

    /** Adds its value. Lambert's variant B has two latitudes: its parallel, and then that of its false origin. */
    public void put(double value, Map<Parameter, Double> values) {
        Double earlier = values.put(this, value);
        if (earlier != null && this == LATITUDE) {
            values.putIfAbsent(PARALLEL_1, earlier);
        }
    }

    public boolean agrees(double one, double other) {
        return Math.abs(kind == Kind.ANGLE ? Math.IEEEremainder(one - other, 360) : one - other) <= kind.rounding;
    }
}
