package org.ridgeline.process.crs.wkt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Helmert;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.model.Vertical;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Parameter;
import org.ridgeline.process.crs.projection.Projection;

/** Writes a CRS as one line of WKT 1, in the spelling that GDAL, ArcGIS and GeoTools have in common where they have one. */
public final class CrsWktWriter {
    /** GDAL gives these a centre, and the others an origin. */
    private static final Set<Method> CENTRED = EnumSet.of(
            Method.ALBERS,
            Method.EQUIDISTANT_CONIC,
            Method.AZIMUTHAL_EQUAL_AREA,
            Method.AZIMUTHAL_EQUAL_AREA_SPHERE,
            Method.AZIMUTHAL_EQUIDISTANT,
            Method.HOTINE_CENTRE,
            Method.HOTINE_NATURAL_ORIGIN,
            Method.HOTINE_TWO_POINT,
            Method.HOTINE_TWO_POINT_CENTRE,
            Method.LABORDE,
            Method.KROVAK,
            Method.LOCAL_ORTHOGRAPHIC,
            Method.COLOMBIA_URBAN,
            Method.ROBINSON,
            Method.SINUSOIDAL);

    private CrsWktWriter() {}

    public static String write(CrsDefinition crs) {
        Vertical vertical = crs.vertical();
        return vertical == null
                ? horizontal(crs)
                : element(
                        "COMPD_CS",
                        crs.name() + " + " + vertical.name(),
                        horizontal(crs),
                        element(
                                "VERT_CS",
                                vertical.name(),
                                element("VERT_DATUM", "unknown", "2005"),
                                length(vertical.unit()),
                                vertical.isDepth()
                                        ? element("AXIS", "Depth", "DOWN")
                                        : element("AXIS", "Height", "UP")));
    }

    private static String horizontal(CrsDefinition crs) {
        Geographic base = crs.base();
        Projection projection = crs.projection();
        if (base == null) {
            return element(
                    "LOCAL_CS", crs.name(), element("LOCAL_DATUM", "unknown", "32767"), length(crs.unit()), axes(crs));
        }
        if (projection == null) {
            return geographic(base, axes(crs));
        }
        return element(
                "PROJCS",
                crs.name(),
                geographic(base, ""),
                projection(projection, parameters(projection, base.unit(), crs.unit())),
                length(crs.unit()),
                axes(crs),
                authority(crs.code()));
    }

    /** A registered datum gets no shift, as readers choose a better one for the place than we could for all. */
    private static String geographic(Geographic crs, String axes) {
        Datum datum = crs.datum();
        Ellipsoid figure = datum.ellipsoid();
        Helmert shift = datum.toWgs84();
        return element(
                "GEOGCS",
                crs.name(),
                element(
                        "DATUM",
                        datum.code() == 0 ? datum.name() : datumName(datum),
                        element("SPHEROID", figure.name(), number(figure.major()), number(figure.inverseFlattening())),
                        shift == null
                                ? ""
                                : shift.values().stream()
                                        .map(CrsWktWriter::number)
                                        .collect(Collectors.joining(",", "TOWGS84[", "]")),
                        authority(datum.code())),
                element("PRIMEM", crs.meridian().name(), number(crs.meridian().longitude())),
                element(
                        "UNIT",
                        crs.unit().name(),
                        number(Math.toRadians(crs.unit().size())),
                        authority(crs.unit().code())),
                axes,
                authority(crs.code()));
    }

    /** GDAL does not know its own spelling of a name with an apostrophe, but does know ESRI's. */
    private static String datumName(Datum datum) {
        if (datum.name().contains("'")) {
            return Epsg.namesOf(datum).stream()
                    .filter(name -> name.startsWith("D_"))
                    .findFirst()
                    .orElse(datum.name());
        }
        return datum.code() == Datum.WGS_84
                ? "WGS_1984"
                : datum.name()
                        .replace(" ensemble", "")
                        .replaceAll("[^A-Za-z0-9+]+", "_")
                        .replaceFirst("_$", "");
    }

    private static String projection(Projection projection, Map<String, Double> parameters) {
        StringJoiner text = new StringJoiner(",").add(element("PROJECTION", methodName(projection)));
        parameters.forEach((name, value) -> text.add(element("PARAMETER", name, number(value))));
        return text.toString();
    }

    public static String methodName(Projection projection) {
        return (projection.method() == Method.POLAR_BY_PARALLEL ? Method.POLAR_BY_SCALE : projection.method()).label();
    }

    /** The parameters by their names, in some units. */
    public static Map<String, Double> parameters(Projection projection, Unit angle, Unit length) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Parameter parameter : projection.method().parameters()) {
            double size = parameter.kind() == Parameter.Kind.ANGLE
                    ? angle.size()
                    : parameter == Parameter.EASTING || parameter == Parameter.NORTHING ? length.size() : 1;
            values.put(label(parameter, projection.method()), projection.get(parameter) / size);
        }
        if (projection.method() == Method.WEB_MERCATOR) {
            values.put("standard_parallel_1", 0.0);
            values.put("Auxiliary_Sphere_Type", 0.0);
        }
        return values;
    }

    private static String label(Parameter parameter, Method method) {
        return switch (parameter) {
            case LATITUDE -> CENTRED.contains(method) ? "latitude_of_center" : parameter.label();
            case LONGITUDE -> CENTRED.contains(method) ? "longitude_of_center" : parameter.label();
            case PARALLEL_1 ->
                method == Method.KROVAK
                        ? "pseudo_standard_parallel_1"
                        : method == Method.POLAR_BY_PARALLEL ? Parameter.LATITUDE.label() : parameter.label();
            case HEIGHT -> method == Method.GEOSTATIONARY ? "satellite_height" : parameter.label();
            default -> parameter.label();
        };
    }

    /** Easting first goes without saying, and leaves readers free to take a code's own order. */
    private static String axes(CrsDefinition crs) {
        if (crs.axes() == Axes.EAST_NORTH) {
            return "";
        }
        boolean angles = crs.base() != null && crs.projection() == null;
        return Arrays.stream(crs.axes().name().split("_", -1))
                .map(way -> element(
                        "AXIS",
                        !angles
                                ? way.charAt(0) + way.substring(1).toLowerCase(Locale.ROOT) + "ing"
                                : way.endsWith("TH") ? "Latitude" : "Longitude",
                        way))
                .collect(Collectors.joining(","));
    }

    private static String length(Unit unit) {
        return element("UNIT", unit.name(), number(unit.size()), authority(unit.code()));
    }

    private static String authority(int code) {
        return code == 0 ? "" : "AUTHORITY[\"EPSG\",\"" + code + "\"]";
    }

    /** Empty parts are left out. Version 1 has no way to write a quote within a name. */
    private static String element(String keyword, String name, String... parts) {
        StringJoiner text = new StringJoiner(",", keyword + "[", "]")
                .add('"' + name.replace('"', '\'').replace('\n', ' ') + '"');
        Arrays.stream(parts).filter(part -> !part.isEmpty()).forEach(text::add);
        return text.toString();
    }

    /** The last digits are the noise of changing units. */
    private static String number(double value) {
        return new BigDecimal(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
