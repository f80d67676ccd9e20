/**
 * Shortest and cheapest paths over a surface.
 *
 * <p>A {@code WalkableMesh} is the surface as half-edges, with any barriers cut in. A {@code Front} spreads over it from
 * sources: {@code GeodesicMethod} names the three that measure length, and {@code CostMarching} measures a {@code
 * TravelCost}. Meshes are immutable and shared; a front belongs to one query.
 */
package org.ridgeline.engine.geodesic;
