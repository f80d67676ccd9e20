package org.ridgeline.engine.geodesic.front;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.PagedDoubles;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * A search that spreads from sources, nearest first, and then holds its answers. Distances are infinite where it did
 * not get, and mere upper bounds beyond the query's limit.
 */
public abstract class Front {
    private static final int STEPS_PER_REPORT = 1 << 10;

    public final WalkableMesh mesh;
    public final MeshPoints sources;
    public final MeshPoints targets;
    protected final boolean everywhere;

    /** Whether there is one target to steer for, by A*. */
    protected final boolean aimed;

    protected final PagePool pool;
    protected final PagedDoubles distances;
    protected final IndexedHeap heap;

    /** Nothing whose key exceeds this matters: the limit, until all targets have been reached within it. */
    protected double bound;

    private final double limit;
    private final double[] targetDistances;
    private int unreached;
    private final PagedInts origins;

    /** A source in each triangle that holds one. */
    private final PagedInts sourceIn = new PagedInts(NONE);

    protected Front(FrontQuery query) {
        mesh = query.sources().mesh();
        pool = mesh.streaming().pool();
        distances = new PagedDoubles(pool);
        heap = new IndexedHeap(pool);
        sources = query.sources();
        origins = new PagedInts(pool, 0);
        targets = query.targets();
        everywhere = query.everywhere();
        aimed = !everywhere && targets.size() == 1;
        limit = query.limit();
        bound = limit;
        targetDistances = new double[targets.size()];
        Arrays.fill(targetDistances, Double.POSITIVE_INFINITY);
        unreached = targets.size();
    }

    public final double atVertex(int vertex) {
        return distances.get(vertex);
    }

    public final double atTarget(int target) {
        return targetDistances[target];
    }

    /** The source that is nearest to a vertex which was reached. */
    public final int originOf(int vertex) {
        return origins.get(vertex);
    }

    /** Its answers, which keep nothing else of it in memory. */
    public final CostField field() {
        double[] atTargets = targetDistances;
        return new CostField(mesh, distances::get, target -> atTargets[target]);
    }

    /** The path on the surface to a target that was reached, from the one source of a query for targets alone. */
    public final LineString pathTo(int target) {
        List<Coordinate> backwards = new ArrayList<>(List.of(targets.point(target)));
        traceBack(target, backwards);
        backwards.add(sources.point(0));
        Collections.reverse(backwards);
        return lineThrough(backwards);
    }

    /** Adds the points between a target and the source, in that order. */
    protected abstract void traceBack(int target, List<Coordinate> path);

    /** Starts from a source across one of the triangles that hold it. */
    protected abstract void seed(int source, int triangle);

    /** What it takes from a source to a target in the same triangle. */
    protected double direct(int source, int target) {
        return sources.point(source).distance3D(targets.point(target));
    }

    /** Goes on from what was first in the heap. */
    protected abstract void expand(int id, double key);

    /** Whether what is left in the heap can still matter. */
    protected boolean goesOn() {
        return heap.minKey() <= bound;
    }

    /** About how many times {@link #expand} runs per triangle. */
    protected double stepsPerTriangle() {
        return 0.5;
    }

    protected final void seedAll() {
        mesh.streaming().begin(sources.point(0), aimed ? targets.point(0) : sources.point(0));
        for (int source = 0; source < sources.size(); source++) {
            for (int triangle : mesh.trianglesAround(sources.triangle(source), sources.point(source))) {
                sourceIn.set(triangle, source);
                seed(source, triangle);
                for (int target = targets.firstIn(triangle); target != NONE; target = targets.after(target)) {
                    offer(target, direct(source, target));
                }
            }
        }
    }

    public Front spread(Progress progress) {
        seedAll();
        for (long step = 0; !heap.isEmpty() && goesOn(); step++) {
            if (step % STEPS_PER_REPORT == 0) {
                progress.reached(Math.min(1, step / (stepsPerTriangle() * mesh.triangleLimit())));
            }
            double key = heap.minKey();
            expand(heap.pop(), key);
        }
        return this;
    }

    public final boolean holdsSource(int triangle) {
        return sourceIn.get(triangle) != NONE;
    }

    protected final void setOrigin(int vertex, int source) {
        if (sources.size() > 1) {
            origins.set(vertex, source);
        }
    }

    /** A lower bound on the length that is left from a vertex. */
    protected final double ahead(int vertex) {
        return aimed ? targets.distance(0, vertex) : 0;
    }

    /** Offers a target a distance, and tells whether it is the best so far. */
    protected final boolean offer(int target, double distance) {
        if (!(distance < targetDistances[target])) {
            return false;
        }
        boolean isLast = Double.isInfinite(targetDistances[target]) && --unreached == 0;
        targetDistances[target] = distance;
        if (aimed || isLast && !everywhere) {
            bound = Math.min(limit, Arrays.stream(targetDistances).max().orElseThrow());
        }
        return true;
    }

    /** The line through points, less those that repeat the one before. Its ends stay as they are. */
    public static LineString lineThrough(List<Coordinate> points) {
        Coordinate last = points.get(points.size() - 1);
        List<Coordinate> kept = new ArrayList<>(List.of(points.get(0)));
        for (Coordinate point : points) {
            if (point.distance3D(kept.get(kept.size() - 1)) > Tolerances.ON_SURFACE
                    && point.distance3D(last) > Tolerances.ON_SURFACE) {
                kept.add(point);
            }
        }
        kept.add(last);
        return Shapes.FACTORY.createLineString(kept.toArray(Coordinate[]::new));
    }
}
