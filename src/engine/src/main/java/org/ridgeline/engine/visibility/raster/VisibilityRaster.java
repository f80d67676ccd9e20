package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Viewpoint;

/**
 * What many observers see of each cell. Threads take observers in turn and share one array, so memory does not grow
 * with either, and the result does not depend on their order. The time is that of one sweep per observer.
 */
public final class VisibilityRaster {
    /** A cell that is in no observer's range and field of view. */
    public static final int OUT_OF_RANGE = -1;

    public static final int VOID = -9999;

    private static final int TILE = 32;
    private static final double SWEEP_SHARE = 0.9;

    private VisibilityRaster() {}

    /** How many see each cell. */
    public static int[] count(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        AtomicIntegerArray counts = new AtomicIntegerArray(cells.count());
        Parallel.forEach(
                observers.size(),
                progress.step(0, SWEEP_SHARE),
                (i, own) -> cells.findVisible(
                        observers.get(i).viewpoint(), observers.get(i).targetHeight(), own, counts::incrementAndGet));
        int[] result = new int[cells.count()];
        Arrays.setAll(result, cell -> Double.isNaN(cells.z(cell)) ? VOID : counts.getPlain(cell));
        if (observers.stream().noneMatch(observer -> observer.viewpoint().seesEverywhere())) {
            int across = (cells.columns() + TILE - 1) / TILE;
            int down = (cells.rows() + TILE - 1) / TILE;
            Parallel.forEach(
                    across * down,
                    progress.step(SWEEP_SHARE, 1),
                    (tile, own) ->
                            markOutOfRange(cells, observers, tile % across * TILE, tile / across * TILE, result));
        }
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

    /** The sweeps skip hidden blocks, so hidden is told from out of range afterwards, against the observers near a tile. */
    private static void markOutOfRange(
            RasterCells cells, List<RasterObserver> observers, int west, int north, int[] counts) {
        IntList unseen = new IntList();
        Envelope bounds = new Envelope();
        for (int row = north; row < Math.min(north + TILE, cells.rows()); row++) {
            for (int cell = row * cells.columns() + west;
                    cell < row * cells.columns() + Math.min(west + TILE, cells.columns());
                    cell++) {
                if (counts[cell] == 0) {
                    unseen.add(cell);
                    bounds.expandToInclude(cells.x(cell), cells.y(cell));
                }
            }
        }
        for (int i = 0; i < observers.size() && !unseen.isEmpty(); i++) {
            Viewpoint eye = observers.get(i).viewpoint();
            if (bounds.distance(new Envelope(eye.x(), eye.x(), eye.y(), eye.y())) > eye.range() + Tolerances.SNAP) {
                continue;
            }
            for (int k = unseen.size() - 1; k >= 0; k--) {
                int cell = unseen.get(k);
                if (eye.takesInPoint(
                        cells.x(cell),
                        cells.y(cell),
                        cells.z(cell) + observers.get(i).targetHeight())) {
                    unseen.set(k, unseen.get(unseen.size() - 1));
                    unseen.pop();
                }
            }
        }
        for (int k = 0; k < unseen.size(); k++) {
            counts[unseen.get(k)] = OUT_OF_RANGE;
        }
    }
}
