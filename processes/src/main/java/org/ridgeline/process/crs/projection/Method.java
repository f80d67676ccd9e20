package org.ridgeline.process.crs.projection;

import static org.ridgeline.process.crs.projection.Parameter.AZIMUTH;
import static org.ridgeline.process.crs.projection.Parameter.HEIGHT;
import static org.ridgeline.process.crs.projection.Parameter.LATITUDE;
import static org.ridgeline.process.crs.projection.Parameter.LATITUDE_1;
import static org.ridgeline.process.crs.projection.Parameter.LATITUDE_2;
import static org.ridgeline.process.crs.projection.Parameter.LONGITUDE;
import static org.ridgeline.process.crs.projection.Parameter.LONGITUDE_1;
import static org.ridgeline.process.crs.projection.Parameter.LONGITUDE_2;
import static org.ridgeline.process.crs.projection.Parameter.PARALLEL_1;
import static org.ridgeline.process.crs.projection.Parameter.PARALLEL_2;
import static org.ridgeline.process.crs.projection.Parameter.SCALE;
import static org.ridgeline.process.crs.projection.Parameter.SKEW;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The projection methods that are known. Each has its names, the one that we write first; GeoTools' name for it, if
 * GeoTools means the same by that; and its parameters besides the false origin.
 */
