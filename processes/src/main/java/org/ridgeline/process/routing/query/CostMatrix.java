package org.ridgeline.process.routing.query;

import java.util.List;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.TripMatrix;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.sites.Pairing;

/** The costs between all sources and all targets, by blocks of rows, so that a large matrix is never held whole. */
public final class CostMatrix extends TripPairs.Fixed implements TripPairs.Measured {
    private static final int BLOCK_CELLS = 4_000_000;

    private final List<SnappedPoint> sources;
    private final TripMatrix matrix;
    private final int blockRows;
    private int firstRow;
    private List<TripMatrix.Row> block = List.of();

    public CostMatrix(Roads roads, TripEnds ends, boolean withLengths) {
        super(Pairing.of("all", "sources", ends.sources().size(), ends.targets().size(), Limit.MATRIX_PAIRS));
        sources = ends.sources();
        matrix = new TripMatrix(roads, SnappedPoint.terminals(ends.targets()), ends.forwards(), withLengths);
        blockRows = Math.max(
                Parallel.threads(), BLOCK_CELLS / Math.max(1, ends.targets().size()));
    }

    /** Computes the block that starts at a row. */
    public synchronized CostMatrix load(int row, Progress progress) {
        block = Parallel.map(
                sources.subList(row, Math.min(sources.size(), row + blockRows)),
                progress,
                (source, own) -> matrix.row(source.terminal()));
        firstRow = row;
        return this;
    }

    @Override
    public double cost(int pair) {
        return row(source(pair)).costs()[target(pair)];
    }

    @Override
    public double length(int pair) {
        return row(source(pair)).metres()[target(pair)];
    }

    private synchronized TripMatrix.Row row(int source) {
        if (source < firstRow || source >= firstRow + block.size()) {
            load(source, Progress.NONE);
        }
        return block.get(source - firstRow);
    }
}
