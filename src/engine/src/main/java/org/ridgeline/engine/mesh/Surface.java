package org.ridgeline.engine.mesh;

import org.ridgeline.engine.geometry.Triangles;

/**
 * A terrain: triangles over a plane whose x, y and heights are metres. It may have holes and islands. Surfaces are
 * immutable, and threads share them.
 */
public sealed interface Surface extends Footing.Finder permits GridSurface, Tin {
    long triangleCount();

    /** The solid triangles written out. */
    Triangles triangles();

    /** The height at a position, or NaN off the surface. */
    default double heightAt(double x, double y) {
        Footing footing = footing(x, y);
        return footing.kind() == Footing.Kind.ON_SURFACE ? footing.z() : Double.NaN;
    }
}
