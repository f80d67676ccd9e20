/** A terrain as a {@code Surface} in metres: a DEM's implied triangles, or a TIN that has been proved one sheet. */
package org.ridgeline.engine.mesh;
