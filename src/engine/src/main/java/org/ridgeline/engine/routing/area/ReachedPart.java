package org.ridgeline.engine.routing.area;

import org.ridgeline.engine.routing.network.EdgePart;

/**
 * A part of a road, forwards.
 *
 * @param owner the terminal for which it is cheapest
 * @param band the number of the lowest limit that it is within
 */
public record ReachedPart(EdgePart part, int owner, int band) {}
