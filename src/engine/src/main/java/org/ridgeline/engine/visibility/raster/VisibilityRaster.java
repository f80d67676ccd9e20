package org.ridgeline.engine.visibility.raster;

import java.util.List;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;

/**
 * What many observers see of each cell. Threads take observers in turn and share one array, so memory does not grow
 * with either, and the result does not depend on their order. The time is that of one sweep per observer.
 */
public final class VisibilityRaster {
    /** A cell that is in no observer's range and field of view. */
    public static final int OUT_OF_RANGE = -1;

    public static final int VOID = -9999;

    private static final int BAND = 32;
    private static final double SWEEP_SHARE = 0.9;

    private VisibilityRaster() {}

    /** How many see each cell. */
    public static int[] count(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        SightCounts counts = new SightCounts(cells, observers, progress.step(0, SWEEP_SHARE));
        int[] result = new int[cells.count()];
        int columns = cells.columns();
        Parallel.forEach(
                (cells.rows() + BAND - 1) / BAND,
                progress.step(SWEEP_SHARE, 1),
                (band, own) -> counts.read(
                        0,
                        band * BAND,
                        columns,
                        Math.min(BAND, cells.rows() - band * BAND),
                        result,
                        band * BAND * columns,
                        columns));
        return result;
    }

    /** How tall a thing at each cell must be for at least one to see it. */
    public static float[] heightNeeded(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        LeastValues least = new LeastValues(cells.count());
        Parallel.forEach(
                observers.size(),
                progress,
                (i, own) -> cells.findHeightsNeeded(observers.get(i).viewpoint(), own, least::offer));
        return least.toRaster(cells);
    }
}
