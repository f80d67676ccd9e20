/**
 * Shortest and cheapest paths over a surface.
 *
 * <p>A {@code Mesh} is the surface as half-edges, with any barriers cut in. A {@code Front} spreads over it from
 * sources: {@code GeodesicMethod} names the three that measure length, and {@code SteinerSearch} measures the cost of
 * {@code Travel}. Meshes are immutable and shared; a front belongs to one query.
 *
 * <ul>
 *   <li>Meshes: {@code GridMesh} and {@code StoredMesh} in memory, {@code BlockedGrid} and {@code BlockedTin} through {@code
 *       Streaming}, and {@code Cutting} for barriers.
 *   <li>Exact lengths: {@code WindowPropagation}, with {@code WindowList} and {@code Shadow}, then {@code StraightTrace}.
 *   <li>Approximate ones: {@code EdgeSearch}; {@code FastMarching}, then {@code Descent}.
 *   <li>Costs: {@code SteinerSearch}, then {@code Smoothing} and {@code Switchbacks}.
 * </ul>
 */
package org.ridgeline.engine.geodesic;
