/** Geometry as formats hold it: rings, arcs, binary and XML, and longitudes that end at 180°. */
package org.ridgeline.formats.shapes;
