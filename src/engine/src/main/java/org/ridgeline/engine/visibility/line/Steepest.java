package org.ridgeline.engine.visibility.line;

/**
 * The point under a line that is steepest from its eye.
 *
 * @param slope after curvature; -∞ if there is no such point
 * @param distance in plan
 */
public record Steepest(double slope, double distance) {}
