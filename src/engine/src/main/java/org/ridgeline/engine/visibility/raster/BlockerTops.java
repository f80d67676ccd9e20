package org.ridgeline.engine.visibility.raster;

import org.ridgeline.engine.visibility.sweep.ProjectedEdge;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Slicer;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;

/** Raises an envelope by the roofs and walls on triangles. */
record BlockerTops(UpperEnvelope envelope) implements Slicer.Visitor {
    void raise(Slicer slicer, ProjectedVertex a, ProjectedVertex b, ProjectedVertex c) {
        if (slicer.takes(a, b, c, envelope)) {
            slicer.show(a, b, c, this);
        }
    }

    @Override
    public void cross(Slicer.Slice slice) {
        if (slice.cover > 0) {
            envelope.raise(slice.near.lift(slice.cover));
            envelope.raise(slice.far.lift(slice.cover));
        }
    }

    @Override
    public void meetWall(ProjectedEdge top) {
        envelope.raise(top);
    }
}
