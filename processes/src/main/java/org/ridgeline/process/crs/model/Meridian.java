package org.ridgeline.process.crs.model;

import org.ridgeline.process.crs.projection.Parameter;

/** A prime meridian, with its degrees east of Greenwich. */
public record Meridian(String name, double longitude) {
    public static final Meridian GREENWICH = new Meridian("Greenwich", 0);

    public boolean isSame(Meridian other) {
        return Parameter.LONGITUDE.agrees(longitude, other.longitude);
    }
}
