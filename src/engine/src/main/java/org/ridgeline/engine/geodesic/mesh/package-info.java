/** The ground as searches cross it: a DEM's or a TIN's half-edges, slit by barriers. */
package org.ridgeline.engine.geodesic.mesh;
