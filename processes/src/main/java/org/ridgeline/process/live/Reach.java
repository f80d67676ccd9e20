package org.ridgeline.process.live;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.GeneralBounds;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.frame.Frame;

/** Finds the part of a DEM that observers can see at most, before any of it is read. */
final class Reach {
    /** The process measures in another plane, and each may be off by 0.5%. */
    private static final double MARGIN = 1.02;

    private Reach() {}

    /** In the DEM's CRS. It is the whole DEM unless the inputs have observers and one range for all. */
    static Envelope of(Map<String, Object> inputs, GridCoverage2DReader dem) {
        GeneralBounds box = dem.getOriginalEnvelope();
        Envelope whole = new Envelope(box.getMinimum(0), box.getMaximum(0), box.getMinimum(1), box.getMaximum(1));
        CoordinateReferenceSystem crs = Crs.known(dem.getCoordinateReferenceSystem());
        Layer observers = observersIn(inputs);
        double range = Numbers.parse(inputs.get("maxDistance"));
        if (crs == null || observers == null || !(range > 0) || inputs.containsKey("maxDistanceField")) {
            return whole;
        }
        Envelope reach = new Envelope();
        observers.forEach(row -> {
            Envelope place = placeOf(row, observers.crs(), crs, whole);
            if (place.intersects(whole)) {
                reach.expandToInclude(around(place, MARGIN * range, crs, whole));
            }
        });
        if (reach.isNull()) {
            throw new BadInputException(observers.name() + " is outside the DEM, which spans "
                    + BadInputException.place(whole.getMinX(), whole.getMinY()) + " to "
                    + BadInputException.place(whole.getMaxX(), whole.getMaxY()) + " in " + Crs.label(crs) + ".");
        }
        return reach.intersection(whole);
    }

    private static @Nullable Layer observersIn(Map<String, Object> inputs) {
        if (inputs.get("observers") instanceof SimpleFeatureCollection features) {
            return new Layer("observers", features);
        }
        Object position = inputs.get("position");
        return position == null ? null : new Layer("position", Wkt.layer("position", position.toString()));
    }

    private static Envelope placeOf(
            Layer.Row observer,
            @Nullable CoordinateReferenceSystem own,
            CoordinateReferenceSystem crs,
            Envelope whole) {
        Envelope place = observer.geometry().getEnvelopeInternal();
        // The process reports a missing datum shift, when it places the observer itself.
        return own == null || place.isNull()
                ? place
                : Reprojection.between(own, crs, own, place.centre(), unshifted -> {})
                        .then(new Antimeridian(crs).near(whole.centre()))
                        .bounds(place);
    }

    private static Envelope around(Envelope place, double metres, CoordinateReferenceSystem crs, Envelope whole) {
        Frame plane = Frame.of("The observer", crs, null, place, 1, new Run("reach", null));
        Envelope square = plane.metricBounds();
        square.expandBy(metres);
        Envelope reach = plane.toSource().bounds(square);
        if (reach.isNull()) {
            return whole;
        }
        // In degrees, a square's rim does not bound it if it holds a pole, or most of the globe.
        reach.expandToInclude(place);
        for (Coordinate corner : Shapes.FACTORY.toGeometry(whole).getCoordinates()) {
            if (square.contains(plane.toMetres().map(corner))) {
                reach.expandToInclude(corner);
            }
        }
        return reach;
    }
}
