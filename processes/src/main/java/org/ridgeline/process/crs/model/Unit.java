package org.ridgeline.process.crs.model;

import org.ridgeline.engine.BadInputException;

/** A unit of length with its size in metres, or of angle with its size in degrees. */
public record Unit(int code, String name, double size) {
    public static final Unit METRE = new Unit(9001, "metre", 1);
    public static final Unit DEGREE = new Unit(9122, "degree", 1);

    public Unit {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new BadInputException("its unit, " + name + ", has no size.");
        }
    }
}
