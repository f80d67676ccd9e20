package org.ridgeline.engine.geodesic.exact;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Exact distances to all vertices, on several threads. A young front is cut into sectors, and each goes on as a
 * {@link WindowPropagation} of its own, a band of distance at a time. Between bands they pool their distances, which stops
 * each where another is nearer. Every distance is still the length of a path and no shortest one is dropped, so the
 * result is exact. Nothing is shared within a band, so it is the same on any number of threads.
 */
public final class SectorPropagation {
    private static final int SECTORS = 6;
    /** A smaller mesh is done before threads would pay. */
    private static final int LEAST_TRIANGLES = 300_000;

    private static final int YOUNG_VERTICES = 1000;
    /** A band is about so many vertices deep. Sectors spill into each other by as much. */
    private static final double BAND = 5;

    private SectorPropagation() {}

    /** Whether a query is for all of a large mesh that threads can share, and for no paths. */
    public static boolean suits(FrontQuery query) {
        WalkableMesh mesh = query.sources().mesh();
        return query.everywhere()
                && query.targets().size() == 0
                && Double.isInfinite(query.limit())
                && mesh.triangleLimit() >= LEAST_TRIANGLES
                && !mesh.streaming().pool().isBounded();
    }

    public static Front spread(FrontQuery query, Progress progress) {
        return spread(query, YOUNG_VERTICES, progress);
    }

    /** The front is cut once it has swept so many vertices. */
    public static Front spread(FrontQuery query, int young, Progress progress) {
        WindowPropagation whole = new WindowPropagation(query);
        List<WindowPropagation> sectors = Stream.generate(() -> new WindowPropagation(query, whole))
                .limit(SECTORS)
                .toList();
        Parallel.forEach(SECTORS, Progress.NONE, (i, unused) -> sectors.get(i).startAsSector(young, i, SECTORS));
        double depth = 0;
        double swept = 0;
        for (double reached = pool(sectors); Double.isFinite(reached); reached = pool(sectors)) {
            progress.reached(Math.min(1, 2 * swept / whole.mesh.triangleLimit()));
            double until = reached + depth;
            // The longest go first, so that the threads end together.
            List<WindowPropagation> waiting = sectors.stream()
                    .sorted(Comparator.comparingInt(WindowPropagation::frontSize)
                            .reversed())
                    .toList();
            int front = waiting.stream().mapToInt(WindowPropagation::frontSize).sum();
            int steps =
                    Parallel.map(waiting, Progress.NONE, (sector, unused) -> sector.advance(until, Integer.MAX_VALUE))
                            .stream()
                            .mapToInt(Integer::intValue)
                            .sum();
            depth = Math.max(Tolerances.SNAP + reached / 1000, depth * Math.min(4, BAND * front / steps));
            swept += steps;
        }
        return whole;
    }

    /** Takes in what the sectors have found, and returns the least distance at which one goes on. */
    private static double pool(List<WindowPropagation> sectors) {
        sectors.forEach(WindowPropagation::tellTheWhole);
        return sectors.stream()
                .mapToDouble(WindowPropagation::nextDistance)
                .min()
                .orElseThrow();
    }
}
