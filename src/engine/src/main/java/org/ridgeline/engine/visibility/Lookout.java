package org.ridgeline.engine.visibility;

/** A viewpoint, and the height above the ground of what it looks for. */
public record Lookout(Viewpoint viewpoint, double targetHeight) {}
