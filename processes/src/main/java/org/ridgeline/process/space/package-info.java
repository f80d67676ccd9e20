/** Coordinate reference systems, and the metric frame in which the engine works. */
package org.ridgeline.process.space;
