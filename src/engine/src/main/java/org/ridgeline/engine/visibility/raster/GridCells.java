package org.ridgeline.engine.visibility.raster;

import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.Wedge;

/** The cells of a DEM, which are the vertices of its surface. */
final class GridCells extends RasterCells {
    /** A grid of more cells is worth a thread for each wedge. */
    private static final int LARGE = 4_000_000;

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
        List<GridWedge> wedges = IntStream.range(0, Wedge.COUNT)
                .mapToObj(quadrant -> new GridWedge(ground(), viewpoint, quadrant))
                .toList();
        Parallel.Job sweep = (quadrant, own) -> new CrestSweep(ground(), wedges.get(quadrant), visibility).run(own);
        if (onThreads && count() > LARGE) {
            Parallel.forEach(Wedge.COUNT, progress, sweep);
        } else {
            IntStream.range(0, Wedge.COUNT).forEach(quadrant -> sweep.run(quadrant, Wedge.stepOf(progress, quadrant)));
        }
    }
}
