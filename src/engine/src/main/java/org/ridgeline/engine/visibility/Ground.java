package org.ridgeline.engine.visibility;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightPyramid;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/**
 * One surface of a {@link Landscape}, with the blockers that stand on it. A coarse grid has a <em>hole</em>, where finer
 * ground counts instead.
 */
public final class Ground {
    /** No sight line passes over this. */
    private static final double SKY_HIGH = 1e12;

    public final Surface surface;
    public final SightBlockers blockers;

    /** It covers the hole, and its walls run counter-clockwise round it. */
    public final SightBlockers hole;

    private @Nullable HeightPyramid tops;

    Ground(Surface surface, SightBlockers blockers, SightBlockers hole) {
        this.surface = surface;
        this.blockers = blockers;
        this.hole = hole;
    }

    public static Ground bare(Surface surface) {
        return new Ground(surface, SightBlockers.NONE, SightBlockers.NONE);
    }

    public boolean isBare() {
        return blockers == SightBlockers.NONE && hole == SightBlockers.NONE;
    }

    /** A box round its surface. */
    public Envelope bounds() {
        if (surface instanceof GridSurface grid) {
            return grid.rim().getEnvelopeInternal();
        }
        Triangles mesh = surface.triangles();
        Envelope bounds = new Envelope();
        for (int vertex : mesh.corners()) {
            bounds.expandToInclude(mesh.x()[vertex], mesh.y()[vertex]);
        }
        return bounds;
    }

    /** For a grid, the highest top of a blocker in each block; -∞ if there is none. The hole's blocks are never hidden. */
    public synchronized HeightPyramid tops() {
        if (tops == null) {
            GridSurface grid = (GridSurface) surface;
            tops = grid.pyramid().like((column, row) -> {
                Envelope box = leafBox(grid, column, row);
                double blocker = blockers.highestIn(box);
                return hole.highestIn(box) > 0
                        ? SKY_HIGH
                        : blocker > 0 ? grid.pyramid().highest(0, column, row) + blocker : Double.NEGATIVE_INFINITY;
            });
        }
        return tops;
    }

    private static Envelope leafBox(GridSurface grid, int leafColumn, int leafRow) {
        int side = HeightPyramid.side(0);
        Envelope box = new Envelope();
        for (int corner = 0; corner < 4; corner++) {
            int column = Math.min(grid.heights().columns() - 1, side * (leafColumn + corner % 2));
            int row = Math.min(grid.heights().rows() - 1, side * (leafRow + corner / 2));
            box.expandToInclude(
                    grid.placement().x(column, row), grid.placement().y(column, row));
        }
        box.expandBy(2 * Tolerances.SNAP + side * side * grid.placement().bend());
        return box;
    }
}
