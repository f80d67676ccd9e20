/** Between definitions and GeoTools' CRS objects, in which hosts hand data over and take results back. */
package org.ridgeline.process.crs.geotools;
