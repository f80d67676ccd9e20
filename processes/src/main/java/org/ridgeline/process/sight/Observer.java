package org.ridgeline.process.sight;

import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.terrain.Site;

/**
 * An eye that stands on the terrain.
 *
 * @param north the bearing of the chosen north from the frame's y axis, in degrees
 */
public record Observer(Site site, Viewpoint viewpoint, double north, double targetHeight) {}
