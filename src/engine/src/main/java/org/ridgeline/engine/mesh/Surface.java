package org.ridgeline.engine.mesh;

import org.ridgeline.engine.geometry.Triangles;

/**
 * A terrain: triangles over a plane whose x, y and heights are metres. It may have holes and islands. Surfaces are
 * immutable, and threads share them.
 */
public sealed interface Surface extends SurfacePoint.Finder permits GridSurface, Tin {
    long triangleCount();

    /** The solid triangles written out. */
    Triangles triangles();

    /** The height at a position, or NaN off the surface. */
    default double heightAt(double x, double y) {
        SurfacePoint ground = pointAt(x, y);
        return ground.kind() == SurfacePoint.Kind.ON_SURFACE ? ground.z() : Double.NaN;
    }
}
