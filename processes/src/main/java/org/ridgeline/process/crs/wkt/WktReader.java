package org.ridgeline.process.crs.wkt;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.epsg.Recognition;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Helmert;
import org.ridgeline.process.crs.model.Meridian;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.model.Vertical;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Names;
import org.ridgeline.process.crs.projection.Projection;

/** Reads a CRS from WKT, with its axes in the order that the text gives. */
public final class WktReader {
    private static final Set<String> HORIZONTAL =
            Set.of("PROJCS", "GEOGCS", "LOCAL_CS", "COMPD_CS", "BOUNDCRS", "COORDINATEMETADATA");
    private static final int WGS_84 = 4326;

    private WktReader() {}

    public static CrsDefinition read(String text) {
        CrsDefinition described = whole(Element.parse(text));
        CrsDefinition known = Recognition.of(described);
        Projection projection = described.projection();
        // ESRI has no axes, and only the names of Austria's old cadastral grids tell that they run south and west.
        if (known.code() == 0
                && projection != null
                && projection.method() == Method.CASSINI
                && !text.contains("AXIS")) {
            CrsDefinition turned = Recognition.of(described.with(Axes.SOUTH_WEST));
            return turned.code() != 0 && Names.key(turned.name()).equals(Names.key(described.name())) ? turned : known;
        }
        return known;
    }

