/** Approximate lengths, by fast marching or along the edges. */
package org.ridgeline.engine.geodesic.marching;
