package org.ridgeline.formats.crs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.epsg.Recognition;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Meridian;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.model.Vertical;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Parameter;
import org.ridgeline.process.crs.projection.Projection;
import org.ridgeline.process.definition.Numbers;

/** The {@code .prj} that ArcInfo puts beside a grid: lines of a keyword and a value, and then the parameters in order. */
final class ArcInfoPrj {
    private static final Map<String, Integer> DATUMS = Map.of(
            "NAD27", 6267, "NAD83", 6269, "WGS84", 6326, "WGS72", 6322, "GDA94", 6283, "EUR", 6230, "ED50", 6230, "OGB",
            6277);
    private static final Map<String, Integer> ELLIPSOIDS = Map.of(
            "CLARKE1866",
            7008,
            "GRS80",
            7019,
            "GRS1980",
            7019,
            "WGS84",
            7030,
            "WGS72",
            7043,
            "INTERNATIONAL1909",
            7022,
            "INT1909",
            7022,
            "AIRY",
            7001,
            "BESSEL",
            7004,
            "KRASOVSKY",
            7024);
    private static final List<Parameter> CONE = List.of(
            Parameter.PARALLEL_1,
            Parameter.PARALLEL_2,
            Parameter.LONGITUDE,
            Parameter.LATITUDE,
            Parameter.EASTING,
            Parameter.NORTHING);
    private static final int US_FOOT = 9003;

    /** The EPSG's codes of conversions, less the zone's number. */
    private static final int UTM_NORTH = 16_000;

    private static final int UTM_SOUTH = 16_100;
    private static final int STATE_PLANE_27 = 10_000;
    private static final int STATE_PLANE_83 = 10_030;

    private final Map<String, String> words = new HashMap<>();
    private final List<Double> numbers = new ArrayList<>();

    private ArcInfoPrj(String text) {
        for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
            String[] parts = line.replaceFirst("/\\*.*", "").strip().split("\\s+", -1);
            if (!Double.isNaN(Numbers.parseDecimal(parts[0]))) {
                double value = 0;
                for (int i = parts.length - 1; i >= 0; i--) {
                    value = value / 60 + Math.abs(Numbers.parseDecimal(parts[i]));
                }
                numbers.add(parts[0].startsWith("-") ? -value : value);
            } else if (parts.length > 1) {
                words.put(parts[0], parts[1]);
            }
        }
    }

    static boolean recognises(String text) {
        return text.matches("(?is)Projection\\s+\\w.*");
    }

    static CoordinateReferenceSystem read(String text) {
        ArcInfoPrj prj = new ArcInfoPrj(text);
        return Crs.of(prj.word("PROJECTION"), prj::definition);
    }

    private CrsDefinition definition() {
        Geographic base = base();
        Vertical heights =
                word("ZUNITS").matches("NO|") ? null : new Vertical("Height", perMetre(word("ZUNITS")), false);
        if (word("PROJECTION").equals("GEOGRAPHIC")) {
            Unit unit = word("UNITS").equals("DS") ? Recognition.angle("arc-second", 1 / 3600.0) : Unit.DEGREE;
            return Recognition.of(CrsDefinition.of(
                            new Geographic(0, base.name(), base.datum(), base.meridian(), unit), Axes.EAST_NORTH)
                    .withVertical(heights));
        }
        Unit unit = perMetre(word("UNITS"));
        Projection plain = projection();
        Map<Parameter, Double> values = new HashMap<>(plain.values());
        values.merge(Parameter.EASTING, number("XSHIFT") * unit.size(), Double::sum);
        values.merge(Parameter.NORTHING, number("YSHIFT") * unit.size(), Double::sum);
        return Recognition.of(new CrsDefinition(
                0, word("PROJECTION"), base, Projection.of(plain.method(), values), unit, Axes.EAST_NORTH, heights));
    }

    private Geographic base() {
        Integer datum = DATUMS.get(word("DATUM").replaceFirst("_.*", ""));
        if (datum != null) {
            return Epsg.onDatum(datum).orElseThrow();
        }
        Ellipsoid figure = Epsg.ellipsoid(ELLIPSOIDS.getOrDefault(word("SPHEROID"), 0))
                .orElseThrow(() -> new BadInputException("it names no datum or spheroid that is known."));
        return new Geographic(
                0,
                "unknown",
                new Datum(0, words.getOrDefault("DATUM", "unknown"), figure, null),
                Meridian.GREENWICH,
                Unit.DEGREE);
    }

    private Projection projection() {
        int zone = (int) number("ZONE");
        return switch (word("PROJECTION")) {
            case "UTM" -> conversion(Math.abs(zone) > 60 ? 0 : zone < 0 ? UTM_SOUTH - zone : UTM_NORTH + zone);
            case "STATEPLANE" ->
                conversion(
                        (word("DATUM").equals("NAD83") ? STATE_PLANE_83 : STATE_PLANE_27) + (int) number("FIPSZONE"));
            case "ALBERS" -> listed(Method.ALBERS, CONE);
            case "LAMBERT" -> listed(Method.LAMBERT_2SP, CONE);
            case "TRANSVERSE" ->
                listed(
                        Method.TRANSVERSE_MERCATOR,
                        List.of(
                                Parameter.SCALE,
                                Parameter.LONGITUDE,
                                Parameter.LATITUDE,
                                Parameter.EASTING,
                                Parameter.NORTHING));
            default ->
                throw new BadInputException(
                        "this projection is read from WKT only. gdalsrsinfo -o wkt1 converts the file.");
        };
    }

    private static Projection conversion(int code) {
        return Epsg.conversion(code)
                .orElseThrow(
                        () -> new BadInputException("its zone is not known. gdalsrsinfo -o wkt1 converts the file."));
    }

    private Projection listed(Method method, List<Parameter> order) {
        if (numbers.size() != order.size()) {
            throw new BadInputException("it has " + numbers.size() + " parameters, not " + order.size() + ".");
        }
        return Projection.of(
                method, IntStream.range(0, order.size()).boxed().collect(Collectors.toMap(order::get, numbers::get)));
    }

    /** A unit is a word, or how many of it make a metre. */
    private static Unit perMetre(String unit) {
        return unit.equals("FEET")
                ? Epsg.unit(US_FOOT).orElseThrow()
                : unit.matches("METERS|") ? Unit.METRE : Recognition.length(unit, 1 / Numbers.parseDecimal(unit));
    }

    private String word(String keyword) {
        return words.getOrDefault(keyword, "");
    }

    private double number(String keyword) {
        return Numbers.parseDecimal(words.getOrDefault(keyword, "0"));
    }
}
