package org.ridgeline.engine.visibility.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IndexedHeap;

/**
 * Chooses observers that together see most, by lazy greedy selection (Minoux, 1978).
 *
 * <p>What a candidate adds only shrinks as others are chosen. So stale gains are upper bounds, and only the candidate on
 * top of the heap is counted again. The choice is that of plain greedy selection, with ties to the earlier candidate, and
 * covers at least 1 - 1/e of what the best as many could.
 */
public final class ObserverSiting {
    private static final double SWEEP_SHARE = 0.95;

    /**
     * A chosen candidate.
     *
     * @param gain the cells that it adds
     * @param covered the cells that it and those before it see
     */
    public record Choice(int candidate, int gain, int covered) {}

    /** A set of cells, as the words of a bit set that are not zero. */
    private record View(int[] places, long[] words) {
        static View of(long[] bits) {
            int[] places =
                    IntStream.range(0, bits.length).filter(i -> bits[i] != 0).toArray();
            return new View(
                    places, Arrays.stream(places).mapToLong(i -> bits[i]).toArray());
        }

        int gainOver(long[] covered) {
            int gain = 0;
            for (int i = 0; i < places.length; i++) {
                gain += Long.bitCount(words[i] & ~covered[places[i]]);
            }
            return gain;
        }

        void addTo(long[] covered) {
            for (int i = 0; i < places.length; i++) {
                covered[places[i]] |= words[i];
            }
        }
    }

    private ObserverSiting() {}

    /** Chooses until there are {@code most}, or {@code enough} cells of the area are seen, or none adds any. */
    public static List<Choice> choose(
            RasterCells cells, BitSet area, List<RasterObserver> candidates, int most, int enough, Progress progress) {
        List<View> views = Parallel.map(candidates, progress.step(0, SWEEP_SHARE), (candidate, own) -> {
            BitSet seen = cells.visibleFrom(candidate, own);
            seen.and(area);
            return View.of(seen.toLongArray());
        });
        long[] covered = new long[cells.count() / Long.SIZE + 1];
        IndexedHeap bestFirst = new IndexedHeap();
        for (int i = 0; i < views.size(); i++) {
            bestFirst.put(i, rank(views.get(i).gainOver(covered), i, views.size()));
        }
        List<Choice> choices = new ArrayList<>();
        for (int total = 0; choices.size() < most && total < enough && !bestFirst.isEmpty(); ) {
            progress.reached(SWEEP_SHARE);
            int best = bestFirst.minId();
            int gain = views.get(best).gainOver(covered);
            if (gain == 0) {
                bestFirst.pop();
            } else if (rank(gain, best, views.size()) > bestFirst.minKey()) {
                bestFirst.put(best, rank(gain, best, views.size()));
            } else {
                views.get(bestFirst.pop()).addTo(covered);
                total += gain;
                choices.add(new Choice(best, gain, total));
            }
        }
        return choices;
    }

    private static double rank(int gain, int candidate, int candidates) {
        return candidate - (double) gain * candidates;
    }

    /**
     * Candidates spread over an area: in each of about {@code wanted} tiles, the highest summit, or the highest cell if
     * the tile has no summit. A summit is no lower than its eight neighbours.
     */
    public static int[] peaks(RasterCells cells, BitSet area, int wanted) {
        int side = (int) Math.ceil(Math.sqrt((double) area.cardinality() / wanted));
        int across = cells.columns() / side + 1;
        int[] best = new int[across * (cells.rows() / side + 1)];
        boolean[] isSummit = new boolean[best.length];
        Arrays.fill(best, -1);
        area.stream().forEach(cell -> {
            int tile = cell / cells.columns() / side * across + cell % cells.columns() / side;
            boolean higher = best[tile] < 0 || cells.z(cell) > cells.z(best[tile]);
            if (higher || !isSummit[tile]) {
                boolean summit = isSummit(cells, cell);
                if (summit || higher && !isSummit[tile]) {
                    best[tile] = cell;
                    isSummit[tile] = summit;
                }
            }
        });
        return Arrays.stream(best).filter(cell -> cell >= 0).toArray();
    }

    private static boolean isSummit(RasterCells cells, int cell) {
        for (int neighbour = 0; neighbour < 9; neighbour++) {
            int column = cell % cells.columns() + neighbour % 3 - 1;
            int row = cell / cells.columns() + neighbour / 3 - 1;
            if (column >= 0
                    && row >= 0
                    && column < cells.columns()
                    && row < cells.rows()
                    && cells.z(row * cells.columns() + column) > cells.z(cell)) {
                return false;
            }
        }
        return true;
    }
}
