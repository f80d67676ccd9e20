package org.ridgeline.engine.geodesic.steiner;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.PagedDoubles;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.cost.LineCosts;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.VertexFan;

/**
 * Least costs by Dijkstra's algorithm, or A*, over Steiner points: about k evenly on every edge, each joined to all those on
 * the other edges of its triangles (Lanthier, Maheshwari and Sack, 1997). The graph is never stored. It takes
 * O(k² n + k n log kn), and its costs are those of real paths, so they are never too low.
 */
public final class SteinerSearch extends Front {

    private final TravelCost travel;
    private final LineCosts lines;
    private final SteinerNodes nodes;
    private final PointSpacing spacing;
    private final @Nullable Shortlist shortlist;
    private final VertexFan fan = new VertexFan();
    private final PagedDoubles costs = new PagedDoubles(pool);

    /** The last leg to each node and target: the node before, or -1 - a source; and its triangle, or none on a line. */
    private final PagedInts parents = new PagedInts(pool, NONE);

    private final PagedInts crossed = new PagedInts(pool, NONE);
    private final PagedInts targetParents = new PagedInts(NONE);
    private final PagedInts targetsCrossed = new PagedInts(NONE);

    /** What is being left: a node or -1 - a source, its place, and its cost. */
    private int left;

    private Coordinate at = new Coordinate();
    private double cost;

    private SteinerSearch(FrontQuery query, TravelCost travel, PointSpacing spacing, @Nullable Shortlist shortlist) {
        super(query);
        this.travel = travel;
        this.spacing = spacing;
        this.shortlist = shortlist;
        lines = travel.lines();
        nodes = new SteinerNodes(mesh, spacing);
    }

    public static SteinerSearch solve(FrontQuery query, TravelCost travel, int pointsPerEdge, Progress progress) {
        return solve(query, travel, PointSpacing.even(pointsPerEdge), null, progress);
    }

    /** With a shortlist, it keeps to that, and looks for the nearest target alone. */
    static SteinerSearch solve(
            FrontQuery query,
            TravelCost travel,
            PointSpacing spacing,
            @Nullable Shortlist shortlist,
            Progress progress) {
        SteinerSearch search = new SteinerSearch(query, travel, spacing, shortlist);
        search.spread(progress);
        return search;
    }

    /** The smoothed path to a target that was reached. */
    public CostPath walkTo(int target) {
        IntList backwards = new IntList();
        int node = targetParents.get(target);
        for (; node >= 0; node = parents.get(node)) {
            backwards.add(node);
        }
        PathDrawing path = new PathDrawing(mesh, travel, sources.point(-1 - node));
        double before = 0;
        while (!backwards.isEmpty()) {
            node = backwards.pop();
            if (crossed.get(node) == NONE) {
                path.followLine(nodes.position(node), costs.get(node) - before);
            } else {
                path.crossTriangle(PathPoint.on(mesh, crossed.get(node), nodes.halfEdgeOf(node), nodes.shareOf(node)));
            }
            before = costs.get(node);
        }
        if (targetsCrossed.get(target) == NONE) {
            path.followLine(targets.point(target), atTarget(target) - before);
        } else {
            path.crossTriangle(new PathPoint(targets.point(target), targetsCrossed.get(target), NONE, 0));
        }
        return path.finish();
    }

    @Override
    protected void traceBack(int target, List<Coordinate> path) {
        path.addAll(Arrays.asList(walkTo(target).line().reverse().getCoordinates()));
    }

    /** Seeding has found that way, and has noted its leg. */
    @Override
    protected double direct(int source, int target) {
        return atTarget(target);
    }

    @Override
    protected double stepsPerTriangle() {
        return 1.5 * spacing.fewest();
    }

