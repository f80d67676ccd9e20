/** The numbers that a TIFF stores, as GDAL reads them. */
package org.ridgeline.formats.raster.tiff;
