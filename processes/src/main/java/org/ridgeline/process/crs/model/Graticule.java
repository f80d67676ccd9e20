package org.ridgeline.process.crs.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.crs.projection.Projection;
import org.ridgeline.process.crs.projection.Projector;

/** The way between a CRS's coordinates and degrees on its own datum, from Greenwich. Threads may share it. */
public final class Graticule {
    private final @Nullable Projector projector;
    private final double meridian;
    private final int east;

    /** The metres east, or the degrees, in a unit of the axes. */
    private final double step;

    /** The CRS must be tied to a place. */
    public Graticule(CrsDefinition crs) {
        Geographic base = Objects.requireNonNull(crs.base());
        Projection projection = crs.projection();
        projector = projection == null
                ? null
                : new Projector(projection, base.datum().ellipsoid());
        meridian = base.meridian().longitude();
        east = crs.axes().isSwapped() ? 1 : 0;
        step = crs.axes().sign() * crs.unit().size();
    }

    /** Replaces pairs of coordinates with longitude and latitude, or with NaN. */
    public void toDegrees(double[] pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            double x = pairs[i + east] * step;
            pairs[i + 1] = pairs[i + 1 - east] * step;
            pairs[i] = x;
        }
        if (projector != null) {
            projector.unproject(pairs);
        }
        for (int i = 0; i < pairs.length; i += 2) {
            pairs[i] += meridian;
        }
    }

    public void fromDegrees(double[] pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            pairs[i] -= meridian;
        }
        if (projector != null) {
            projector.project(pairs);
        }
        for (int i = 0; i < pairs.length; i += 2) {
            double x = pairs[i] / step;
            pairs[i + 1 - east] = pairs[i + 1] / step;
            pairs[i + east] = x;
        }
    }

    /** The units after which the axis along the parallels repeats itself; NaN if it does not. */
    public double fullTurn() {
        return (projector == null ? 360 : projector.circumference()) / Math.abs(step);
    }
}
