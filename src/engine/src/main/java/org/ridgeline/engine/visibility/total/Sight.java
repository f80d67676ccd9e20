package org.ridgeline.engine.visibility.total;

/**
 * How every cell's eye sees, in metres.
 *
 * @param range may be infinite
 * @param drop as in a {@code Viewpoint}, and not negative
 */
public record Sight(double eyeHeight, double targetHeight, double range, double drop) {}
