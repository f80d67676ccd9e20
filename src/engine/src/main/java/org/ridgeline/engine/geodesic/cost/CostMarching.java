package org.ridgeline.engine.geodesic.cost;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.VertexFan;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Least costs with continuous headings, by a semi-Lagrangian scheme: each vertex takes the best {@link EdgeCrossing} of
 * the edges round it. As the cost depends on the heading, a dearer neighbour can improve a vertex, so one that has
 * improved goes back into the heap. In mountains each is expanded about twice, so it takes about O(n log n).
 */
public final class CostMarching extends Front {
    /** About what it and its mesh keep for each vertex that it reaches. */
    public static final int BYTES_PER_VERTEX = 48;

    /** A vertex is expanded again if it has improved by this share of the step to it. */
    private static final double WORTH_PASSING_ON = Double.parseDouble(System.getProperty("worth", "0.03"));

    /** Or by this share of its cost, which near a source is less. */
 private static final double NOTICEABLE = Double.parseDouble(System.getProperty("notice", "5e-4"));

/** A vertex is taken as reached at an even slope if its cost is above that by this share at most. */
    private static final double EVEN = 0.005;

    /** The neighbours of a vertex that costs this many times as much are not even either. */
private static final double NEARLY_EVEN = 1.15;

/** Or below it by this share, as an estimated sag can leave it. */
 private static final double UNDERCUT = 0.05;

/** Where friction on an edge is this many times that of the step from it, the edge may lead through a wall. */
    private static final double WALL = 2;

    private final TravelCost travel;
    private final Friction friction;
    private final LineCosts lines;
    private final double[] sourceFrictions;
    private final VertexFan fan = new VertexFan();
    private final Step step = new Step();
    private final EdgeCrossing crossing;
    private final PagedInts expanded = new PagedInts(pool, 0);
    private final Momenta momenta = new Momenta(pool);

    /** The vertex that is being expanded: its place, cost, momentum and source, and its cost at an even slope. */
    private double x;
    private double y;
    private double z;
    private final Step arrival = new Step();
    private int origin;
    private double evenCost;
    private SlopeCosts costs;

    /** The sources from which the two halves of the edge that is laid are reached. */
    private int nearOrigin;
    private int farOrigin;

    private double dearestStep;

    private CostMarching(FrontQuery query, TravelCost travel) {
        super(query);
        this.travel = travel;
        friction = travel.friction();
        lines = travel.lines();
        costs = travel.slopeCosts();
        crossing = new EdgeCrossing(costs);
        sourceFrictions = new double[sources.size()];
        Arrays.setAll(sourceFrictions, s -> friction.along(sources.triangle(s), sources.x(s), sources.y(s), sources.x(s), sources.y(s)));
    }

    public static CostMarching solve(FrontQuery query, TravelCost travel, Progress progress) {
        CostMarching front = new CostMarching(query, travel);
        front.spread(progress);
        for (int target = 0; target < front.targets.size(); target++) {
            front.crossTo(target);
        }
        return front;
    }

    /** It holds no paths. {@link CheapestPaths} finds them. */
    @Override
    protected void traceBack(int target, List<Coordinate> path) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected double direct(int source, int target) {
        leave(source, sources.triangle(source), sources.x(source), sources.y(source), sources.z(source), 0);
        return straightTo(target);
    }

    /** What lies a step beyond the bound may still improve what lies within. */
    @Override
    protected boolean goesOn() {
        return heap.minKey() <= bound + dearestStep;
    }

    @Override
    protected double stepsPerTriangle() {
        return 1;
    }

