package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Viewpoint;

/** How many observers see each cell, in as few bits as their number needs. It is immutable. */
public final class SightCounts {
    private static final int TILE = 32;

    private final RasterCells cells;
    private final List<RasterObserver> observers;
    private final AtomicLongArray words;
    /** A count has 2 to this power of bits. */
    private final int width;

    /** Sweeps from each observer. */
    public SightCounts(RasterCells cells, List<RasterObserver> observers, Progress progress) {
        this.cells = cells;
        this.observers = observers;
        width = Integer.numberOfTrailingZeros(bitsFor(observers.size()));
        words = new AtomicLongArray(wordOf(cells.count()) + 1);
        Parallel.forEach(
                observers.size(),
                progress,
                (i, own) -> cells.findVisibleOnThreads(
                        observers.get(i), own, cell -> words.getAndAdd(wordOf(cell), 1L << (cell << width))));
    }

    /** The bits that a cell takes. */
    public static int bitsFor(int observers) {
        int bits = 1;
        while (observers >> bits > 0 && bits < Integer.SIZE) {
            bits *= 2;
        }
        return bits;
    }

    private int wordOf(int cell) {
        return (int) (((long) cell << width) / Long.SIZE);
    }

    /** Writes a window's counts row by row, with the marks of a {@link VisibilityRaster}. Rows are a stride apart. */
    public void read(int west, int north, int columns, int rows, int[] into, int first, int stride) {

        boolean hasVoids = cells.mayHaveVoids();
        for (int row = 0; row < rows; row++) {
            int at = first + row * stride;
            unpack((north + row) * cells.columns() + west, columns, into, at);
            for (int column = 0; hasVoids && column < columns; column++) {
                into[at + column] =
                        Double.isNaN(cells.z(west + column, north + row)) ? VisibilityRaster.VOID : into[at + column];
            }
        }
        if (observers.stream().anyMatch(observer -> observer.viewpoint().seesEverywhere())) {
            return;
        }
        for (int top = 0; top < rows; top += TILE) {
            for (int left = 0; left < columns; left += TILE) {
                IntList unseen = new IntList();
                for (int row = top; row < Math.min(top + TILE, rows); row++) {
                    for (int column = left; column < Math.min(left + TILE, columns); column++) {
                        if (into[first + row * stride + column] == 0) {
                            unseen.add((north + row) * cells.columns() + west + column);
                        }
                    }
                }
                dropThoseInView(unseen);
                while (!unseen.isEmpty()) {
                    int cell = unseen.pop();
                    into[first + (cell / cells.columns() - north) * stride + cell % cells.columns() - west] =
                            VisibilityRaster.OUT_OF_RANGE;
                }
            }
        }
    }

    private void unpack(int firstCell, int count, int[] into, int at) {
        Arrays.fill(into, at, at + count, 0);
        long mask = (1L << (1 << width)) - 1;
        int perWord = Long.SIZE >> width;
        for (int word = wordOf(firstCell); word <= wordOf(firstCell + count - 1); word++) {
            int i = word * perWord - firstCell;
            for (long bits = words.getPlain(word); bits != 0; bits >>>= 1 << width, i++) {
                if (i >= 0 && i < count) {
                    into[at + i] = (int) (bits & mask);
                }
            }
        }
    }

    /** The sweeps skip hidden blocks, so hidden is told from out of range afterwards, against the observers near a tile. */
    private void dropThoseInView(IntList unseen) {
        Envelope bounds = new Envelope();
        for (int k = 0; k < unseen.size(); k++) {
            bounds.expandToInclude(cells.x(unseen.get(k)), cells.y(unseen.get(k)));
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
    }
}
