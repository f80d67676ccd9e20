package org.ridgeline.process.terrain;

import java.util.function.Function;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.mesh.SurfacePoint;

/**
 * A terrain that searches can read from a file as they go.
 *
 * @param meshes makes the mesh for one search
 * @param frontLength about how many vertices lie along a front across it
 */
public record StreamedTerrain(
        Function<Streaming, WalkableMesh> meshes, SurfacePoint.Finder finder, double frontLength) {}
