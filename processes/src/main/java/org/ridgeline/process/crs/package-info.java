/** Coordinate reference systems, and the ways between them. */
package org.ridgeline.process.crs;
