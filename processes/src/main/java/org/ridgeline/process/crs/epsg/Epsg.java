package org.ridgeline.process.crs.epsg;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.engine.BadInputException;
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

/** What the EPSG has registered under a code. Axes are in its own order. */
public final class Epsg {
    static final Table UNITS = new Table("units");
    static final Table ELLIPSOIDS = new Table("ellipsoids");
    static final Table MERIDIANS = new Table("meridians");
    static final Table DATUMS = new Table("datums");
    static final Table GEOGRAPHIC = new Table("geographic");
    static final Table PROJECTED = new Table("projected");
    private static final Table METHODS = new Table("methods");
    private static final Table VERTICAL = new Table("vertical");
    private static final Table COMPOUND = new Table("compound");

    private static final int GOOGLE_MERCATOR = 900_913;
    private static final int WEB_MERCATOR = 3857;

    private Epsg() {}

    /** A geographic, projected or compound CRS. It is an error if it is registered, and cannot be used. */
    public static Optional<CrsDefinition> crs(int code) {
        return GEOGRAPHIC
                .row(code)
                .map(Epsg::geographicCrs)
                .or(() -> PROJECTED
                        .row(code == GOOGLE_MERCATOR ? WEB_MERCATOR : code)
                        .map(Epsg::projectedCrs))
                .or(() -> COMPOUND.row(code)
                        .flatMap(row -> crs(row.whole(1))
                                .map(plane -> plane.withVertical(
                                        vertical(row.whole(2)).orElseThrow()))));
    }

    public static Optional<Vertical> vertical(int code) {
        return VERTICAL.row(code)
                .map(row -> new Vertical(
                        row.name(),
                        unit(row.whole(2)).orElseThrow(),
                        row.text(1).equals("down")));
    }

    public static Optional<Unit> unit(int code) {
        return code == Unit.METRE.code()
                ? Optional.of(Unit.METRE)
                : code == Unit.DEGREE.code()
                        ? Optional.of(Unit.DEGREE)
                        : UNITS.row(code).map(Epsg::unit);
    }

    public static Optional<Ellipsoid> ellipsoid(int code) {
        return ELLIPSOIDS.row(code).map(row -> new Ellipsoid(row.name(), row.number(1), row.number(2)));
    }

    public static Optional<Meridian> meridian(int code) {
        return MERIDIANS.row(code).map(Epsg::meridian);
    }

    /** The usual geographic CRS on a datum. */
    public static Optional<Geographic> onDatum(int code) {
        return DATUMS.row(code)
                .map(row -> geographic(GEOGRAPHIC.row(row.whole(3)).orElseThrow()));
    }

    /** The names under which programs know a datum. */
    public static List<String> namesOf(Datum datum) {
        return DATUMS.row(datum.code()).map(Table.Row::names).orElse(List.of(datum.name()));
    }

    /** The projection that is registered as a conversion. */
    public static Optional<Projection> conversion(int code) {
        return PROJECTED.where(6, code).stream().findFirst().map(Epsg::projection);
    }

    static Unit unit(Table.Row row) {
        return new Unit(row.code(), row.name(), row.number(2));
    }

    static Meridian meridian(Table.Row row) {
        return new Meridian(row.name(), row.number(1));
    }

    /** A CRS with ellipsoidal heights is the usual one on its datum, and those. */
    private static CrsDefinition geographicCrs(Table.Row row) {
        Axes axes = Axes.of(row.text(2));
        return row.whole(4) == 2
                ? CrsDefinition.of(geographic(row), axes)
                : CrsDefinition.of(onDatum(row.whole(1)).orElseThrow(), axes)
                        .withVertical(new Vertical("Ellipsoidal height", Unit.METRE, false));
    }

    private static Geographic geographic(Table.Row row) {
        Table.Row datum = DATUMS.row(row.whole(1)).orElseThrow();
        return new Geographic(
                row.code(),
                row.name(),
                new Datum(datum.code(), datum.name(), ellipsoid(datum.whole(1)).orElseThrow(), null),
                meridian(datum.whole(2)).orElseThrow(),
                unit(row.whole(3)).orElseThrow());
    }

    static CrsDefinition projectedCrs(Table.Row row) {
        try {
            Projection projection = projection(row);
            return new CrsDefinition(
                    row.code(),
                    row.name(),
                    onDatum(row.whole(1)).orElseThrow(),
                    projection,
                    unit(row.whole(3)).orElseThrow(),
                    Axes.of(row.text(2)),
                    null);
        } catch (BadInputException e) {
            throw new BadInputException("it is " + row.name() + ", and " + e.getMessage(), e);
        }
    }

    static boolean isSupported(Table.Row projected) {
        return Method.named(projected.text(4)).isPresent() && projected.text(2).matches("EN|NE|WS|SW");
    }

    static Projection projection(Table.Row row) {
        Method method = Method.named(row.text(4))
                .orElseThrow(() -> new BadInputException("its projection, "
                        + METHODS.row(row.whole(4)).orElseThrow().name() + ", is not supported."));
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (String pair : row.text(5).split(" ", -1)) {
            int middle = pair.indexOf('=');
            Parameter.named(pair.substring(0, middle))
                    .orElseThrow()
                    .put(Double.parseDouble(pair.substring(middle + 1)), values);
        }
        return Projection.of(method, values);
    }
}
