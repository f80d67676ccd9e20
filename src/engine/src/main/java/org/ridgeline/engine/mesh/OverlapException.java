package org.ridgeline.engine.mesh;

import org.ridgeline.engine.geometry.Triangles;

/** Triangles do not form one sheet. The place is in their coordinates, for the caller to put in the user's. */
public final class OverlapException extends RuntimeException {
    private final double x;
    private final double y;

    OverlapException(String fault, Triangles triangles, int vertex) {
        super(fault);
        x = triangles.x()[vertex];
        y = triangles.y()[vertex];
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }
}
