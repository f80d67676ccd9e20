package org.ridgeline.process.visibility;

import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferInt;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.SightCounts;
import org.ridgeline.engine.visibility.raster.StudyRasters;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.workspace.HeapBudget;

/** A scene's observers, and the raster cells that they look at. */
public record ObservedCells(Scene scene, CellLayout layout, RasterCells cells) {
    public static final int BYTES_PER_CELL = 10;

    /** Counts of more cells stay packed. */
    private static final int LARGEST_STORED = 1 << 23;

    public static ObservedCells of(Scene scene, @Nullable Double cellSize) {
        CellLayout layout = scene.terrain().layout(scene.needed(), cellSize);
        return new ObservedCells(scene, layout, cellsOf(scene.landscape(), layout, scene.frame()));
    }

    public static RasterCells cellsOf(Landscape landscape, CellLayout layout, Frame frame) {
        return RasterCells.of(landscape, layout.columns(), layout.rows(), () -> layout.placement(frame));
    }

    public List<RasterObserver> all() {
        return scene.observers().stream()
                .map(observer -> new RasterObserver(observer.viewpoint(), observer.targetHeight()))
                .toList();
    }

    /** What a measure takes for each cell of a large raster, beside the heights. */
    public static double bytesPerCell(String measure, int observers) {
        return measure.equals("count") ? SightCounts.bitsFor(observers) / 8.0 : BYTES_PER_CELL;
    }

    /** How many of some observers see each cell. */
    public GridCoverage2D count(List<RasterObserver> observed, Progress progress) {
        if (cells.count() > LARGEST_STORED) {
            HeapBudget.check(
                    (Dem.BYTES_PER_SPILLED_CELL + bytesPerCell("count", observed.size())) * cells.count(),
                    cells.count());
            return PackedCounts.coverage(new SightCounts(cells, observed, progress), layout, scene.frame());
        }
        int[] counts = VisibilityRaster.count(cells, observed, progress);
        return coverage("count", new DataBufferInt(counts, counts.length));
    }

    /** A measure of all the observers, by its name. */
    public GridCoverage2D measure(String name, StudyInputs study, Run run, Progress progress) {
        double cellSize = layout.cellSize(scene.frame());
        if (all().stream().anyMatch(observer -> observer.viewpoint().range() < cellSize)) {
            run.warn(
                    "`maxDistance` is shorter than a cell of " + Numbers.metres(cellSize)
                            + ". Only the cells' centres are judged, so an observer may count for none. Viewshed gives the exact area.");
        }
        if (name.equals("count")) {
            return count(all(), progress);
        }
        float[] values =
                switch (name) {
                    case "heightNeeded" -> VisibilityRaster.heightNeeded(cells, all(), progress);
                    case "nearest" -> StudyRasters.nearest(cells, all(), progress);
                    case "verticalAngle" -> StudyRasters.verticalAngle(cells, all(), progress);
                    case "horizontalAngle" -> {
                        HeapBudget.check(
                                (2 * BYTES_PER_CELL + scene.observers().size() / 8.0) * cells.count(), cells.count());
                        yield StudyRasters.horizontalAngle(cells, all(), progress);
                    }
                    default -> probability(study, run, progress);
                };
        return coverage(name, new DataBufferFloat(values, values.length));
    }

    private float[] probability(StudyInputs study, Run run, Progress progress) {
        if (!(scene.surface() instanceof GridSurface)) {
            throw new BadInputException(
                    "The `measure` probability needs a DEM's own cells, and not a TIN or a DEM with `maxError`.");
        }
        HeapBudget.check(
                (2 * BYTES_PER_CELL + 24.0 * Runtime.getRuntime().availableProcessors()) * cells.count(),
                cells.count());
        return StudyRasters.probability(
                cells,
                all(),
                i -> scene.observers().get(i).isOnGround(),
                study.error(layout.cellSize(scene.frame()), run),
                study.runs(),
                progress);
    }

    private GridCoverage2D coverage(String name, DataBuffer values) {
        return Coverages.of(
                name, values, layout.columns(), layout.toSource(), scene.frame().crs(), VisibilityRaster.VOID);
    }
}
