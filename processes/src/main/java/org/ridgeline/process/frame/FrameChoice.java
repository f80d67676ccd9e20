package org.ridgeline.process.frame;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Globe;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Numbers;

/**
 * Chooses the plane of a {@link Frame}. A projected CRS whose scale is within 0.5% of true over the data is used as it
 * is, with feet converted. Any other gets a stereographic projection about the middle of the data, on the same datum.
 */
final class FrameChoice {
    static final double SCALE_TOLERANCE = 0.005;

    /** Lines take their lengths from the ellipsoid, and so may span a continent. */
    static final double NETWORK_SCALE_TOLERANCE = 0.25;

    private static final int PROBES = 5;

    private FrameChoice() {}

    /** The frame for data that messages call {@code input}, if no length in it is off by more than a share. */
    static Frame of(String input, @Nullable CoordinateReferenceSystem crs, Envelope bounds, double tolerance) {
        if (crs == null) {
            return new Frame(null, bounds, Mapping.IDENTITY, Mapping.IDENTITY, null, true);
        }
        return Crs.isOnEarth(crs) ? of(input, crs, bounds, tolerance, Globe.of(crs)) : ownPlane(crs, bounds, null);
    }

    /** The same, with the plane laid out by a given projection of the CRS. */
    static Frame of(String input, CoordinateReferenceSystem crs, Envelope bounds, double tolerance, Globe globe) {
        if (crs instanceof ProjectedCRS) {
            Frame own = ownPlane(crs, bounds, Globe.of(crs));
            if (scaleError(own, globe) <= SCALE_TOLERANCE) {
                return own;
            }
        }
        Frame local = stereographic(input, crs, bounds, globe);
        if (!(scaleError(local, globe) <= tolerance)) {
            throw new BadInputException(input + " is too wide for one plane: lengths would be off by more than "
                    + Numbers.text(100 * tolerance) + "%. Cut it to within "
                    + Math.round(2e-5 * Crs.bodyRadius(crs) * Math.atan(Math.sqrt(tolerance))) * 100
                    + " km of its middle.");
        }
        return local;
    }

    private static Frame ownPlane(CoordinateReferenceSystem crs, Envelope bounds, @Nullable Globe globe) {
        double metres = Crs.metresIn(crs);
        return new Frame(crs, bounds, Crs.scaling(crs, metres), Crs.scaling(crs, 1 / metres), globe, true);
    }

    private static Frame stereographic(String input, CoordinateReferenceSystem crs, Envelope bounds, Globe globe) {
        Coordinate middle = globe.fromSource().map(bounds.centre());
        if (!(Math.abs(middle.y) <= 90)) {
            throw new BadInputException("The coordinates of " + input + ", around "
                    + BadInputException.place(bounds.centre().x, bounds.centre().y) + ", are not within its CRS, "
                    + Crs.name(crs) + ".");
        }
        Stereographic plane = Stereographic.at(globe.datum().ellipsoid(), middle);
        return new Frame(
                crs,
                bounds,
                globe.fromSource().then(plane.toPlane()),
                plane.toDegrees().then(globe.toSource()).then(new Antimeridian(crs).near(bounds.centre())),
                Globe.of(crs),
                false);
    }

    /** The worst error of scale, over a lattice of short steps in three directions. NaN if any cannot be mapped. */
    private static double scaleError(Frame frame, Globe on) {
        Envelope bounds = frame.bounds();
        Mapping toDegrees = frame.toSource().then(on.fromSource());
        double worst = 0;
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            int row = probe / PROBES;
            Coordinate at = frame.toMetres()
                    .map(
                            bounds.getMinX() + bounds.getWidth() * (probe % PROBES + 0.01) / (PROBES - 0.98),
                            bounds.getMinY() + bounds.getHeight() * (row + 0.01) / (PROBES - 0.98));
            Coordinate from = toDegrees.map(at);
            for (int step = 1; step <= 3; step++) {
                Coordinate next = new Coordinate(at.x + 100 * (step & 1), at.y + 100 * (step >> 1));
                worst = Math.max(worst, Math.abs(at.distance(next) / on.metresBetween(from, toDegrees.map(next)) - 1));
            }
        }
        return worst;
    }
}
