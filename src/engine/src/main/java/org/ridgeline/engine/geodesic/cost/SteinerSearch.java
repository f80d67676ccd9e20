package org.ridgeline.engine.geodesic.cost;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.PagedDoubles;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;

/**
 * Least costs by Dijkstra's algorithm, or A*, over Steiner points: k evenly on every inner edge, each joined to all
 * those on the other edges of its triangles (Lanthier, Maheshwari and Sack, 1997). The graph is never stored. It takes
 * O(k² n + k n log kn), and its costs are those of real paths, so they are never too low.
 *
 * <p>Point i of half-edge h is number h·k + i. A node is named by the lower of an edge's two half-edges.
 */
public final class SteinerSearch extends Front {
    private final TravelCost travel;
    private final int points;

    /** The point before each node, named by the half-edge of the triangle between them; or -1 - a source's triangle. */
    private final PagedInts parents = new PagedInts(pool, NONE);

    private final PagedInts targetParents = new PagedInts(NONE);
    private final PagedDoubles costs = new PagedDoubles(pool);

    /** The point being left, and its cost. */
    private double x;

    private double y;
    private double z;
    private double cost;

    private SteinerSearch(FrontQuery query, TravelCost travel, int points) {
        super(query);
        this.travel = travel;
        this.points = points;
        if (3L * mesh.triangleLimit() * points > Integer.MAX_VALUE) {
            throw new BadInputException(
                    "The terrain has too many triangles for " + points + " `steinerPoints`. Give fewer, or crop it.");
        }
    }

    public static SteinerSearch solve(FrontQuery query, TravelCost travel, int pointsPerEdge, Progress progress) {
        SteinerSearch search = new SteinerSearch(query, travel, pointsPerEdge);
        search.spread(progress);
        return search;
    }

    /** About what it and its mesh keep for each vertex that it reaches. */
    public static int bytesPerVertex(int pointsPerEdge) {
        return 20 + 96 * pointsPerEdge;
    }

    /** The smoothed path to a target that was reached, from the query's one source. */
    public CostPath walkTo(int target) {
        List<PathPoint> stops =
                new ArrayList<>(List.of(new PathPoint(targets.point(target), targets.triangle(target), NONE, 0)));
        for (int point = targetParents.get(target); point >= 0; ) {
            int halfEdge = point / points;
            int parent = parents.get(node(halfEdge, point % points));
            stops.add(PathPoint.on(mesh, mesh.twin(halfEdge) / 3, halfEdge, share(point % points)));
            point = parent;
        }
        stops.add(new PathPoint(sources.point(0), sources.triangle(0), NONE, 0));
        Collections.reverse(stops);
        return Switchbacks.draw(mesh, travel, new PathSmoothing(mesh, travel).smooth(stops));
    }

    @Override
    protected void traceBack(int target, List<Coordinate> path) {
        path.addAll(Arrays.asList(walkTo(target).line().reverse().getCoordinates()));
    }

    @Override
    protected double direct(int source, int target) {
        return travel.price(targets.triangle(target), sources.point(source), targets.point(target));
    }

    @Override
    protected double stepsPerTriangle() {
        return 1.5 * points;
    }

    @Override
    protected void seed(int source, int triangle) {
        leave(sources.x(source), sources.y(source), sources.z(source), 0);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            reachEdge(h, -1 - triangle);
        }
        reachCorners(triangle);
    }

    @Override
    protected void expand(int node, double key) {
        int halfEdge = node / points;
        int index = node % points;
        int from = mesh.corner(halfEdge);
        int to = mesh.corner(next(halfEdge));
        double share = share(index);
        leave(
                between(mesh.x(from), mesh.x(to), share),
                between(mesh.y(from), mesh.y(to), share),
                between(mesh.z(from), mesh.z(to), share),
                costs.get(node));
        // Turning back into the triangle just crossed gains nothing.
        int parent = parents.get(node);
        if (halfEdge / 3 == (parent < 0 ? -1 - parent : parent / points / 3)) {
            halfEdge = mesh.twin(halfEdge);
            index = points - 1 - index;
        }
        reachEdge(next(halfEdge), halfEdge * points + index);
        reachEdge(previous(halfEdge), halfEdge * points + index);
        reachTargets(halfEdge / 3, halfEdge * points + index);
        reachCorners(halfEdge / 3);
    }

    private void leave(double atX, double atY, double atZ, double soFar) {
        x = atX;
        y = atY;
        z = atZ;
        cost = soFar;
    }

    private void reachEdge(int halfEdge, int parent) {
        if (mesh.twin(halfEdge) == NONE) {
            return;
        }
        int named = Math.min(halfEdge, mesh.twin(halfEdge));
        int from = mesh.corner(named);
        int to = mesh.corner(next(named));
        double fromX = mesh.x(from);
        double fromY = mesh.y(from);
        double fromZ = mesh.z(from);
        double toX = mesh.x(to);
        double toY = mesh.y(to);
        double toZ = mesh.z(to);
        for (int index = 0; index < points; index++) {
            int node = named * points + index;
            double known = costs.get(node);
            if (known > cost) {
                double nodeX = between(fromX, toX, share(index));
                double nodeY = between(fromY, toY, share(index));
                double nodeZ = between(fromZ, toZ, share(index));
                double total = cost + travel.price(halfEdge / 3, x, y, z, nodeX, nodeY, nodeZ);
                if (total < known) {
                    costs.set(node, total);
                    parents.set(node, parent);
                    heap.put(
                            node,
                            total
                                    + (aimed
                                            ? travel.lowerBound(
                                                    FlatTriangle.length(targets.x(0) - nodeX, targets.y(0) - nodeY),
                                                    targets.z(0) - nodeZ)
                                            : 0));
                }
            }
        }
    }

    private void reachTargets(int triangle, int parent) {
        for (int target = targets.firstIn(triangle); target != NONE; target = targets.after(target)) {
            if (offer(
                    target,
                    cost + travel.price(triangle, x, y, z, targets.x(target), targets.y(target), targets.z(target)))) {
                targetParents.set(target, parent);
            }
        }
    }

    private void reachCorners(int triangle) {
        for (int h = 3 * triangle; everywhere && h < 3 * triangle + 3; h++) {
            int vertex = mesh.corner(h);
            double known = distances.get(vertex);
            if (known > cost) {
                distances.set(
                        vertex,
                        Math.min(
                                known,
                                cost
                                        + travel.price(
                                                triangle, x, y, z, mesh.x(vertex), mesh.y(vertex), mesh.z(vertex))));
            }
        }
    }

    private int node(int halfEdge, int index) {
        int twin = mesh.twin(halfEdge);
        return halfEdge < twin ? halfEdge * points + index : twin * points + points - 1 - index;
    }

    private double share(int index) {
        return (index + 0.5) / points;
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }
}
