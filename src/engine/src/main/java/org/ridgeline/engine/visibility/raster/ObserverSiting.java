package org.ridgeline.engine.visibility.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Chooses observers that together see most, by lazy greedy selection (Minoux, 1978).
 *
 * <p>What a candidate adds only shrinks as others are chosen. So stale gains are upper bounds, and only the candidate on
 * top of the heap is counted again. The choice is that of plain greedy selection, with ties to the earlier candidate, and
 * covers at least 1 - 1/e of what the best as many could.
 */
public final class ObserverSiting {
    private static final double SWEEP_SHARE = 0.95;
    private static final double MOST_OVER_WANTED = 1.5;

    /**
     * A chosen candidate.
     *
     * @param gain the share of the area that it adds
     * @param covered the share that it and those before it see
     */
    public record Choice(int candidate, double gain, double covered) {
        /** Whether the choices up to this one see a share, but for rounding. */
        public boolean reaches(double share) {
            return covered >= share * (1 - Tolerances.COST_ROUNDING);
        }
    }

    /** A set of samples, as the words of a bit set that are not zero. */
    private record View(int[] places, long[] words) {
        static View of(long[] bits) {
            int[] places =
                    IntStream.range(0, bits.length).filter(i -> bits[i] != 0).toArray();
            return new View(
                    places, Arrays.stream(places).mapToLong(i -> bits[i]).toArray());
        }

        double gainOver(long[] covered, AreaSamples area) {
            double gain = 0;
            for (int i = 0; i < places.length; i++) {
                for (long bits = words[i] & ~covered[places[i]]; bits != 0; bits &= bits - 1) {
                    gain += area.weight(Long.SIZE * places[i] + Long.numberOfTrailingZeros(bits));
                }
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

    /** Chooses until there are {@code most}, or {@code enough} of the area is seen, or none adds any. */
    public static List<Choice> choose(
            AreaSamples area, List<RasterObserver> candidates, int most, double enough, Progress progress) {
        List<View> views = Parallel.map(
                candidates,
                progress.step(0, SWEEP_SHARE),
                (candidate, own) -> View.of(area.seenFrom(candidate, own).toLongArray()));
        long[] covered = new long[area.count() / Long.SIZE + 1];
        IndexedHeap bestFirst = new IndexedHeap();
        for (int i = 0; i < views.size(); i++) {
            bestFirst.put(i, rank(views.get(i).gainOver(covered, area), i));
        }
        List<Choice> choices = new ArrayList<>();
        double whole = area.total();
        double seen = 0;
        boolean isEnough = false;
        while (choices.size() < most && !isEnough && !bestFirst.isEmpty()) {
            progress.reached(SWEEP_SHARE);
            int best = bestFirst.minId();
            double gain = views.get(best).gainOver(covered, area);
            if (gain == 0) {
                bestFirst.pop();
            } else if (rank(gain, best) > bestFirst.minKey()) {
                bestFirst.put(best, rank(gain, best));
            } else {
                views.get(bestFirst.pop()).addTo(covered);
                seen += gain;
                Choice choice = new Choice(best, shareOf(gain, whole), shareOf(seen, whole));
                choices.add(choice);
                isEnough = choice.reaches(enough);
            }
        }
        return choices;
    }

    /** Gains that are equal as floats tie, and the bits that this leaves free put the earlier candidate first. */
    private static double rank(double gain, int candidate) {
        return -(float) gain * (1 - candidate * 0x1p-50);
    }

    private static double shareOf(double part, double whole) {
        return part >= whole * (1 - Tolerances.COST_ROUNDING) ? 1 : part / whole;
    }

    /**
     * Candidates spread over an area: in each of about {@code wanted} tiles, the highest summit, or the highest cell if
     * the tile has no summit. A summit is no lower than its eight neighbours.
     */
    public static int[] peaks(RasterCells cells, BitSet area, int wanted) {
        int side = tileSide(cells, area, wanted);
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

    /** The side of the tiles of which about so many hold some of an area. A scattered area needs larger ones than its size says. */
    public static int tileSide(RasterCells cells, BitSet area, int wanted) {
        int side = (int) Math.ceil(Math.sqrt((double) area.cardinality() / wanted));
        while (tilesHolding(area, cells.columns(), side) > MOST_OVER_WANTED * wanted) {
            side += 1 + side / 8;
        }
        return side;
    }

    private static int tilesHolding(BitSet area, int columns, int side) {
        BitSet tiles = new BitSet();
        area.stream().forEach(cell -> tiles.set(cell / columns / side * (columns / side + 1) + cell % columns / side));
        return tiles.cardinality();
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
