/**
 * The EPSG dataset, from tables that {@code src/main/epsg/tabulate.py} makes. GeoTools' own database takes 0.4 s to open,
 * knows no ESRI names, cannot be searched by several threads, and is as old as the host.
 */
package org.ridgeline.process.crs.epsg;
