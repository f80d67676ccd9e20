package org.ridgeline.process.terrain;

import java.util.function.Function;
import org.ridgeline.engine.geodesic.Mesh;
import org.ridgeline.engine.geodesic.Streaming;
import org.ridgeline.engine.mesh.Footing;

/**
 * A terrain that searches can read from a file as they go.
 *
 * @param meshes makes the mesh for one search
 * @param frontLength about how many vertices lie along a front across it
 */
public record Streamable(Function<Streaming, Mesh> meshes, Footing.Finder footings, double frontLength) {}