    /** A horizontal CRS and perhaps a vertical one, which ESRI writes side by side, or one within the other. */
    private static CrsDefinition whole(Element parent) {
        Element plane = parent.children().stream()
                .filter(child -> HORIZONTAL.contains(child.keyword()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("it is neither geographic nor projected."));
        CrsDefinition definition = horizontal(plane);
        return Stream.concat(
                        Stream.of(parent, plane),
                        parent.all("BOUNDCRS").stream().map(bound -> bound.get("SOURCECRS")))
                .flatMap(holder -> holder.all("VERT_CS").stream())
                .findFirst()
                .map(vertical -> definition.withVertical(vertical(vertical)))
                .orElse(definition);
    }

    private static CrsDefinition horizontal(Element crs) {
        return switch (crs.keyword()) {
            case "PROJCS" -> projected(crs);
            case "GEOGCS" -> {
                if (crs.find("DERIVINGCONVERSION").isPresent()
                        || crs.find("CS")
                                .filter(cs -> cs.name().equalsIgnoreCase("Cartesian"))
                                .isPresent()) {
                    throw new BadInputException("it is neither geographic nor projected.");
                }
                yield CrsDefinition.of(geographic(crs), axes(crs).orElse(Axes.EAST_NORTH))
                        .withVertical(thirdAxis(crs));
            }
            case "LOCAL_CS" -> CrsDefinition.local(length(unitOf(crs)));
            case "BOUNDCRS" -> bound(crs);
            default -> whole(crs);
        };
    }

    private static CrsDefinition projected(Element crs) {
        Geographic base = geographic(crs.get("GEOGCS"));
        Unit unit = length(unitOf(crs));
        WktProjection projection = new WktProjection(crs, base, unit);
        return new CrsDefinition(
                crs.code(),
                crs.name(),
                base,
                projection.projection(),
                unit,
                projection.axes(axes(crs)),
                thirdAxis(crs));
    }

    private static Geographic geographic(Element crs) {
        Element datum = crs.get("DATUM");
        Element figure = datum.get("SPHEROID");
        if (crs.find("CS").filter(cs -> cs.name().equalsIgnoreCase("spherical")).isPresent() && figure.number(2) != 0) {
            throw new BadInputException("its latitudes are planetocentric, which is supported on spheres only.");
        }
        Unit unit = angle(unitOf(crs).or(() -> crs.find("PRIMEM").flatMap(meridian -> meridian.find("UNIT"))));
        return new Geographic(
                crs.code(),
                crs.name(),
                new Datum(
                        datum.code(),
                        datum.name(),
                        new Ellipsoid(
                                figure.name(),
                                figure.number(1) * length(figure.find("UNIT")).size(),
                                Double.isInfinite(figure.number(2)) ? 0 : figure.number(2)),
                        datum.find("TOWGS84")
                                .map(shift -> Helmert.of(
                                        IntStream.range(0, shift.values().size())
                                                .mapToDouble(shift::number)
                                                .toArray()))
                                .orElse(null)),
                crs.find("PRIMEM").map(meridian -> meridian(meridian, unit)).orElse(Meridian.GREENWICH),
                unit);
    }

    /** In version 1, GDAL and ESRI give it in degrees, and GeoTools in the CRS's unit. */
    private static Meridian meridian(Element meridian, Unit unit) {
        double value = meridian.number(1);
        return meridian.find("UNIT").isPresent()
                ? Recognition.meridian(
                        meridian.name(), value * angle(meridian.find("UNIT")).size())
                : Recognition.meridian(meridian.name(), value, value * unit.size());
    }

    /** Version 2's form of TOWGS84. Any other kind of shift leaves the datum to be known by its name. */
    private static CrsDefinition bound(Element bound) {
        CrsDefinition source = whole(bound.get("SOURCECRS"));
        Element shift = bound.get("ABRIDGEDTRANSFORMATION");
        String method = Names.key(shift.get("PROJECTION").name());
        Geographic base = source.base();
        if (base == null
                || !method.matches("(geocentrictranslations|positionvector|coordinateframe).*")
                || bound.get("TARGETCRS")
                        .find("GEOGCS")
                        .filter(crs ->
                                crs.code() == WGS_84 || Names.key(crs.name()).equals("wgs84"))
                        .isEmpty()) {
            return source;
        }
        double[] values = shift.all("PARAMETER").stream()
                .mapToDouble(parameter -> parameter.number(1))
                .toArray();
        for (int i = 3; i < values.length; i++) {
            values[i] = i == 6
                    ? Math.rint((values[i] - 1) * 1e14) / 1e8
                    : method.startsWith("coordinateframe") ? -values[i] : values[i];
        }
        Datum datum =
                new Datum(base.datum().code(), base.datum().name(), base.datum().ellipsoid(), Helmert.of(values));
        return new CrsDefinition(
                source.code(),
                source.name(),
                new Geographic(base.code(), base.name(), datum, base.meridian(), base.unit()),
                source.projection(),
                source.unit(),
                source.axes(),
                source.vertical());
    }

    private static Vertical vertical(Element crs) {
        boolean down = crs.all("AXIS").stream().anyMatch(axis -> direction(axis).equals("DOWN"))
                || crs.all("PARAMETER").stream()
                        .anyMatch(
                                parameter -> parameter.name().equalsIgnoreCase("Direction") && parameter.number(1) < 0);
        Optional<Vertical> registered = Epsg.vertical(crs.code());
        return new Vertical(
                crs.name(),
                length(unitOf(crs)),
                down
                        || crs.all("AXIS").isEmpty()
                                && registered.filter(Vertical::isDepth).isPresent());
    }

    private static @Nullable Vertical thirdAxis(Element crs) {
        List<Element> axes = crs.all("AXIS");
        if (axes.size() < 3) {
            return crs.find("LINUNIT")
                    .map(unit -> new Vertical("Ellipsoidal height", length(Optional.of(unit)), false))
                    .orElse(null);
        }
        Element axis = axes.get(2);
        return new Vertical(
                axis.name(),
                length(axis.find("UNIT").or(() -> crs.keyword().equals("PROJCS") ? unitOf(crs) : Optional.empty())),
                direction(axis).equals("DOWN"));
    }

    private static Optional<Axes> axes(Element crs) {
        List<Element> axes = crs.all("AXIS");
        if (axes.size() < 2) {
            return Optional.empty();
        }
        String initials =
                direction(axes.get(0)).substring(0, 1) + direction(axes.get(1)).charAt(0);
        if (initials.matches("[NS]{2}|.*[^NESW].*")) {
            // Round a pole both axes point south, or north, and only their names tell them apart.
            return Optional.of(
                    axes.get(0).name().matches("(?i)northing.*|.*\\(N\\)|N") ? Axes.NORTH_EAST : Axes.EAST_NORTH);
        }
        return Optional.of(Axes.of(initials));
    }

    private static String direction(Element axis) {
        return axis.values().size() < 2 || axis.values().get(1).isEmpty()
                ? "OTHER"
                : axis.values().get(1).toUpperCase(Locale.ROOT);
    }

    private static Optional<Element> unitOf(Element crs) {
        return crs.find("AXIS").flatMap(axis -> axis.find("UNIT")).or(() -> crs.find("UNIT"));
    }

    private static Unit length(Optional<Element> unit) {
        return unit.map(given -> Recognition.length(given.name(), given.number(1)))
                .orElse(Unit.METRE);
    }

    static Unit angle(Optional<Element> unit) {
        return unit.map(given -> Recognition.angle(given.name(), Math.toDegrees(given.number(1))))
                .orElse(Unit.DEGREE);
    }
}