public enum Method {
    TRANSVERSE_MERCATOR(
            "Transverse_Mercator|9807|1111|Gauss_Kruger|Transverse_Mercator_Complex|Transverse Mercator 3D",
            "Transverse_Mercator",
            LATITUDE,
            LONGITUDE,
            SCALE),
    TRANSVERSE_MERCATOR_SOUTH("Transverse_Mercator_South_Orientated|9808", "", LATITUDE, LONGITUDE, SCALE),
    LAMBERT_1SP(
            "Lambert_Conformal_Conic_1SP|9801|Lambert Conic Conformal (1SP)",
            "Lambert_Conformal_Conic_1SP",
            LATITUDE,
            LONGITUDE,
            SCALE),
    LAMBERT_2SP(
            "Lambert_Conformal_Conic_2SP|9802|Lambert Conic Conformal (2SP)",
            "Lambert_Conformal_Conic_2SP",
            LATITUDE,
            LONGITUDE,
            PARALLEL_1,
            PARALLEL_2),
    LAMBERT_SCALED(
            "Lambert_Conformal_Conic|1051|1102|Lambert Conic Conformal (2SP Michigan)|Lambert Conic Conformal (1SP variant B)",
            "",
            LATITUDE,
            LONGITUDE,
            PARALLEL_1,
            PARALLEL_2,
            SCALE),
    LAMBERT_BELGIUM(
            "Lambert_Conformal_Conic_2SP_Belgium|9803|Lambert Conic Conformal (2SP Belgium)",
            "Lambert_Conformal_Conic_2SP_Belgium",
            LATITUDE,
            LONGITUDE,
            PARALLEL_1,
            PARALLEL_2),
    MERCATOR_1SP(
            "Mercator_1SP|9804|9841|Mercator (variant A)|Mercator (1SP) (Spherical)", "Mercator_1SP", LONGITUDE, SCALE),
    MERCATOR_2SP("Mercator_2SP|9805|Mercator|Mercator (variant B)", "Mercator_2SP", PARALLEL_1, LONGITUDE),
    WEB_MERCATOR(
            "Mercator_Auxiliary_Sphere|1024|Popular Visualisation Pseudo Mercator",
            "Popular Visualisation Pseudo Mercator",
            LONGITUDE),
    HOTINE_NATURAL_ORIGIN(
            "Hotine_Oblique_Mercator|9812|Hotine Oblique Mercator (variant A)|Hotine_Oblique_Mercator_Azimuth_Natural_Origin|Rectified_Skew_Orthomorphic_Natural_Origin",
            "Hotine_Oblique_Mercator",
            LATITUDE,
            LONGITUDE,
            AZIMUTH,
            SKEW,
            SCALE),
    HOTINE_CENTRE(
            "Hotine_Oblique_Mercator_Azimuth_Center|9815|Hotine Oblique Mercator (variant B)|Oblique_Mercator|Rectified_Skew_Orthomorphic_Center|Swiss_Oblique_Cylindrical",
            "Oblique_Mercator",
            LATITUDE,
            LONGITUDE,
            AZIMUTH,
            SKEW,
            SCALE),
    HOTINE_TWO_POINT(
            "Hotine_Oblique_Mercator_Two_Point_Natural_Origin",
            "Hotine_Oblique_Mercator_Two_Point_Natural_Origin",
            LATITUDE,
            LATITUDE_1,
            LONGITUDE_1,
            LATITUDE_2,
            LONGITUDE_2,
            SCALE),
    HOTINE_TWO_POINT_CENTRE(
            "Hotine_Oblique_Mercator_Two_Point_Center",
            "Hotine_Oblique_Mercator_Two_Point_Center",
            LATITUDE,
            LATITUDE_1,
            LONGITUDE_1,
            LATITUDE_2,
            LONGITUDE_2,
            SCALE),
    LABORDE("Laborde_Oblique_Mercator|9813", "", LATITUDE, LONGITUDE, AZIMUTH, SCALE),
    KROVAK(
            "Krovak|9819|1041|Krovak (North Orientated)|Krovak Oblique Conformal Conic",
            "",
            LATITUDE,
            LONGITUDE,
            AZIMUTH,
            PARALLEL_1,
            SCALE),
    CASSINI("Cassini_Soldner|9806|Cassini", "Cassini_Soldner", LATITUDE, LONGITUDE),
    POLYCONIC("Polyconic|9818|American Polyconic", "Polyconic", LATITUDE, LONGITUDE),
    NEW_ZEALAND("New_Zealand_Map_Grid|9811", "New_Zealand_Map_Grid", LATITUDE, LONGITUDE),
    DOUBLE_STEREOGRAPHIC(
            "Oblique_Stereographic|9809|Double_Stereographic", "Oblique_Stereographic", LATITUDE, LONGITUDE, SCALE),
    STEREOGRAPHIC("Stereographic", "Stereographic", LATITUDE, LONGITUDE, SCALE),
    POLAR_BY_SCALE(
            "Polar_Stereographic|9810|Polar Stereographic (variant A)",
            "Polar_Stereographic",
            LATITUDE,
            LONGITUDE,
            SCALE),
    POLAR_BY_PARALLEL(
            "Polar Stereographic (variant B)|9829|Stereographic_North_Pole|Stereographic_South_Pole",
            "Polar Stereographic (variant B)",
            PARALLEL_1,
            LONGITUDE),
    ALBERS(
            "Albers_Conic_Equal_Area|9822|Albers|Albers Equal Area",
            "Albers_Conic_Equal_Area",
            LATITUDE,
            LONGITUDE,
            PARALLEL_1,
            PARALLEL_2),
    EQUIDISTANT_CONIC("Equidistant_Conic|1119", "Equidistant_Conic", LATITUDE, LONGITUDE, PARALLEL_1, PARALLEL_2),
    AZIMUTHAL_EQUAL_AREA("Lambert_Azimuthal_Equal_Area|9820", "Lambert_Azimuthal_Equal_Area", LATITUDE, LONGITUDE),
    AZIMUTHAL_EQUAL_AREA_SPHERE("Lambert_Azimuthal_Equal_Area_(Spherical)|1027", "", LATITUDE, LONGITUDE),
    AZIMUTHAL_EQUIDISTANT(
            "Azimuthal_Equidistant|1125|9832|Modified Azimuthal Equidistant",
            "Azimuthal_Equidistant",
            LATITUDE,
            LONGITUDE),
    CYLINDRICAL_EQUAL_AREA(
            "Cylindrical_Equal_Area|9835|9834|Behrmann|Lambert Cylindrical Equal Area|Lambert Cylindrical Equal Area (Spherical)",
            "",
            PARALLEL_1,
            LONGITUDE),
    /** On a sphere of the semi-major axis. Before PROJ 9.8, all programs meant this one by any of the names. */
    EQUIRECTANGULAR(
            "Equirectangular|1029|9823|Plate_Carree|Equidistant_Cylindrical|Equidistant Cylindrical (Spherical)",
            "Equidistant_Cylindrical",
            LATITUDE,
            LONGITUDE,
            PARALLEL_1),
    EQUIDISTANT_CYLINDRICAL("Equidistant_Cylindrical_Ellipsoidal|1028|9842", "", LATITUDE, LONGITUDE, PARALLEL_1),
    ORTHOGRAPHIC("Orthographic|9840", "", LATITUDE, LONGITUDE),
    LOCAL_ORTHOGRAPHIC("Local Orthographic|1130|Local", "", LATITUDE, LONGITUDE, AZIMUTH, SCALE),
    COLOMBIA_URBAN("IGAC_Plano_Cartesiano|1052|Colombia Urban", "", LATITUDE, LONGITUDE, HEIGHT),
    EQUAL_EARTH("Equal_Earth|1078", "", LONGITUDE),
    GNOMONIC("Gnomonic", "Gnomonic", LATITUDE, LONGITUDE),
    GEOSTATIONARY("Geostationary_Satellite|GEOS|Geostationary Satellite (Sweep Y)", "GEOS", LONGITUDE, HEIGHT),
    SINUSOIDAL("Sinusoidal", "Sinusoidal", LONGITUDE),
    MOLLWEIDE("Mollweide", "Mollweide", LONGITUDE),
    ROBINSON("Robinson", "Robinson", LONGITUDE),
    ECKERT_IV("Eckert_IV", "Eckert_IV", LONGITUDE),
    WAGNER_IV("Wagner_IV", "Wagner_IV", LONGITUDE),
    WAGNER_V("Wagner_V", "Wagner_V", LONGITUDE),
    AITOFF("Aitoff", "Aitoff", LONGITUDE),
    WINKEL_TRIPEL("Winkel_Tripel", "Winkel_Tripel", LONGITUDE, PARALLEL_1),
    VAN_DER_GRINTEN("VanDerGrinten|Van_der_Grinten_I|World_Van_der_Grinten_I", "Van_der_Grinten_I", LONGITUDE),
    HOMOLOSINE("Interrupted_Goode_Homolosine|Goode_Homolosine|Interrupted_Homolosine", "Goode_Homolosine", LONGITUDE);

