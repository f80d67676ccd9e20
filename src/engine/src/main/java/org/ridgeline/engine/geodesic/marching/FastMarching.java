package org.ridgeline.engine.geodesic.marching;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.VertexFan;

/**
 * Fast marching (Kimmel and Sethian, "Computing geodesic paths on manifolds", 1998), in O(n log n).
 *
 * <p>A vertex takes its distance from a {@link PlaneWave} through two settled vertices, if the wave comes from between
 * them and reaches it last. An {@link ObtuseCorner} is first split in two. So every vertex lies above one of its real
 * neighbours, and {@link GradientDescent} always finds a way down.
 */
public final class FastMarching extends Front {
    /** The distance, as waves see it, of a vertex that is not settled. */
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final VertexFan fan = new VertexFan();
    private final ObtuseCorner corner = new ObtuseCorner(mesh, pool);
    private final FlatTriangle face = new FlatTriangle(mesh);
    private final PagedInts settled = new PagedInts(pool, 0);

    public FastMarching(FrontQuery query) {
        super(query);
    }

    @Override
    public Front spread(Progress progress) {
        super.spread(progress);
        // The limit may have stopped the march among a target's corners.
        for (int target = 0; target < targets.size(); target++) {
            interpolate(target);
        }
        return this;
    }

    @Override
    protected void seed(int source, int triangle) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            double distance = sources.distance(source, mesh.corner(h));
            if (distance < distances.get(mesh.corner(h))) {
                setOrigin(mesh.corner(h), source);
                relax(mesh.corner(h), distance);
            }
        }
    }

    @Override
    protected void expand(int vertex, double distance) {
        settled.mark(vertex);
        mesh.streaming().retire(vertex);
        mesh.readFan(vertex, fan);
        if (sources.size() > 1) {
            findOrigin(vertex, distance);
        }
        double atRight = reachAlong(0, distance);
        for (int triangle = 0; triangle < fan.triangles(); triangle++) {
            double atLeft = reachAlong(triangle + 1, distance);
            if (atLeft == OPEN) {
                reachAcross(vertex, triangle, true, distance, atRight);
            }
            if (atRight == OPEN) {
                reachAcross(vertex, triangle, false, distance, atLeft);
            } else if (atLeft != OPEN) {
                for (int target = targets.firstIn(fan.halfEdge(triangle) / 3);
                        target != NONE;
                        target = targets.after(target)) {
                    interpolate(target);
                }
            }
            atRight = atLeft;
        }
        while (corner.resume(vertex)) {
            if (!settled.has(corner.apex)) {
                relax(corner.apex, corner.arrival(known(corner.start), known(corner.end), distance));
            }
        }
    }

    @Override
    protected void traceBack(int target, List<Coordinate> path) {
        new GradientDescent(this, path).from(target);
    }

    /** A wave does not say whose it is. Each neighbour's is carried on as if it came straight from its source. */
    private void findOrigin(int vertex, double distance) {
        double least = Double.POSITIVE_INFINITY;
        for (int spoke = 0;
                spoke <= fan.triangles() && sources.distance(originOf(vertex), vertex) != distance;
                spoke++) {
            int neighbour = fan.neighbour(spoke);
            int source = originOf(neighbour);
            double carried = known(neighbour) + sources.distance(source, vertex) - sources.distance(source, neighbour);
            if (carried < least) {
                least = carried;
                setOrigin(vertex, source);
            }
        }
    }

    /** Offers a neighbour the way along its spoke, or returns its distance if that is settled. */
    private double reachAlong(int spoke, double distance) {
        double known = known(fan.neighbour(spoke));
        if (known == OPEN) {
            relax(fan.neighbour(spoke), distance + fan.length(spoke));
        }
        return known;
    }

    /** Offers one of a triangle's two other corners, the apex, the wave over the spoke to the third. */
    private void reachAcross(int vertex, int triangle, boolean apexIsLeft, double distance, double atThird) {
        int apex = apexIsLeft ? triangle + 1 : triangle;
        double overlap = fan.overlap(triangle);
        if (overlap > fan.length(apex) * fan.length(apex)) {
            corner.split(vertex, fan, triangle, apexIsLeft);
            double atSplitter = corner.splitter == NONE ? OPEN : known(corner.splitter);
            relax(corner.apex, corner.arrival(known(corner.start), known(corner.end), atSplitter));
            // It is parked once, by the first end of its base to be settled.
            if (corner.splitter != NONE && atSplitter == OPEN && atThird == OPEN) {
                corner.park();
            }
        } else if (atThird != OPEN) {
            double span = fan.length(apexIsLeft ? triangle : triangle + 1);
            double along = overlap / span;
            relax(fan.neighbour(apex), PlaneWave.arrival(distance, atThird, span, along, fan.height(apex, along)));
        }
    }

    private void interpolate(int target) {
        face.lay(3 * targets.triangle(target));
        double apexShare = Math.min(1, face.away(targets.x(target), targets.y(target), targets.z(target)) / face.apexY);
        double endShare = (face.along(targets.x(target), targets.y(target), targets.z(target)) - apexShare * face.apexX)
                / face.base;
        double atStart = distances.get(face.start);
        offer(
                target,
                atStart
                        + endShare * (distances.get(face.end) - atStart)
                        + apexShare * (distances.get(face.apex) - atStart));
        for (int corner = 0; corner < 3; corner++) {
            offer(target, distances.get(face.vertex(corner)) + targets.distance(target, face.vertex(corner)));
        }
    }

    private double known(int vertex) {
        return settled.has(vertex) ? distances.get(vertex) : OPEN;
    }

    private void relax(int vertex, double distance) {
        if (distance < distances.get(vertex)) {
            distances.set(vertex, distance);
            heap.put(vertex, distance);
        }
    }
}
