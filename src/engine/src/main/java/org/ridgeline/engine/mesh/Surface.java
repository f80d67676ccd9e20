package org.ridgeline.engine.mesh;

import org.ridgeline.engine.geometry.Triangles;

/**
 * A terrain: triangles over a plane whose x, y and heights are metres. It may have holes and islands. Surfaces are
 * immutable, and threads share them.
 */
public sealed interface Surface permits GridSurface, Tin {
    long triangleCount();

    /** The solid triangles written out. */
    Triangles triangles();

    /** Where something placed at a position stands, or why it cannot. */
    Footing footing(double x, double y);

    /** The height at a position, or NaN off the surface. */
    default double heightAt(double x, double y) {
        Footing footing = footing(x, y);
        return footing.kind() == Footing.Kind.ON_SURFACE ? footing.z() : Double.NaN;
    }
}
