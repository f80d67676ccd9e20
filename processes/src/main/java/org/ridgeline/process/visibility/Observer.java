package org.ridgeline.process.visibility;

import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.sites.Site;

/**
 * An eye in a landscape.
 *
 * @param north the bearing of the chosen north from the frame's y axis, in degrees
 * @param isOnGround whether its height is above the ground, and not absolute
 */
public record Observer(Site site, Viewpoint viewpoint, double north, double targetHeight, boolean isOnGround) {}
