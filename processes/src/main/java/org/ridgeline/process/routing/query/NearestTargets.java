package org.ridgeline.process.routing.query;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.trips.Labels;
import org.ridgeline.engine.routing.trips.NearestTree;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.engine.routing.trips.TripMatrix;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.workspace.HeapBudget;

/** Each source's so many cheapest targets. Of two that cost the same, the earlier comes first. */
public final class NearestTargets implements TripPairs.Measured {
    /** Beyond this, a tree's nodes take too long to look through their labels. */
    private static final int WIDEST_TREE = 32;

    private static final double BYTES_PER_LABEL = 28;

    private final Labels found;
    private final int width;

    /** Per pair. */
    private final IntList slots = new IntList();

    private NearestTargets(Labels found, int sources, int width) {
        this.found = found;
        this.width = width;
        found.sort();
        for (int slot = 0; slot < sources * width; slot++) {
            if (slot % width == 0 || found.owner(slot) != Labels.NOBODY) {
                slots.add(slot);
            }
        }
    }

    /** One tree from all targets serves all sources. A few sources, or many targets for each, take a row of the matrix. */
    public static NearestTargets find(
            Roads roads, TripEnds ends, int count, boolean withLengths, Limit limit, Progress progress) {
        List<Terminal> sources = SnappedPoint.terminals(ends.sources());
        List<Terminal> targets = SnappedPoint.terminals(ends.targets());
        int width = Math.max(1, Math.min(count, targets.size()));
        limit.check("There are", (double) sources.size() * width, "pairs");
        if (!HeapBudget.reserve(BYTES_PER_LABEL * sources.size() * width)) {
            throw new BadInputException(
                    "So many `nearest` targets of so many sources do not fit in the memory that Java may use.");
        }
        double labels = (double) roads.graph().nodeCount() * width;
        if (width <= WIDEST_TREE
                && width < sources.size()
                && labels < Integer.MAX_VALUE
                && HeapBudget.reserve(2 * BYTES_PER_LABEL * labels)) {
            NearestTree tree = new NearestTree(roads, width, !ends.forwards(), withLengths);
            tree.start(targets);
            return new NearestTargets(tree.nearestTo(sources, progress), sources.size(), width);
        }
        TripMatrix matrix = new TripMatrix(roads, targets, ends.forwards(), withLengths);
        Labels found = new Labels(sources.size(), width, withLengths);
        Parallel.forEach(
                sources.size(),
                progress,
                (source, own) -> keepCheapest(matrix.row(sources.get(source)), found, source * width, width));
        return new NearestTargets(found, sources.size(), width);
    }

    private static void keepCheapest(TripMatrix.Row row, Labels found, int firstSlot, int width) {
        int[] cheapest = IntStream.range(0, row.costs().length)
                .filter(target -> Double.isFinite(row.costs()[target]))
                .boxed()
                .sorted(Comparator.comparingDouble(target -> row.costs()[target]))
                .limit(width)
                .mapToInt(target -> target)
                .toArray();
        for (int rank = 0; rank < cheapest.length; rank++) {
            int target = cheapest[rank];
            found.set(
                    firstSlot + rank, target, row.costs()[target], row.metres().length == 0 ? 0 : row.metres()[target]);
        }
    }

    @Override
    public int count() {
        return slots.size();
    }

    @Override
    public int source(int pair) {
        return slots.get(pair) / width;
    }

    @Override
    public int target(int pair) {
        return found.owner(slots.get(pair));
    }

    @Override
    public boolean isRanked() {
        return true;
    }

    @Override
    public int rank(int pair) {
        return slots.get(pair) % width + 1;
    }

    @Override
    public double cost(int pair) {
        return found.cost(slots.get(pair));
    }

    @Override
    public double length(int pair) {
        return found.metres(slots.get(pair));
    }
}
