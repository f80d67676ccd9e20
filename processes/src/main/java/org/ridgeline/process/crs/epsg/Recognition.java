package org.ridgeline.process.crs.epsg;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Meridian;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Names;
import org.ridgeline.process.crs.projection.Parameter;
import org.ridgeline.process.crs.projection.Projection;
import org.ridgeline.process.crs.projection.Projector;

/**
 * Finds the registered things that a file describes. A code or a name only says where to look: the numbers must agree
 * too, as people edit a definition and leave its label.
 */
public final class Recognition {
    /** The share by which a file may have rounded the size of a unit. */
    private static final double UNIT_ROUNDING = 2e-7;

    /** Degrees by which it may have rounded a prime meridian. */
    private static final double MERIDIAN_ROUNDING = 1e-6;

    /** Metres by which two spellings of one projection may differ. */
    private static final double SAME_PLACE = 2e-3;

    private Recognition() {}

    public static Unit length(String name, double metres) {
        return unit(name, metres, "length", Unit.METRE);
    }

    public static Unit angle(String name, double degrees) {
        return unit(name, degrees, "angle", Unit.DEGREE);
    }

    /** The first of some readings of a meridian's longitude that is a registered one's; else the first. */
    public static Meridian meridian(String name, double... readings) {
        for (double longitude : readings) {
            if (longitude == 0) {
                return Meridian.GREENWICH;
            }
            for (Table.Row row : Epsg.MERIDIANS.all()) {
                if (Math.abs(row.number(1) - longitude) < MERIDIAN_ROUNDING) {
                    return Epsg.meridian(row);
                }
            }
        }
        return new Meridian(name, readings[0]);
    }

    /** The same CRS with the EPSG's codes and names, where it has any. Its own axes stay. */
    public static CrsDefinition of(CrsDefinition described) {
        if (described.base() == null) {
            return described;
        }
        Geographic base = geographic(described.base());
        Projection projection = described.projection();
        if (projection == null) {
            return CrsDefinition.of(base, described.axes()).withVertical(described.vertical());
        }
        CrsDefinition own = new CrsDefinition(
                0, described.name(), base, projection, described.unit(), described.axes(), described.vertical());
        return Epsg.PROJECTED
                .row(described.code())
                .filter(row -> fits(row, own, true))
                .or(() -> search(own))
                .map(row -> Epsg.projectedCrs(row).with(own.axes()).withVertical(own.vertical()))
                .orElse(own);
    }

    private static Unit unit(String name, double size, String kind, Unit usual) {
        if (Math.abs(size - 1) < UNIT_ROUNDING) {
            return usual;
        }
        return Epsg.UNITS.containing(kind).stream()
                .map(Epsg::unit)
                .filter(unit -> Math.abs(size / unit.size() - 1) < UNIT_ROUNDING)
                .min(Comparator.comparingDouble(unit -> Math.abs(size - unit.size())))
                .orElseGet(() -> new Unit(0, name, size));
    }

    private static Geographic geographic(Geographic described) {
        Datum datum = described.datum();
        List<Supplier<List<Integer>>> clues = List.of(
                () -> List.of(datum.code()),
                () -> column(Epsg.GEOGRAPHIC.row(described.code()).stream().toList(), 1),
                () -> column(named(Epsg.DATUMS, datum.name()), 0),
                () -> column(named(Epsg.GEOGRAPHIC, described.name()), 1));
        Datum found = new Datum(0, datum.name(), datum.ellipsoid(), datum.toWgs84());
        for (Supplier<List<Integer>> clue : clues) {
            for (int code : clue.get()) {
                Geographic known = Epsg.onDatum(code)
                        .filter(usual -> usual.datum().ellipsoid().isLike(datum.ellipsoid()))
                        .orElse(null);
                if (known != null && known.meridian().isSame(described.meridian())) {
                    return known.unit().size() == described.unit().size()
                            ? known
                            : new Geographic(0, known.name(), known.datum(), known.meridian(), described.unit());
                }
                found = known != null && found.code() == 0 ? known.datum() : found;
            }
        }
        return new Geographic(0, described.name(), found, described.meridian(), described.unit());
    }

    /** The rows with a name, those for which it is only a nickname last. Most files spell it as the table does. */
    private static List<Table.Row> named(Table table, String name) {
        String key = Datum.key(name);
        if (key.isEmpty()) {
            return List.of();
        }
        List<Table.Row> rows = table.containing(name);
        rows.removeIf(row -> !row.names().contains(name));
        if (rows.isEmpty()) {
            rows = table.all();
            rows.removeIf(row -> rank(row, key) < 0);
        }
        rows.sort(Comparator.comparingInt(row -> Math.min(rank(row, key), 2)));
        return rows;
    }

    private static int rank(Table.Row row, String key) {
        return row.names().stream().map(Datum::key).toList().indexOf(key);
    }

    private static List<Integer> column(List<Table.Row> rows, int column) {
        return rows.stream().map(row -> row.whole(column)).toList();
    }

    /** By its name or, failing that, by its numbers alone. Of twins, the one with easting first is taken. */
    private static Optional<Table.Row> search(CrsDefinition own) {
        String key = Names.key(own.name());
        List<Table.Row> rows = Epsg.PROJECTED.where(
                1, Objects.requireNonNull(own.base()).datum().code());
        return rows.stream()
                .filter(row ->
                        row.names().stream().anyMatch(name -> Names.key(name).equals(key)) && fits(row, own, true))
                .findFirst()
                .or(() -> rows.stream().filter(row -> fits(row, own, false)).findFirst());
    }

    private static boolean fits(Table.Row row, CrsDefinition own, boolean isClaimed) {
        Geographic base = Objects.requireNonNull(own.base());
        Projection projection = Objects.requireNonNull(own.projection());
        if (row.whole(1) != base.datum().code()
                || row.whole(3) != own.unit().code()
                || !Epsg.isSupported(row)
                || Axes.of(row.text(2)).sign() != own.axes().sign()) {
            return false;
        }
        Projection known = Epsg.projection(row);
        boolean alike = isClaimed
                ? known.isSpelledLike(projection)
                        || placesAlike(known, projection, base.datum().ellipsoid())
                : known.isSame(projection);
        return alike && Epsg.onDatum(row.whole(1)).orElseThrow().meridian().isSame(base.meridian());
    }

    /** Whether two projections are one in effect, as Mercator's by its scale and by its parallel can be. */
    private static boolean placesAlike(Projection known, Projection other, Ellipsoid figure) {
        double longitude = known.get(Parameter.LONGITUDE);
        double latitude = 0.95 * known.values().getOrDefault(Parameter.PARALLEL_1, known.get(Parameter.LATITUDE));
        double[] these = {longitude, latitude, longitude + 2, latitude + 2, longitude - 2, latitude - 2};
        double[] those = these.clone();
        new Projector(known, figure).project(these);
        new Projector(other, figure).project(those);
        return IntStream.range(0, these.length).allMatch(i -> Math.abs(these[i] - those[i]) < SAME_PLACE);
    }
}
