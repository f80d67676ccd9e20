package org.ridgeline.process.visibility;

import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.sites.Site;

/**
 * An eye that stands on the terrain.
 *
 * @param north the bearing of the chosen north from the frame's y axis, in degrees
 */
public record Observer(Site site, Viewpoint viewpoint, double north, double targetHeight) {}
