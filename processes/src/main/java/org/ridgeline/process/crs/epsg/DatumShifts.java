package org.ridgeline.process.crs.epsg;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Helmert;
import org.ridgeline.process.crs.projection.Ellipsoid;

/**
 * Chooses the shift between two datums at a place, as PROJ does when it has no grids: the most accurate one that is
 * registered there, or else the best pair by way of a third datum.
 */
public final class DatumShifts {
    private static final Table SHIFTS = new Table("shifts");

    /** Metres, for a shift that states no accuracy. */
    private static final double UNSTATED = 1000;

    private DatumShifts() {}

    /** A registered shift, taken from one of its ends. */
    private record Step(Table.Row row, boolean backwards) {
        int from() {
            return row.whole(backwards ? 2 : 1);
        }

        int to() {
            return row.whole(backwards ? 1 : 2);
        }

        double accuracy() {
            return row.text(3).isEmpty() ? UNSTATED : row.number(3);
        }

        /** The box round an area at sea takes in land, for which its shift was not made. */
        boolean isOffshore() {
            return row.text(7).equals("sea");
        }

        boolean covers(double longitude, double latitude) {
            double[] box = row.numbers(4);
            return latitude >= box[1] && latitude <= box[3] && (longitude - box[0] + 720) % 360 <= width(box);
        }

        double area() {
            double[] box = row.numbers(4);
            return width(box) * (Math.sin(Math.toRadians(box[3])) - Math.sin(Math.toRadians(box[1])));
        }

        private static double width(double[] box) {
            return box[2] - box[0] + (box[2] < box[0] ? 360 : 0);
        }

        DatumShift shift() {
            double[] values = row.numbers(6);
            int sign = backwards ? -1 : 1;
            return row.text(5).equals("offsets")
                    ? DatumShift.offsets(sign * values[0], sign * values[1])
                    : new GeocentricShift(
                            figureOf(from()),
                            figureOf(to()),
                            Helmert.of(values),
                            row.text(5).equals("helmert"),
                            backwards);
        }
    }

    /** Empty if none is known at the place, which is in degrees from Greenwich. */
    public static Optional<DatumShift> between(Datum from, Datum to, double longitude, double latitude) {
        if (from.code() == 0 && from.toWgs84() == null || to.code() == 0 && to.toWgs84() == null) {
            return Optional.empty();
        }
        return route(registered(from), registered(to), longitude, latitude).map(steps -> {
            DatumShift shift = ownShift(from, false);
            for (Step step : steps) {
                shift = shift.then(step.shift());
            }
            return shift.then(ownShift(to, true));
        });
    }

    /** One shift to WGS 84 for all of a datum's land, for programs that can take no more: that of the largest area. */
    public static Optional<Helmert> broadest(Datum datum) {
        if (datum.code() == 0 || datum.code() == Datum.WGS_84) {
            return Optional.ofNullable(datum.toWgs84());
        }
        return stepsFrom(registered(datum)).stream()
                .filter(step -> step.to() == Datum.WGS_84
                        && !step.backwards
                        && step.row.text(5).equals("helmert"))
                .max(Comparator.comparingDouble(Step::area).thenComparingDouble(step -> -step.accuracy()))
                .map(step -> Helmert.of(step.row.numbers(6)));
    }

    /** The registered datum from which a datum's shifts go on. */
    private static int registered(Datum datum) {
        return datum.code() == 0
                ? Datum.WGS_84
                : Epsg.DATUMS.row(datum.code()).orElseThrow().whole(4);
    }

    private static DatumShift ownShift(Datum datum, boolean backwards) {
        Helmert own = datum.toWgs84();
        if (own == null) {
            return pairs -> {};
        }
        Ellipsoid wgs84 = figureOf(Datum.WGS_84);
        return new GeocentricShift(
                backwards ? wgs84 : datum.ellipsoid(), backwards ? datum.ellipsoid() : wgs84, own, true, backwards);
    }

    private static Optional<List<Step>> route(int from, int to, double longitude, double latitude) {
        if (from == to) {
            return Optional.of(List.of());
        }
        // WGS 84 has most of the table's shifts, so the search starts from the other end.
        if (from == Datum.WGS_84) {
            return route(to, from, longitude, latitude)
                    .map(steps -> IntStream.range(0, steps.size())
                            .mapToObj(i -> steps.get(steps.size() - 1 - i))
                            .map(step -> new Step(step.row, !step.backwards))
                            .toList());
        }
        List<Step> first = stepsFrom(from).stream()
                .filter(step -> step.covers(longitude, latitude))
                .toList();
        // Outside the areas of a datum's own shifts to WGS 84, PROJ takes no detour.
        boolean directOnly = to == Datum.WGS_84 && stepsFrom(from).stream().anyMatch(step -> step.to() == to);
        return best(first.stream().filter(step -> step.to() == to).map(List::of))
                .or(() -> directOnly ? Optional.empty() : throughThird(first, to, longitude, latitude));
    }

    private static Optional<List<Step>> throughThird(List<Step> first, int to, double longitude, double latitude) {
        return best(first.stream()
                .flatMap(step -> stepsFrom(step.to()).stream()
                        .filter(next -> next.to() == to && next.covers(longitude, latitude))
                        .map(next -> List.of(step, next))));
    }

    /** Of equally accurate routes, the one that was made for the smaller area fits the place better. */
    private static Optional<List<Step>> best(Stream<List<Step>> routes) {
        return routes.min(Comparator.<List<Step>, Boolean>comparing(
                        route -> route.stream().anyMatch(Step::isOffshore))
                .thenComparingDouble(
                        route -> route.stream().mapToDouble(Step::accuracy).sum())
                .thenComparingDouble(
                        route -> route.stream().mapToDouble(Step::area).min().orElseThrow()));
    }

    private static List<Step> stepsFrom(int datum) {
        return Stream.concat(
                        SHIFTS.where(1, datum).stream().map(row -> new Step(row, false)),
                        SHIFTS.where(2, datum).stream().map(row -> new Step(row, true)))
                .toList();
    }

    private static Ellipsoid figureOf(int datum) {
        return Epsg.onDatum(datum).orElseThrow().datum().ellipsoid();
    }
}
