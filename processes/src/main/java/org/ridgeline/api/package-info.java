/**
 * Ridgeline's processes with types, for GeoTools scripts. Each is a class with a method per input, and {@code run()}
 * gives its outputs:
 *
 * <pre>{@code
 * Terrain hills = Terrain.of(dem);
 * SimpleFeatureCollection seen = new Viewshed().terrain(hills).observers(masts).observerHeight(30).run().result();
 * }</pre>
 *
 * Bad input ends in a {@link org.geotools.process.ProcessException} whose message names the cause. A request belongs to
 * one thread, and may be changed and run again. Threads may share a {@link org.ridgeline.api.Terrain} or a {@link
 * org.ridgeline.api.RoadIndex}.
 */
package org.ridgeline.api;
