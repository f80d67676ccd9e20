package org.ridgeline.engine.routing;

/** A part of an edge, from one position on its shape to another, in the direction of travel. */
public record Stretch(int edge, double from, double to) {}
