/** Service areas: the roads within some costs of terminals, and the polygons round them. */
package org.ridgeline.engine.routing.area;
