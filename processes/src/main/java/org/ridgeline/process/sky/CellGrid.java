package org.ridgeline.process.sky;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.sky.CellHorizons;
import org.ridgeline.engine.visibility.sky.CellMeasure;
import org.ridgeline.engine.visibility.sky.GroundCells;
import org.ridgeline.engine.visibility.sky.Tile;
import org.ridgeline.engine.visibility.total.Sight;
import org.ridgeline.engine.visibility.total.TotalViewshed;
import org.ridgeline.process.definition.HeapBudget;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.frame.Lattice;
import org.ridgeline.process.terrain.TerrainSource;

/** A terrain, and the raster on which a process measures it. Nothing is read until the cells are asked for. */
public record CellGrid(SkyInputs inputs, TerrainSource source, Lattice lattice) {
    /** A height of a raster over a TIN, with what finds it. */
    private static final int BYTES_PER_TIN_CELL = 16;

    /** What a fan of rays takes, as it passes over most of them. */
    private static final int STEPS_PER_CELL_OF_RANGE = 20;

    public static CellGrid open(SkyInputs inputs, @Nullable Double cellSize, Run run) {
        TerrainSource source = inputs.terrain().open(run);
        return new CellGrid(inputs, source, source.lattice(null, cellSize));
    }

    public Frame frame() {
        return source.frame();
    }

    /** Refuses more work than the limit allows. */
    private void checkSteps(double perCell) {
        Limit.BILLION_STEPS.check("This takes", Math.ceil(count() * perCell / 1e9), "billion steps");
    }

    /** Reads the terrain, if it fits beside the result and so many bytes more for each cell. */
    GroundCells cells(double bytesPerCell, Run run, Function<TerrainSource, Landscape> reading) {
        // A share of a cluster's work keeps only its own tiles.
        double bytes = bytesPerCell + (run.isShare() ? 0 : Float.BYTES) + (source.isGrid() ? 0 : BYTES_PER_TIN_CELL);
        HeapBudget.check(count() * bytes, count());
        Landscape landscape = reading.apply(source.needing(bytes));
        return landscape.surface() instanceof GridSurface grid
                ? new GroundCells(grid, landscape)
                : new GroundCells(
                        (Tin) landscape.surface(),
                        landscape,
                        lattice.columns(),
                        lattice.rows(),
                        lattice.placement(frame()));
    }

    /** The horizons of all cells, for a number of directions. */
    public CellHorizons horizons(int directions, Run run) {
        checkSteps(directions);
        GroundCells cells = cells(0, run, terrain -> inputs.underSky(terrain, run));
        double room = Math.max(HeapBudget.available() - 3.0 * Float.BYTES * count(), HeapBudget.available() / 8);
        return run.step("edges", 0.05, progress -> new CellHorizons(cells, inputs.drop(frame(), run), room, progress));
    }

    /** Its steps are the cells that the rays, or the sweeps, may pass. */
    public TotalViewshed totalViewshed(Sight sight, TotalViewshed.Method method, Run run) {
        double reach =
                Math.min(sight.range() / lattice.cellSize(frame()), Math.hypot(lattice.columns(), lattice.rows()));
        boolean byRays = method == TotalViewshed.Method.FAST && source.isGrid();
        double perSweep = Math.min(count(), Math.PI * reach * reach);
        checkSteps(byRays ? STEPS_PER_CELL_OF_RANGE * reach : perSweep);
        GroundCells cells = cells(
                byRays ? TotalViewshed.BYTES_PER_CELL + TotalViewshed.BYTES_PER_CELL_OF_RANGE * reach / count() : 0,
                run,
                terrain -> inputs.inSight(terrain, sight, run));
        if (byRays && !cells.landscape.around().isEmpty()) {
            // Cells within range of the ground round the DEM take a sweep.
            double inner = Math.max(0, lattice.columns() - 2 * reach) * Math.max(0, lattice.rows() - 2 * reach);
            checkSteps(perSweep * (1 - inner / count()));
        }
        return new TotalViewshed(cells, sight, method);
    }

    /** The outputs of a process. A share of a cluster's work gets the {@link TiledRaster}, to compute its part of. */
    public Map<String, Object> finish(String name, CellMeasure measure, Run run) {
        TiledRaster raster = new TiledRaster(name, measure, lattice, frame());
        Tile all = new Tile(0, 0, lattice.columns(), lattice.rows());
        return run.finish(run.isShare() ? raster : run.step(name, 1, progress -> raster.compute(all, progress)));
    }

    private long count() {
        return (long) lattice.columns() * lattice.rows();
    }
}
