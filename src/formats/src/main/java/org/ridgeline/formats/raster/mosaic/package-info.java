/** Tiles as one raster. */
package org.ridgeline.formats.raster.mosaic;
