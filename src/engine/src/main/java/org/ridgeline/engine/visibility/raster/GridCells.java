package org.ridgeline.engine.visibility.raster;

import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.Wedge;

/** The cells of a DEM, which are the vertices of its surface. */
final class GridCells extends RasterCells {
    private final GridSurface grid;

    GridCells(Landscape landscape, GridSurface grid) {
        super(landscape, grid.heights().columns(), grid.heights().rows(), grid.placement());
        this.grid = grid;
    }

    @Override
    public double z(int cell) {
        return grid.heights().height(cell % columns(), cell / columns());
    }

    @Override
    void sweep(Viewpoint viewpoint, CellVisibility visibility, Progress progress) {
        for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
            new CrestSweep(ground(), new GridWedge(ground(), viewpoint, quadrant), visibility)
                    .run(Wedge.stepOf(progress, quadrant));
        }
    }
}
