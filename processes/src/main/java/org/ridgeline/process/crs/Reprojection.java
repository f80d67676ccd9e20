package org.ridgeline.process.crs;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.epsg.DatumShift;
import org.ridgeline.process.crs.epsg.DatumShifts;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Projection;

/** Finds the way from one CRS to another: to degrees, by the best datum shift for the place, and on from there. */
public final class Reprojection {
    /** Two spellings of one CRS differ by less than this many metres, or degrees. */
    private static final double SAME_METRES = 1e-3;

    private static final double SAME_DEGREES = 1e-9;

    private Reprojection() {}

    /**
     * Data with no CRS is taken to be in the other's.
     *
     * @param place somewhere in the data, in {@code placeCrs}
     * @param unshifted is told if the datums differ and no shift between them is known there
     */
    public static Mapping between(
            @Nullable CoordinateReferenceSystem from,
            @Nullable CoordinateReferenceSystem to,
            CoordinateReferenceSystem placeCrs,
            Coordinate place,
            Consumer<String> unshifted) {
        if (from == null || to == null || !Crs.isOnEarth(from) || !Crs.isOnEarth(to) || Crs.isSame(from, to)) {
            return Mapping.IDENTITY;
        }
        refuseDisputed(from);
        refuseDisputed(to);
        Coordinate near = Globe.of(placeCrs).fromSource().map(place);
        Globe source = Globe.of(from);
        Globe target = Globe.of(to);
        Mapping shift = Mapping.IDENTITY;
        if (!source.datum().isSame(target.datum())) {
            Optional<DatumShift> known = DatumShifts.between(source.datum(), target.datum(), near.x, near.y);
            if (known.isPresent()) {
                shift = known.get()::apply;
            } else {
                unshifted.accept(noShift(from, to));
            }
        }
        Mapping way = source.fromSource().then(shift).then(target.toSource());
        if (movesNothing(way, source, near, Double.isNaN(Crs.metresIn(to)) ? SAME_DEGREES : SAME_METRES)) {
            return Mapping.IDENTITY;
        }
        return way.then(new Antimeridian(to)
                .near(to.equals(placeCrs) ? place : target.toSource().map(Math.IEEEremainder(near.x, 360), near.y)));
    }

    /** PROJ leaves out the turn that the EPSG gives this method, so data in it may have been placed by either. */
    private static void refuseDisputed(CoordinateReferenceSystem crs) {
        Projection projection = Crs.definition(crs).projection();
        if (projection != null && projection.method() == Method.LAMBERT_BELGIUM) {
            throw new BadInputException(
                    "The CRS " + Crs.label(crs)
                            + " is not understood: programs differ by 750 m on where it lies. Assign EPSG:31370, which is the same grid.");
        }
    }

    /** Points must not be moved by the rounding of a round trip. */
    private static boolean movesNothing(Mapping way, Globe source, Coordinate near, double tolerance) {
        return Stream.of(
                        near,
                        new Coordinate(near.x + 1, near.y),
                        new Coordinate(near.x, near.y - Math.copySign(1, near.y)))
                .map(source.toSource()::map)
                .allMatch(probe -> probe.distance(way.map(probe)) <= tolerance);
    }

    private static String noShift(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        return Crs.isOnAnotherBody(from) || Crs.isOnAnotherBody(to)
                ? Crs.name(from) + " and " + Crs.name(to)
                        + " are not both on the Earth. Longitudes and latitudes are taken as they are."
                : "No datum shift is known from " + Crs.label(from) + " to " + Crs.label(to)
                        + " at this place. None is applied, so positions may be off by up to some hundred metres.";
    }
}