    private static final Map<String, Method> BY_NAME = new HashMap<>();

    static {
        for (Method method : values()) {
            for (String name : method.names.split("\\|", -1)) {
                BY_NAME.put(Names.key(name), method);
            }
        }
    }

    private final String names;
    private final String inGeoTools;

    @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
    private final Set<Parameter> parameters;

    Method(String names, String inGeoTools, Parameter... parameters) {
        this.names = names;
        this.inGeoTools = inGeoTools;
        Set<Parameter> all = EnumSet.of(Parameter.EASTING, Parameter.NORTHING);
        Collections.addAll(all, parameters);
        this.parameters = Collections.unmodifiableSet(all);
    }

    /** By a name or an EPSG code. */
    public static Optional<Method> named(String name) {
        return Optional.ofNullable(BY_NAME.get(Names.key(name)));
    }

    /** Its name in WKT 1. */
    public String label() {
        return names.split("\\|", 2)[0];
    }

    public Optional<String> inGeoTools() {
        return inGeoTools.isEmpty() ? Optional.empty() : Optional.of(inGeoTools);
    }

    public Set<Parameter> parameters() {
        return parameters;
    }

    /** Whether eastings grow evenly with longitude, and so run on past the antimeridian. */
    boolean isCylindrical() {
        return switch (this) {
            case MERCATOR_1SP,
                    MERCATOR_2SP,
                    WEB_MERCATOR,
                    CYLINDRICAL_EQUAL_AREA,
                    EQUIRECTANGULAR,
                    EQUIDISTANT_CYLINDRICAL -> true;
            default -> false;
        };
    }

    /** The method whose name WKT 1 uses for this one too, so that only a CRS's code or name tells them apart. */
    Method namesake() {
        return switch (this) {
            case AZIMUTHAL_EQUAL_AREA_SPHERE -> AZIMUTHAL_EQUAL_AREA;
            case EQUIDISTANT_CYLINDRICAL -> EQUIRECTANGULAR;
            case WEB_MERCATOR -> MERCATOR_1SP;
            default -> this;
        };
    }
}
