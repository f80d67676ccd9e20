package org.ridgeline.engine.routing.network;

/** A part of an edge, from one position on its shape to another, in the direction of travel. */
public record EdgePart(int edge, double from, double to) {}
