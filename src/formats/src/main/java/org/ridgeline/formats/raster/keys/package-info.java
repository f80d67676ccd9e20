/** A CRS as the keys of a GeoTIFF (OGC 19-008), in the way that GDAL reads and writes them. */
package org.ridgeline.formats.raster.keys;
