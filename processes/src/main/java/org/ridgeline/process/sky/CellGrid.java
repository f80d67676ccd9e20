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
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.HeapBudget;

/** A terrain, and the raster on which a process measures it. Nothing is read until the cells are asked for. */
public record CellGrid(SkyInputs inputs, TerrainSource source, CellLayout layout) {
    /** A height of a raster over a TIN, with what finds it. */
    private static final int BYTES_PER_TIN_CELL = 16;

    /** A step is the work of one cell and direction of a horizon. A fan of rays passes over most of its cells. */
    private static final int STEPS_PER_CELL_OF_RANGE = 4;

    private static final int STEPS_PER_FAN = 300;

    private static final int STEPS_PER_SWEPT_CELL = 2;

    public static CellGrid open(SkyInputs inputs, @Nullable Double cellSize, Run run) {
        TerrainSource source = inputs.terrain().open(run);
        return new CellGrid(inputs, source, source.layout(null, cellSize));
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

        double bytes = bytesPerCell
                + (run.isAskedFor(TiledRaster.OUTPUT) ? 0 : Float.BYTES)
                + (source.isGrid() ? 0 : BYTES_PER_TIN_CELL);
        HeapBudget.check(count() * bytes, (long) count());
        Landscape landscape = reading.apply(source.needing(bytes));
        return landscape.surface() instanceof GridSurface grid
                ? new GroundCells(grid, landscape)
                : new GroundCells(
                        (Tin) landscape.surface(),
                        landscape,
                        layout.columns(),
                        layout.rows(),
                        layout.placement(frame()));
    }

    /** The horizons of all cells, for a number of directions. */
    public CellHorizons horizons(int directions, Run run) {
        checkSteps(directions);
        GroundCells cells = cells(0, run, terrain -> inputs.underSky(terrain, run));
        double room = Math.max(HeapBudget.available() - 3.0 * Float.BYTES * count(), HeapBudget.available() / 8);
        return run.step("edges", 0.05, progress -> new CellHorizons(cells, inputs.drop(frame(), run), room, progress));
    }

    public TotalViewshed totalViewshed(Sight sight, TotalViewshed.Method method, Run run) {
        double reach = Math.min(sight.range() / layout.cellSize(frame()), Math.hypot(layout.columns(), layout.rows()));
        boolean byRays = method == TotalViewshed.Method.FAST && source.isGrid();
        checkSteps(
                byRays
                        ? STEPS_PER_FAN + STEPS_PER_CELL_OF_RANGE * reach
                        : STEPS_PER_SWEPT_CELL * Math.min(count(), Math.PI * reach * reach));
        GroundCells cells = cells(
                byRays ? TotalViewshed.BYTES_PER_CELL + TotalViewshed.BYTES_PER_CELL_OF_RANGE * reach / count() : 0,
                run,
                terrain -> inputs.inSight(terrain, sight, run));
        return new TotalViewshed(cells, sight, method);
    }

    /** The outputs of a process. A cluster asks for the {@link TiledRaster} instead, and computes its parts. */
    public Map<String, Object> finish(String name, CellMeasure measure, Run run) {
        TiledRaster raster = new TiledRaster(name, measure, layout, frame());
        Tile all = new Tile(0, 0, layout.columns(), layout.rows());
        return run.finish(
                run.isAskedFor(TiledRaster.OUTPUT)
                        ? raster
                        : run.step(name, 1, progress -> raster.compute(all, progress)));
    }

    private double count() {
        return (double) layout.columns() * layout.rows();
    }
}
