package org.ridgeline.process.crs.model;

import org.ridgeline.engine.BadInputException;

/** Where the first and the second coordinate grow. On a polar map, these are the directions of the grid. */
public enum Axes {
    EAST_NORTH("EN"),
    NORTH_EAST("NE"),
    WEST_SOUTH("WS"),
    SOUTH_WEST("SW");

    private final String initials;

    Axes(String initials) {
        this.initials = initials;
    }

    public static Axes of(String initials) {
        for (Axes axes : values()) {
            if (axes.initials.equals(initials)) {
                return axes;
            }
        }
        throw new BadInputException(
                "its axes point " + String.join(" and ", initials.split("", 0)) + ", which is not supported.");
    }

    /** Whether the first axis runs along the meridians. */
    public boolean isSwapped() {
        return this == NORTH_EAST || this == SOUTH_WEST;
    }

    /** 1 if they grow to the east and north, else -1. */
    public int sign() {
        return this == EAST_NORTH || this == NORTH_EAST ? 1 : -1;
    }

    /** The order in which GIS files hold coordinates, whatever their CRS says. As in GDAL, Krovak's stays. */
    Axes inFiles() {
        return this == NORTH_EAST ? EAST_NORTH : this;
    }
}
