package org.ridgeline.engine.visibility.raster;

import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.WedgePart;

/** The cells of a DEM, which are the vertices of its surface. */
final class GridCells extends RasterCells {

    private final GridSurface grid;

    GridCells(Landscape landscape, GridSurface grid) {
        super(landscape, grid.heights().columns(), grid.heights().rows(), grid.placement());
        this.grid = grid;
    }

    @Override
    public double z(int cell) {
        return z(cell % columns(), cell / columns());
    }

    @Override
    double z(int column, int row) {
        return grid.heights().height(column, row);
    }

    @Override
    boolean mayHaveVoids() {
        return grid.heights().voidCount() > 0;
    }

    @Override
    void sweep(Viewpoint viewpoint, CellVisibility visibility, boolean onThreads, Progress progress) {
        // The pyramid is built first, so that all threads share that work too.
        grid.pyramid();
        WedgePart.forEach(
                onThreads && grid.isLarge(),
                progress,
                (part, own) -> new CrestSweep(
                                ground(), new GridWedge(ground(), viewpoint, part.quadrant()), part, visibility)
                        .run(own));
    }
}
