package org.ridgeline.engine.visibility;

import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;

/** The cells of a DEM, which are the vertices of its surface. */
final class GridCells extends Cells {
    private final GridSurface grid;

    GridCells(GridSurface grid) {
        super(grid.heights().columns(), grid.heights().rows(), grid.placement());
        this.grid = grid;
    }

    @Override
    public double z(int cell) {
        return grid.heights().height(cell % columns(), cell / columns());
    }

    @Override
    void sweep(Viewpoint viewpoint, Sightings sightings, Progress progress) {
        for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
            new CrestSweep(new GridWedge(grid, viewpoint, quadrant), sightings).run(Wedge.stepOf(progress, quadrant));
        }
    }
}
