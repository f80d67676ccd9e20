package org.ridgeline.process.crs.model;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Names;

/**
 * An ellipsoid, fixed to a body.
 *
 * @param toWgs84 the shift that a file gives for a datum that has no code
 */
public record Datum(
        int code,
        String name,
        Ellipsoid ellipsoid,
        @Nullable Helmert toWgs84) {
    public static final int WGS_84 = 6326;

    public boolean isSame(Datum other) {
        if (code != 0 || other.code != 0) {
            return code == other.code;
        }
        // A shapefile cannot hold the shift that a GeoTIFF in the same CRS has, nor does either name a nameless datum.
        return ellipsoid.isLike(other.ellipsoid)
                && (toWgs84 != null && other.toWgs84 != null
                        ? toWgs84.equals(other.toWgs84)
                        : key(name).equals(key(other.name)) || isNameless() && other.isNameless());
    }

    /** A datum's name as it is compared, without ESRI's prefix. */
    public static String key(String name) {
        return Names.key(name.startsWith("D_") ? name.substring(2) : name);
    }

    private boolean isNameless() {
        return key(name).matches("(unknown|unnamed|userdefined|notspecified).*|");
    }
}
