package org.ridgeline.engine.visibility.sky;

/**
 * Where the middle of the sun appears, in degrees.
 *
 * @param bearing clockwise from the frame's y axis
 * @param altitude above level, after refraction
 */
public record Sun(double bearing, double altitude) {
    /** The sun's way across the sky of one place. One thread at a time may follow it. */
    @FunctionalInterface
    public interface Track {
        /** The sun so many seconds after 1970 began. */
        Sun at(double second);
    }
}
