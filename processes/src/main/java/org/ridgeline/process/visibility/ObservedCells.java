package org.ridgeline.process.visibility;

import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferInt;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.frame.Lattice;
import org.ridgeline.process.raster.Coverages;

/** A scene's observers, and the raster cells that they look at. */
public record ObservedCells(Scene scene, Lattice lattice, RasterCells cells) {
    public static final int BYTES_PER_CELL = 10;
    public static final String CELL_SIZE =
            "With a `tin`, the size of the cells in metres. Default: a thousandth of its longer side.";

    public static ObservedCells of(Scene scene, @Nullable Double cellSize) {
        Lattice lattice = scene.terrain().lattice(scene.needed(), cellSize);
        return new ObservedCells(scene, lattice, cellsOf(scene.surface(), lattice, scene.frame()));
    }

    public static RasterCells cellsOf(Surface surface, Lattice lattice, Frame frame) {
        return surface instanceof GridSurface grid
                ? RasterCells.of(grid)
                : RasterCells.of((Tin) surface, lattice.columns(), lattice.rows(), lattice.placement(frame));
    }

    public List<RasterObserver> all() {
        return scene.observers().stream()
                .map(observer -> new RasterObserver(observer.viewpoint(), observer.targetHeight()))
                .toList();
    }

    /** How many of some observers see each cell. */
    public GridCoverage2D count(List<RasterObserver> observed, Progress progress) {
        int[] counts = VisibilityRaster.count(cells, observed, progress);
        return coverage("count", new DataBufferInt(counts, counts.length));
    }

    public GridCoverage2D heightNeeded(Progress progress) {
        float[] heights = VisibilityRaster.heightNeeded(cells, all(), progress);
        return coverage("heightNeeded", new DataBufferFloat(heights, heights.length));
    }

    private GridCoverage2D coverage(String name, DataBuffer values) {
        return Coverages.of(
                name,
                values,
                lattice.columns(),
                lattice.toSource(),
                scene.frame().crs(),
                VisibilityRaster.VOID);
    }
}
