/** CRSs as well-known text: read in versions 1 and 2, in the dialects of GDAL, ESRI and GeoTools, and written in GDAL's. */
package org.ridgeline.process.crs.wkt;
