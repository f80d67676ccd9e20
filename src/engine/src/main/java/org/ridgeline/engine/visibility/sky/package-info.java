/**
 * The sky over the ground: the horizon of every cell, and the sun against it.
 *
 * <p>A horizon is the slope of the steepest sight line in a direction. Here it is never below level, as the data's edge
 * would otherwise let the sun shine from under the Earth.
 */
package org.ridgeline.engine.visibility.sky;
