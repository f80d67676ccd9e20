/** One constrained Delaunay triangulation in arrays, which serves points, DEMs, voids and barriers. */
package org.ridgeline.engine.delaunay;
