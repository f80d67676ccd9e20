/** Exact lengths by {@code WindowPropagation}, and then the path by {@code GeodesicTrace}. */
package org.ridgeline.engine.geodesic.exact;
