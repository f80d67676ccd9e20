package org.ridgeline.process.crs.model;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.crs.projection.Projection;

/**
 * A CRS.
 *
 * @param base null for a plane that is tied to no place
 * @param projection null for that too, and for longitude and latitude
 * @param unit of the two horizontal axes
 */
public record CrsDefinition(
        int code,
        String name,
        @Nullable Geographic base,
        @Nullable Projection projection,
        Unit unit,
        Axes axes,
        @Nullable Vertical vertical) {
    public static CrsDefinition of(Geographic base, Axes axes) {
        return new CrsDefinition(base.code(), base.name(), base, null, base.unit(), axes, null);
    }

    public static CrsDefinition local(Unit unit) {
        return new CrsDefinition(0, "Local", null, null, unit, Axes.EAST_NORTH, null);
    }

    public CrsDefinition with(Axes other) {
        return new CrsDefinition(code, name, base, projection, unit, other, vertical);
    }

    public CrsDefinition withVertical(@Nullable Vertical other) {
        return new CrsDefinition(code, name, base, projection, unit, axes, other);
    }

    /** With its axes in the order of GIS files. */
    public CrsDefinition inFiles() {
        return with(axes.inFiles());
    }

    /** Whether a pair of coordinates is the same place in both. */
    public boolean isSame(CrsDefinition other) {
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