    @Override
    protected void seed(int source, int triangle) {
        leave(-1 - source, sources.point(source), 0);
        reachTargets(triangle);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            reachEdge(h);
            if (lines.isTrail(h) && mesh.touches(h, at)) {
                followTrail(h, 0, lastOn(h));
            }
        }
    }

    @Override
    protected void expand(int node, double key) {
        if (shortlist != null) {
            shortlist.trim(heap, nodes);
        }
        leave(node, nodes.position(node), costs.get(node));
        if (nodes.vertexOf(node) >= 0) {
            leaveJunction(nodes.vertexOf(node));
            return;
        }
        int halfEdge = nodes.halfEdgeOf(node);
        int index = nodes.indexOf(node);
        enter(halfEdge, crossed.get(node));
        enter(mesh.twin(halfEdge), crossed.get(node));
        if (mesh.across(halfEdge) != NONE) {
            reachOnLine(nodes.on(mesh.across(halfEdge), lastOn(halfEdge) - index), lines.toll(halfEdge));
        }
        if (lines.isTrail(halfEdge)) {
            followTrail(halfEdge, index - 1, index + 1);
        }
    }

    private void leave(int from, Coordinate place, double soFar) {
        left = from;
        at = place;
        cost = soFar;
    }

    /** Turning back into the triangle just crossed gains nothing. */
    private void enter(int halfEdge, int behind) {
        if (halfEdge != NONE && halfEdge / 3 != behind) {
            reachEdge(next(halfEdge));
            reachEdge(previous(halfEdge));
            reachTargets(halfEdge / 3);
        }
    }

    private void reachEdge(int halfEdge) {
        if (mesh.twin(halfEdge) == NONE && mesh.across(halfEdge) == NONE && !lines.isTrail(halfEdge)) {
            return;
        }
        int named = nodes.named(halfEdge);
        Coordinate from = mesh.vertex(mesh.corner(named));
        Coordinate to = mesh.vertex(mesh.corner(next(named)));
        int count = nodes.count(named);
        for (int index = 0, node = nodes.on(named, 0); index < count; index++, node++) {
            double known = costs.get(node);
            if (cost < known) {
                double share = SteinerNodes.share(index, count);
                double x = between(from.x, to.x, share);
                double y = between(from.y, to.y, share);
                double z = between(from.z, to.z, share);
                double total = cost + travel.price(halfEdge / 3, at.x, at.y, at.z, x, y, z);
                if (total < known) {
                    improve(node, total, halfEdge / 3, leastLeft(x, y, z));
                }
            }
        }
    }

    private void reachTargets(int triangle) {
        for (int target = targets.firstIn(triangle); target != NONE; target = targets.after(target)) {
            reachTarget(target, travel.price(triangle, at, targets.point(target)), triangle);
        }
    }

    /** Walks along a trail's edge to a range of its points. Those beyond its first and last stand for its ends. */
    private void followTrail(int halfEdge, int first, int last) {
        for (int index = first; index <= last; index++) {
            int node = index < 0
                    ? nodes.at(mesh.corner(halfEdge))
                    : index > lastOn(halfEdge) ? nodes.at(mesh.corner(next(halfEdge))) : nodes.on(halfEdge, index);
            reachOnLine(node, travel.alongTrail(halfEdge, at, nodes.position(node)));
        }
        for (int triangle : mesh.trianglesAround(halfEdge / 3, at)) {
            for (int target = targets.firstIn(triangle); target != NONE; target = targets.after(target)) {
                if (mesh.touches(halfEdge, targets.point(target))) {
                    reachTarget(target, travel.alongTrail(halfEdge, at, targets.point(target)), NONE);
                }
            }
        }
    }

    private void leaveJunction(int vertex) {
        mesh.readFan(vertex, fan);
        for (int spoke = 0; spoke <= fan.triangles(); spoke++) {
            int halfEdge = fan.edge(spoke);
            if (lines.isTrail(halfEdge)) {
                int nearest = mesh.corner(halfEdge) == vertex ? 0 : lastOn(halfEdge);
                followTrail(halfEdge, nearest, nearest);
            }
            if (mesh.across(halfEdge) != NONE) {
                reachOnLine(nodes.at(mesh.vertexAcross(halfEdge, vertex)), lines.toll(halfEdge));
            }
        }
    }

    private int lastOn(int halfEdge) {
        return nodes.count(nodes.named(halfEdge)) - 1;
    }

    private void reachOnLine(int node, double step) {
        if (cost + step < costs.get(node)) {
            Coordinate to = nodes.position(node);
            improve(node, cost + step, NONE, leastLeft(to.x, to.y, to.z));
        }
    }

    private void reachTarget(int target, double step, int triangle) {
        if (offer(target, cost + step)) {
            targetParents.set(target, left);
            targetsCrossed.set(target, triangle);
            bound = shortlist == null ? bound : Math.min(bound, cost + step);
        }
    }

    private void improve(int node, double total, int triangle, double ahead) {
        costs.set(node, total);
        parents.set(node, left);
        crossed.set(node, triangle);
        heap.put(node, total + ahead);
    }

    /** A shortlist needs the front in the order of its costs so far. */
    private double leastLeft(double x, double y, double z) {
        return aimed && shortlist == null
                ? travel.lowerBound(FlatTriangle.length(targets.x(0) - x, targets.y(0) - y), targets.z(0) - z)
                : 0;
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }
}