    @Override
    protected void seed(int source, int triangle) {
        leave(source, triangle, sources.x(source), sources.y(source), sources.z(source), 0);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int corner = mesh.corner(h);
            reachAlong(corner, mesh.x(corner) - x, mesh.y(corner) - y, mesh.z(corner) - z, triangle);
            if (lines.isTrail(h) && mesh.touches(h, sources.point(source))) {
                followTrail(h, corner);
                followTrail(h, mesh.corner(next(h)));
            }
        }
    }

    @Override
    protected void expand(int vertex, double key) {
        if (!expanded.has(vertex)) {
            expanded.mark(vertex);
            mesh.streaming().retire(vertex);
        }
        mesh.readFan(vertex, fan);
        leave(vertex, fan.halfEdge(0) / 3);
        int count = fan.triangles();
        boolean closed = fan.beside(0, -1) != NONE;
        for (int spoke = 0; spoke < (closed ? count : count + 1); spoke++) {
 enter(Math.min(spoke, count - 1));
 reachAlong(fan.neighbour(spoke), fan.x(spoke), fan.y(spoke), fan.z(spoke), fan.edge(spoke) / 3);
        }
        for (int spoke = 0; spoke < (closed ? count : count + 1); spoke++) {
            int left = spoke < count ? spoke : NONE;
            int right = spoke > 0 ? spoke - 1 : closed ? count - 1 : NONE;
            if ((friction != Friction.NONE || !travel.isConvex()) && right != NONE) {
 // An edge between two kinds of ground can be walked on either side.
 enter(right);
                reachAlong(fan.neighbour(spoke), fan.x(spoke), fan.y(spoke), fan.z(spoke), fan.halfEdge(right) / 3);
            }
            if (expanded.has(fan.neighbour(spoke))) {
                crossFrom(spoke, left, right);
            }
        }
        if (mesh.hasLines()) {
            followLines(vertex);
        }
        for (int i = 0; !everywhere && i < count; i++) {
            for (int target = targets.firstIn(fan.halfEdge(i) / 3); target != NONE; target = targets.after(target)) {
                offer(target, arrival.cost + straightTo(target));
            }
        }
    }

    private void leave(int vertex, int triangle) {
        momenta.read(vertex, arrival);
        leave(originOf(vertex), triangle, mesh.x(vertex), mesh.y(vertex), mesh.z(vertex), distances.get(vertex));
    }

    private void leave(int source, int triangle, double atX, double atY, double atZ, double cost) {
        origin = source;
        x = atX;
        y = atY;
        z = atZ;
        arrival.cost = cost;
        costs = travel.isConvex() ? costs : travel.slopeCostsOn(mesh.steepness(triangle));
        evenCost = evenCostAt(origin, 0, 0, 0);
    }

    /** Walks on a triangle of the fan. */
    private void enter(int triangle) {
        costs = travel.isConvex() ? costs : travel.slopeCostsOn(fan.steepness(triangle));
    }

    /** What a walk at an even slope from a source to an offset costs. */
    private double evenCostAt(int source, double east, double north, double up) {
        return sourceFrictions[source] * costs.cost(FlatTriangle.length(x + east - sources.x(source), y + north - sources.y(source)), z + up - sources.z(source));
    }

    private static boolean isEven(double cost, double evenCost) {
        return cost <= (1 + EVEN) * evenCost && cost >= (1 - UNDERCUT) * evenCost;
    }

    private void reachAlong(int neighbour, double east, double north, double up, int triangle) {
        double known = distances.get(neighbour);
        if (known > arrival.cost) {
            step.take(costs, friction.along(triangle, x, y, x + east, y + north), east, north, up);
            if (arrival.cost + step.cost < known) {
                dearestStep = Math.max(dearestStep, step.cost);
                improve(neighbour, east, north, up, arrival.cost + step.cost, step, origin);
            }
        }
    }

    private void followLines(int vertex) {
        for (int spoke = 0; spoke <= fan.triangles(); spoke++) {
            int halfEdge = fan.edge(spoke);
            if (lines.isTrail(halfEdge)) {
                followTrail(halfEdge, fan.neighbour(spoke));
            }
            if (mesh.across(halfEdge) != NONE && arrival.cost + lines.toll(halfEdge) < distances.get(mesh.vertexAcross(halfEdge, vertex))) {
                improve(mesh.vertexAcross(halfEdge, vertex), 0, 0, 0, arrival.cost + lines.toll(halfEdge), arrival, origin);
            }
        }
    }

    private void followTrail(int halfEdge, int end) {
        Coordinate to = mesh.vertex(end);
        double cost = arrival.cost + travel.alongTrail(halfEdge, new Coordinate(x, y, z), to);
        if (cost < distances.get(end)) {
            step.take(costs, lines.trailFactor(halfEdge), to.x - x, to.y - y, to.z - z);
            improve(end, to.x - x, to.y - y, to.z - z, cost, step, origin);
        }
    }

    /** Offers the apexes of the triangles beside a spoke the ways from it. */
    private void crossFrom(int spoke, int left, int right) {
        for (int view = 0, views = 1; view < views; view++) {
            views = layEdge(fan.neighbour(spoke), fan.x(spoke), fan.y(spoke), fan.z(spoke), view);
            if (left != NONE) {
                reachAcross(spoke, left + 1, left);
            }
            if (right != NONE) {
                reachAcross(spoke, right, right);
            }
        }
    }

    /**
     * Lays out the edge to an expanded neighbour, and returns how many views of it there are. Where the fronts of two
     * sources meet on it there are two, each with one front's cost carried on to the other end.
     */
    private int layEdge(int end, double east, double north, double up, int view) {
        double atStart = arrival.cost;
        double atEnd = distances.get(end);
        double startSlope = arrival.along(east, north, up);
        double endSlope = momenta.read(end, step).along(east, north, up);
        nearOrigin = origin;
        farOrigin = originOf(end);
        double evenAtEnd = farOrigin != origin || atStart < NEARLY_EVEN * evenCost ? evenCostAt(farOrigin, east, north, up) : Double.NaN;
        boolean isEven = isEven(atStart, evenCost) && isEven(atEnd, evenAtEnd);
        boolean meet = farOrigin != origin && (isEven || startSlope > atEnd - atStart && endSlope < atEnd - atStart);
        if (!meet) {
            // Where only one end is even, the other is likely to improve yet, and its momentum would make too deep a sag.
            boolean sags = isEven(atStart, evenCost) == isEven(atEnd, evenAtEnd);
            crossing.layEdge(east, north, up, atStart, atEnd, sags ? startSlope : 0, sags ? endSlope : 0);
            return isEven ? layEvenly(evenCost, evenAtEnd, 1) : 1;
        }
        nearOrigin = view == 0 ? origin : farOrigin;
        farOrigin = nearOrigin;
        double from = evenCostAt(nearOrigin, 0, 0, 0);
        double to = evenCostAt(nearOrigin, east, north, up);
        double change = isEven ? to - from : view == 0 ? startSlope : endSlope;
        crossing.layEdge(east, north, up, view == 0 ? atStart : Math.max(atStart, atEnd - change), view == 0 ? Math.max(atEnd, atStart + change) : atEnd, 0, 0);
        return isEven ? layEvenly(from, to, 2) : 2;
    }

    private int layEvenly(double atStart, double atEnd, int views) {
        crossing.reachEvenly(sources.x(nearOrigin) - x, sources.y(nearOrigin) - y, sources.z(nearOrigin) - z, sourceFrictions[nearOrigin], atStart, atEnd);
        return views;
    }

    private void reachAcross(int edge, int apex, int triangle) {
        double known = distances.get(fan.neighbour(apex));
        enter(triangle);
 double cost = cross(fan.halfEdge(triangle) / 3, fan.x(edge), fan.y(edge), fan.x(apex), fan.y(apex), fan.z(apex), known);
        if (cost < known) {
            improve(fan.neighbour(apex), fan.x(apex), fan.y(apex), fan.z(apex), cost, crossing.best, originCrossed());
        }
    }

    /** The cost to an offset by way of the edge that is laid, if that is below a bound; else infinite. */
    private double cross(int triangle, double edgeX, double edgeY, double east, double north, double up, double below) {
        
        double factor = friction.along(triangle, x + edgeX / 2, y + edgeY / 2, x + east, y + north);
        if (!(factor < Double.POSITIVE_INFINITY) || !crossing.improves(costs, factor, east, north, up, below)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = crossing.best.cost;
        if (friction != Friction.NONE) {
            double actual = friction.along(triangle, x + crossing.share * edgeX, y + crossing.share * edgeY, x + east, y + north);
            double before = crossing.atCrossing();
            boolean mayBeWalled = friction.along(triangle, x, y, x + edgeX, y + edgeY) > WALL * actual;
            cost = mayBeWalled ? Double.POSITIVE_INFINITY : before + (cost - before) * actual / factor;
        }
        // An estimated sag must not lead below what any walk costs, or vertices would improve each other for ever.
        int source = originCrossed();
        return Math.max(cost, travel.lowerBound(FlatTriangle.length(x + east - sources.x(source), y + north - sources.y(source)), z + up - sources.z(source)));
    }

    private int originCrossed() {
        return crossing.share < 0.5 ? nearOrigin : farOrigin;
    }

    private void improve(int vertex, double east, double north, double up, double cost, Step last, int source) {
        double gain = distances.get(vertex) - cost;
        distances.set(vertex, cost);
        setOrigin(vertex, source);
        momenta.set(vertex, last);
        if (!expanded.has(vertex) || gain > Math.min(WORTH_PASSING_ON * last.along(east, north, up), NOTICEABLE * cost) + Tolerances.PRICE) {
            heap.put(vertex, aimed ? cost + travel.lowerBound(FlatTriangle.length(targets.x(0) - x - east, targets.y(0) - y - north), targets.z(0) - z - up) : cost);
        }
    }

    /** The cost of the step to a target in a triangle of the present place, over the ground or along a trail. */
    private double straightTo(int target) {
        int triangle = targets.triangle(target);
        double run = FlatTriangle.length(targets.x(target) - x, targets.y(target) - y);
        double cost = run <= Tolerances.ON_SURFACE ? 0 : friction.along(triangle, x, y, targets.x(target), targets.y(target)) * costs.cost(run, targets.z(target) - z);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (lines.isTrail(h) && mesh.touches(h, targets.point(target)) && mesh.touches(h, new Coordinate(x, y))) {
                cost = Math.min(cost, travel.alongTrail(h, new Coordinate(x, y, z), targets.point(target)));
            }
        }
        return cost;
    }

    /** Gives a target the cost of the corner that it is on, or else the best way from the rim of its triangle. */
    private void crossTo(int target) {
        int triangle = targets.triangle(target);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (targets.distance(target, mesh.corner(h)) <= Tolerances.ON_SURFACE) {
                offer(target, distances.get(mesh.corner(h)));
                return;
            }
        }
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int end = mesh.corner(next(h));
            if (expanded.has(mesh.corner(h))) {
                leave(mesh.corner(h), triangle);
                offer(target, arrival.cost + straightTo(target));
                for (int view = 0, views = expanded.has(end) ? 1 : 0; view < views; view++) {
                    views = layEdge(end, mesh.x(end) - x, mesh.y(end) - y, mesh.z(end) - z, view);
                    offer(target, cross(triangle, mesh.x(end) - x, mesh.y(end) - y, targets.x(target) - x, targets.y(target) - y, targets.z(target) - z, atTarget(target)));
                }
            }
        }
    }
}
