package org.ridgeline.process.space;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;

/**
 * Finds the way from one CRS to another.
 *
 * <p>Left to itself, GeoTools uses one datum shift for all the Earth (for NAD27, Cuba's), and none for a datum that has
 * its ESRI name. So datums are looked up in the EPSG database, and the best shift for the place is taken from there.
 */
public final class Reprojection {
    private Reprojection() {}

    /**
     * Data with no CRS is taken to be in the other's. Warns if a datum shift is needed and none is known.
     *
     * @param place somewhere in the data, in {@code placeCrs}
     */
    public static Mapping between(
            @Nullable CoordinateReferenceSystem from,
            @Nullable CoordinateReferenceSystem to,
            CoordinateReferenceSystem placeCrs,
            Coordinate place,
            Consumer<String> warn) {
        if (from == null || to == null || !Crs.isOnEarth(from) || !Crs.isOnEarth(to) || Crs.isSame(from, to)) {
            return Mapping.IDENTITY;
        }
        try {
            Coordinate near = Globe.of(placeCrs).fromSource().map(place);
            if (Globe.baseOf(from).getDatum().equals(Globe.baseOf(to).getDatum())) {
                return onOneDatum(from, to, near);
            }
            GeographicCRS source = registered(Globe.baseOf(from));
            GeographicCRS target = registered(Globe.baseOf(to));
            if (Crs.isSame(source, target)
                    || source.getDatum().getName().equals(target.getDatum().getName())) {
                return onOneDatum(from, to, near);
            }
            Mapping shift = shift(source, target, near).orElseGet(() -> {
                warn.accept("No datum shift is known from " + Crs.name(from) + " to " + Crs.name(to)
                        + ". None is applied, so positions may be off by up to some hundred metres.");
                return Mapping.IDENTITY;
            });
            return Globe.of(from)
                    .fromSource()
                    .then(Globe.of(source).toSource())
                    .then(shift)
                    .then(Globe.of(target).fromSource())
                    .then(Globe.of(to).toSource());
        } catch (FactoryException | TransformException e) {
            throw new BadInputException(
                    "There is no way to reproject " + Crs.name(from) + " to " + Crs.name(to) + ".", e);
        }
    }

    /** Two spellings of one CRS must not move a point by the rounding of a round trip. */
    private static Mapping onOneDatum(CoordinateReferenceSystem from, CoordinateReferenceSystem to, Coordinate near)
            throws FactoryException, TransformException {
        Globe source = Globe.of(from);
        Globe target = Globe.of(to);
        boolean same = Stream.of(
                        near,
                        new Coordinate(near.x + 0.1, near.y),
                        new Coordinate(near.x, near.y - Math.copySign(0.1, near.y)))
                .allMatch(probe ->
                        source.toSource().map(probe).distance(target.toSource().map(probe))
                                <= (to instanceof ProjectedCRS ? 1e-3 : 1e-9));
        return same ? Mapping.IDENTITY : source.fromSource().then(target.toSource());
    }

    private static Optional<Mapping> shift(GeographicCRS source, GeographicCRS target, Coordinate near) {
        try {
            Optional<CoordinateOperation> local =
                    CRS.getCoordinateOperationFactory(false).findOperations(source, target).stream()
                            .filter(operation -> covers(operation, near))
                            .min(Comparator.comparingDouble(Reprojection::accuracy)
                                    .thenComparing(
                                            operation -> operation.getName().getCode()));
            return Optional.of(Mapping.of(
                    local.isPresent() ? local.get().getMathTransform() : CRS.findMathTransform(source, target, false)));
        } catch (FactoryException unknown) {
            return Optional.empty();
        }
    }

    private static boolean covers(CoordinateOperation operation, Coordinate near) {
        return operation.getDomainOfValidity() != null
                && operation.getDomainOfValidity().getGeographicElements().stream()
                        .anyMatch(area -> area instanceof GeographicBoundingBox box
                                && near.y >= box.getSouthBoundLatitude()
                                && near.y <= box.getNorthBoundLatitude()
                                && (near.x - box.getWestBoundLongitude() + 720) % 360
                                        <= (box.getEastBoundLongitude() - box.getWestBoundLongitude() + 360 - 1e-9)
                                                % 360);
    }

    private static double accuracy(CoordinateOperation operation) {
        double metres = AbstractCoordinateOperation.getAccuracy(operation);
        return Double.isNaN(metres) ? Double.MAX_VALUE : metres;
    }

    /** The EPSG's own CRS, by code or by name: GCS_OSGB_1936 is OSGB36 there, and GCS_RGF_1993 is RGF93 v1. */
    private static GeographicCRS registered(GeographicCRS crs) {
        String name = crs.getName()
                .getCode()
                .replaceFirst("^GCS_", "")
                .replace("North_American_", "NAD_")
                .replace("European_", "ED_");
        String brief = name.replaceFirst("_19(?=\\d\\d$)", "").replaceFirst("_(?=20\\d\\d$)", "");
        return Stream.concat(
                        crs.getIdentifiers().stream().map(id -> id.getCode()),
                        Stream.of(brief, brief.replaceFirst("(?=\\d+$)", " "), name.replace('_', ' '), brief + " v1"))
                .flatMap(Reprojection::lookUp)
                .filter(found -> Math.abs(axis(found) - axis(crs)) < 0.01)
                .findFirst()
                .orElse(crs);
    }

    private static Stream<GeographicCRS> lookUp(String codeOrName) {
        try {
            return CRS.decode("EPSG:" + codeOrName) instanceof GeographicCRS found
                            && found.getCoordinateSystem().getDimension() == 2
                    ? Stream.of(found)
                    : Stream.empty();
        } catch (FactoryException unknown) {
            return Stream.empty();
        }
    }

    private static double axis(GeographicCRS crs) {
        Ellipsoid ellipsoid = crs.getDatum().getEllipsoid();
        return ellipsoid.getSemiMinorAxis() * Crs.metresIn(ellipsoid.getAxisUnit());
    }
}
