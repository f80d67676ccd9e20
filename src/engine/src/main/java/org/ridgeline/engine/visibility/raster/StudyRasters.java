package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.line.SteepestGround;

/**
 * The measures of a study of what is seen from where. The observers are what is looked at, such as turbines, and the
 * target over each cell is who looks. Voids and cells out of range are marked as in a {@link VisibilityRaster}.
 */
public final class StudyRasters {

    private static final double FULL_TURN = 360;

    private StudyRasters() {}

    /** The metres in plan to the nearest observer that is seen. Where none is, the cell is out of range. */
    public static float[] nearest(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        LeastValues least = new LeastValues(cells.count());
        Parallel.forEach(observers.size(), progress, (i, own) -> {
            Viewpoint eye = observers.get(i).viewpoint();
            cells.findVisible(
                    eye, observers.get(i).targetHeight(), own, cell -> least.offer(cell, distance(cells, cell, eye)));
        });
        return least.toRaster(cells);
    }

    /** The most degrees that the visible part of any one mast spans. A mast with no ground under it reaches down to 0. */
    public static float[] verticalAngle(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        float[] angles = seenOrNot(cells, observers, progress.step(0, 0.1));
        IntStream.range(0, angles.length).forEach(cell -> angles[cell] = Math.min(0, angles[cell]));
        for (int i = 0; i < observers.size(); i++) {
            RasterObserver mast = observers.get(i);
            Progress own = progress.step(0.1 + 0.9 * i / observers.size(), 0.1 + 0.9 * (i + 1) / observers.size());
            BitSet seen = cells.visibleFrom(mast, own.step(0, 0));
            Viewpoint top = mast.viewpoint();
            double foot = cells.landscape().topAt(top.x(), top.y());
            Parallel.forEach(cells.rows(), own, (row, unused) -> {
                for (int cell = row * cells.columns(); cell < (row + 1) * cells.columns(); cell++) {
                    angles[cell] = seen.get(cell)
                            ? wider(angles[cell], cells, cell, mast, Double.isNaN(foot) ? 0 : foot)
                            : angles[cell];
                }
            });
        }
        return angles;
    }

    /** The wider of an angle and that of what a cell sees of a mast whose top it sees. */
    private static float wider(float angle, RasterCells cells, int cell, RasterObserver mast, double foot) {
        Viewpoint top = mast.viewpoint();
        double distance = distance(cells, cell, top);
        double eye = cells.z(cell) + mast.targetHeight();
        double level = eye + top.drop() * distance * distance;
        double toTop = Math.atan2(top.z() - level, distance);
        double toFoot = Math.atan2(foot - level, distance);
        if (Math.toDegrees(toTop - toFoot) > angle && distance > Tolerances.SNAP) {
            toFoot = Math.atan(SteepestGround.toward(
                    cells.landscape(),
                    new Viewpoint(cells.x(cell), cells.y(cell), eye, Double.POSITIVE_INFINITY, top.drop()),
                    top.x(),
                    top.y(),
                    (foot - level) / distance));
        }
        return Math.max(angle, (float) Math.toDegrees(toTop - toFoot));
    }

    /** The degrees of the smallest arc that holds all the observers that are seen. */
    public static float[] horizontalAngle(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        float[] angles = seenOrNot(cells, observers, progress.step(0, 0.3));
        List<BitSet> views = Parallel.map(observers, progress.step(0.3, 0.6), cells::visibleFrom);
        Parallel.forEach(cells.rows(), progress.step(0.6, 1), (row, own) -> {
            double[] bearings = new double[observers.size()];
            for (int cell = row * cells.columns(); cell < (row + 1) * cells.columns(); cell++) {
                int count = 0;
                for (int i = 0; i < bearings.length && angles[cell] > 1; i++) {
                    Viewpoint eye = observers.get(i).viewpoint();
                    // One that stands on the cell is in no direction.
                    if (views.get(i).get(cell) && distance(cells, cell, eye) > Tolerances.SNAP) {
                        bearings[count++] =
                                Math.toDegrees(Math.atan2(eye.x() - cells.x(cell), eye.y() - cells.y(cell)));
                    }
                }
                angles[cell] = angles[cell] > 0 ? (float) smallestArc(bearings, count) : angles[cell];
            }
        });
        return angles;
    }

    /**
     * The share of so many runs, each on a grid with errors of its own, in which at least one observer sees each cell.
     *
     * @param onGround whether each observer's eye moves with the ground under it
     */
    public static float[] probability(
            RasterCells cells,
            List<RasterObserver> observers,
            IntPredicate onGround,
            HeightError error,
            int runs,
            Progress progress) {
        float[] shares = seenOrNot(cells, observers, progress.step(0, 0.05));
        int[] times = new int[shares.length];
        Landscape exact = cells.landscape();
        Parallel.forEach(runs, progress.step(0.05, 1), (run, own) -> {
            Landscape wrong =
                    new Landscape(error.addTo((GridSurface) exact.surface(), run), exact.around(), exact.blockers());
            RasterCells moved = new GridCells(wrong, (GridSurface) wrong.surface());
            BitSet seen = new BitSet();
            for (int i = 0; i < observers.size(); i++) {
                Viewpoint eye = observers.get(i).viewpoint();
                double shift = wrong.topAt(eye.x(), eye.y()) - exact.topAt(eye.x(), eye.y());
                double z = onGround.test(i) ? eye.z() + shift : Math.max(eye.z(), wrong.topAt(eye.x(), eye.y()));
                moved.findVisible(
                        Double.isNaN(z) ? eye : eye.atHeight(z),
                        observers.get(i).targetHeight(),
                        own.step(0, 0),
                        seen::set);
            }
            synchronized (times) {
                seen.stream().forEach(cell -> times[cell]++);
            }
        });
        IntStream.range(0, shares.length)
                .filter(cell -> shares[cell] >= 0 || times[cell] > 0)
                .forEach(cell -> shares[cell] = (float) times[cell] / runs);
        return shares;
    }

    /** How many see each cell, with the marks. */
    private static float[] seenOrNot(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        int[] counts = VisibilityRaster.count(cells, observers, progress);
        float[] values = new float[counts.length];
        IntStream.range(0, counts.length).forEach(cell -> values[cell] = counts[cell]);
        return values;
    }

    private static double smallestArc(double[] bearings, int count) {
        Arrays.sort(bearings, 0, count);
        double widestGap = count == 0 ? FULL_TURN : FULL_TURN - bearings[count - 1] + bearings[0];
        for (int i = 1; i < count; i++) {
            widestGap = Math.max(widestGap, bearings[i] - bearings[i - 1]);
        }
        return count < 2 ? 0 : FULL_TURN - widestGap;
    }

    private static double distance(RasterCells cells, int cell, Viewpoint eye) {
        double east = cells.x(cell) - eye.x();
        double north = cells.y(cell) - eye.y();
        return Math.sqrt(east * east + north * north);
    }
}
