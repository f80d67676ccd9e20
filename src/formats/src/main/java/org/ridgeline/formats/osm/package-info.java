/** OpenStreetMap's files, read as a layer of roads. */
package org.ridgeline.formats.osm;
