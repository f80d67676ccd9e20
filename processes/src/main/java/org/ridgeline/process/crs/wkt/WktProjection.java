package org.ridgeline.process.crs.wkt;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Names;
import org.ridgeline.process.crs.projection.Parameter;
import org.ridgeline.process.crs.projection.Projection;

/** Reads the method and parameters of a projected CRS, and what the dialects say about its axes among them. */
final class WktProjection {
    /** Parameters that are not the projection's own, with the only value for which they change nothing. */
    private static final Map<String, Double> INERT = Map.of(
            "auxiliaryspheretype",
            0.0,
            "verticalshift",
            0.0,
            "direction",
            1.0,
            "yscale",
            1.0,
            "xscale",
            1.0,
            "option",
            1.0);

    private static final Pattern SPHERE = Pattern.compile(".*\\+(a=(\\S+) \\+b=\\2|R=\\S+)( .*)?");

    private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    private final Map<String, Double> others = new HashMap<>();
    private Method method;
    private Axes usualAxes = Axes.EAST_NORTH;

    WktProjection(Element crs, Geographic base, Unit unit) {
        Element conversion = crs.find("CONVERSION").orElse(crs);
        Element named = conversion.get("PROJECTION");
        method = Method.named(Integer.toString(named.code()))
                .or(() -> Method.named(named.name()))
                .orElseThrow(() -> new BadInputException("its projection, " + named.name() + ", is not supported."));
        for (Element given : conversion.all("PARAMETER")) {
            Parameter.named(Integer.toString(given.code()))
                    .or(() -> Parameter.named(given.name()))
                    .ifPresentOrElse(
                            parameter -> parameter.put(
                                    given.number(1) * sizeOfUnit(parameter, given, base.unit(), unit), values),
                            () -> others.put(Names.key(given.name()), given.number(1)));
        }
        readFigure(crs, base.datum().ellipsoid(), unit);
        readOrientation(named);
        others.forEach((name, value) -> {
            if (!value.equals(INERT.get(name))) {
                throw new BadInputException(
                        "its projection, " + named.name() + ", is not supported with " + name + " = " + value + ".");
            }
        });
    }

    Projection projection() {
        return Projection.of(method, values);
    }

    /** A method that has its own orientation keeps that, in the order of the axes that are given. */
    Axes axes(Optional<Axes> given) {
        Axes axes = given.orElse(usualAxes);
        if (method == Method.TRANSVERSE_MERCATOR_SOUTH && axes.sign() > 0) {
            return axes.isSwapped() ? Axes.SOUTH_WEST : Axes.WEST_SOUTH;
        }
        return axes;
    }

    private static double sizeOfUnit(Parameter parameter, Element given, Unit angle, Unit length) {
        Optional<Element> own = given.find("UNIT");
        return switch (parameter.kind()) {
            case ANGLE -> (own.isPresent() ? WktReader.angle(own) : angle).size();
            case LENGTH -> own.map(unit -> unit.number(1)).orElse(parameter == Parameter.HEIGHT ? 1 : length.size());
            case RATIO -> own.map(unit -> unit.number(1)).orElse(1.0);
        };
    }

    /** Before Web Mercator had a name, GDAL and GeoTools each had a way of putting Mercator's on a sphere. */
    private void readFigure(Element crs, Ellipsoid figure, Unit unit) {
        double major = axis("semimajor", figure.major(), unit);
        double minor = axis("semiminor", figure.minor(), unit);
        boolean sphere = major == minor
                || crs.all("EXTENSION").stream()
                        .flatMap(extension -> extension.values().stream())
                        .anyMatch(text -> SPHERE.matcher(text).matches());
        if (sphere
                && figure.inverseFlattening() != 0
                && (method == Method.MERCATOR_1SP || method == Method.MERCATOR_2SP)) {
            method = Method.WEB_MERCATOR;
        } else if (method != Method.WEB_MERCATOR && !figure.isLike(Ellipsoid.ofAxes("", major, minor))) {
            throw new BadInputException("its projection is on another ellipsoid than its datum.");
        }
    }

    /** GeoTools gives it in the CRS's unit, and others in metres. */
    private double axis(String name, double usual, Unit unit) {
        double given = Objects.requireNonNullElse(others.remove(name), usual);
        return Math.abs(given * unit.size() - usual) < Math.abs(given - usual) ? given * unit.size() : given;
    }

    /** ESRI turns a map by its parameters. */
    private void readOrientation(Element named) {
        if (method == Method.TRANSVERSE_MERCATOR && values.getOrDefault(Parameter.SCALE, 1.0) < 0) {
            method = Method.TRANSVERSE_MERCATOR_SOUTH;
            values.computeIfPresent(Parameter.SCALE, (parameter, scale) -> -scale);
        } else if (method == Method.KROVAK && others.containsKey("xscale")) {
            boolean turned = others.remove("xscale", -1.0);
            if (values.remove(Parameter.SKEW, turned ? 90.0 : 0.0) || !turned) {
                usualAxes = turned ? Axes.EAST_NORTH : Axes.SOUTH_WEST;
            } else {
                throw new BadInputException("its Krovak plane is mirrored.");
            }
        } else if (named.name().equalsIgnoreCase("Behrmann")) {
            values.putIfAbsent(Parameter.PARALLEL_1, 30.0);
        }
    }
}
