/** Lines and polygons from the costs at a mesh's vertices: isolines, zones and catchments. */
package org.ridgeline.engine.geodesic.contour;
