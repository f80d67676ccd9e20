package org.ridgeline.process.crs.definition;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.crs.projection.Projection;

/**
 * A CRS.
 *
 * @param base null for a plane that is tied to no place
 * @param projection null for that too, and for longitude and latitude
 * @param unit of the two horizontal axes
 */
public record Definition(
        int code,
        String name,
        @Nullable Geographic base,
        @Nullable Projection projection,
        Unit unit,
        Axes axes,
        @Nullable Vertical vertical) {
    public static Definition of(Geographic base, Axes axes) {
        return new Definition(base.code(), base.name(), base, null, base.unit(), axes, null);
    }

    public static Definition local(Unit unit) {
        return new Definition(0, "Local", null, null, unit, Axes.EAST_NORTH, null);
    }

    public Definition with(Axes other) {
        return new Definition(code, name, base, projection, unit, other, vertical);
    }

    public Definition withVertical(@Nullable Vertical other) {
        return new Definition(code, name, base, projection, unit, axes, other);
    }

    /** With its axes in the order of GIS files. */
    public Definition inFiles() {
        return with(axes.inFiles());
    }

    /** Whether a pair of coordinates is the same place in both. */
    public boolean isSame(Definition other) {
        return axes == other.axes
                && unit.size() == other.unit.size()
                && (base == null || other.base == null
                        ? base == null && other.base == null
                        : base.datum().isSame(other.base.datum())
                                && base.meridian().isSame(other.base.meridian()))
                && (projection == null || other.projection == null
                        ? projection == null && other.projection == null
                        : projection.isSame(other.projection));
    }

    /** Its name in messages. */
    public String label() {
        return code == 0 ? name : name + " (EPSG:" + code + ")";
    }
}
