package org.ridgeline.engine.visibility.raster;

import org.ridgeline.engine.visibility.Viewpoint;

/** A viewpoint, and the height above the ground of what it looks for. */
public record RasterObserver(Viewpoint viewpoint, double targetHeight) {}
