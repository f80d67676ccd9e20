package org.ridgeline.process.crs;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.crs.model.Graticule;

/** Keeps data whole where a CRS's coordinates start again: at 180° in degrees, and at the rim of a cylindrical map. */
public final class Antimeridian {
    private final double fullTurn;
    private final int east;

    public Antimeridian(@Nullable CoordinateReferenceSystem crs) {
        fullTurn = crs != null && Crs.isOnEarth(crs) ? new Graticule(Crs.definition(crs)).fullTurn() : Double.NaN;
        east = crs != null && Crs.isNorthFirst(crs) ? 1 : 0;
    }

    /** Brings points to within half a turn of a place. */
    public Mapping near(Coordinate place) {
        return around(place.getOrdinate(east));
    }

    /** Whether data runs on past it, as a DEM from 179° to 181° does. */
    public boolean isPassedBy(Envelope bounds) {
        return Math.max(-low(bounds), high(bounds)) > fullTurn / 2;
    }

    /** Joins data with parts at both ends of the map. Other data is left alone. */
    public Optional<Mapping> joining(Envelope bounds) {
        return high(bounds) - low(bounds) > fullTurn / 2 ? Optional.of(around(high(bounds))) : Optional.empty();
    }

    private Mapping around(double middle) {
        return Double.isNaN(fullTurn + middle)
                ? Mapping.IDENTITY
                : pairs -> {
                    for (int i = east; i < pairs.length; i += 2) {
                        pairs[i] -= fullTurn * Math.rint((pairs[i] - middle) / fullTurn);
                    }
                };
    }

    private double low(Envelope bounds) {
        return east == 0 ? bounds.getMinX() : bounds.getMinY();
    }

    private double high(Envelope bounds) {
        return east == 0 ? bounds.getMaxX() : bounds.getMaxY();
    }
}
