package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;

/**
 * The measures of a study of what is seen from where. The observers are what is looked at, such as turbines, and the
 * target over each cell is who looks. Voids and cells out of range are marked as in a {@link VisibilityRaster}.
 */
public final class StudyRasters {
    /** A mast is swept from so many heights below its top. */
    private static final int MAST_STEPS = 16;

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
        ScratchPool<Mast> masts = new ScratchPool<>(() -> new Mast(cells));
        Parallel.forEach(
                observers.size(),
                progress.step(0.1, 1),
                (i, own) -> masts.run(mast -> mast.measure(observers.get(i), angles, own)));
        return angles;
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
                    new Landscape(error.addTo((GridSurface) exact.surface(), run), exact.around(), exact.screens());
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

    /**
     * Finds the lowest point of a mast that each cell sees. A sweep from any height that the cell still sees names a crest,
     * and where the line over that meets the mast. That is exact unless another crest takes over within the last step.
     */
    private static final class Mast implements RasterCells.Sink {
        private final RasterCells cells;
        private final float[] lowest;
        private final byte[] stepsSeen;
        private final IntList seen = new IntList();
        private int step;
        private double depth;

        Mast(RasterCells cells) {
            this.cells = cells;
            lowest = new float[cells.count()];
            stepsSeen = new byte[cells.count()];
        }

        void measure(RasterObserver observer, float[] widest, Progress progress) {
            Viewpoint top = observer.viewpoint();
            double foot = cells.landscape().topAt(top.x(), top.y());
            double height = Math.max(0, top.z() - (Double.isNaN(foot) ? 0 : foot));
            for (step = 0; step <= MAST_STEPS; step++) {
                depth = height * step / MAST_STEPS;
                cells.find(
                        step == 0 ? top : top.lookingEverywhere(top.range()).atHeight(top.z() - depth),
                        observer.targetHeight(),
                        progress.step(0, 0),
                        this);
            }
            synchronized (widest) {
                while (!seen.isEmpty()) {
                    int cell = seen.pop();
                    double shown = Math.min(lowest[cell], height * Math.min(MAST_STEPS, stepsSeen[cell]) / MAST_STEPS);
                    double distance = distance(cells, cell, top);
                    double rise = top.z() - cells.z(cell) - observer.targetHeight() - top.drop() * distance * distance;
                    widest[cell] = Math.max(widest[cell], (float)
                            Math.toDegrees(Math.atan2(rise, distance) - Math.atan2(rise - shown, distance)));
                    stepsSeen[cell] = 0;
                }
            }
        }

        @Override
        public boolean wantsSinking() {
            return true;
        }

        /** The lowest point is kept as metres under the top. */
        @Override
        public void accept(int cell, double heightNeeded, double sinking) {
            if (step == 0) {
                seen.add(cell);
            }
            if (stepsSeen[cell] == step) {
                stepsSeen[cell]++;
                lowest[cell] = (float)
                        Math.max(depth, Math.min(step == 0 ? Double.POSITIVE_INFINITY : lowest[cell], depth + sinking));
            }
        }
    }
}
