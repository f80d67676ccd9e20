package org.ridgeline.engine.geodesic.cost;

import static org.ridgeline.engine.geodesic.cost.EvenWalks.isEven;
import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    public static final int BYTES_PER_VERTEX = 52;

    /** A vertex is expanded again if it has improved by this share of the step to it. */
    private static final double WORTH_PASSING_ON = 0.15;

    /** Or by this share of its cost, which near a source is less. */
    private static final double NOTICEABLE = 1e-3;

    /** Where friction on an edge is this many times that of the step from it, the edge may lead through a wall. */
    private static final double WALL = 2;

    private final TravelCost travel;
    private final Friction friction;
    private final LineCosts lines;

    private final EvenWalks even;

    private final VertexFan fan = new VertexFan();
    private final Step step = new Step();
    private final EdgeCrossing crossing;
    private final PagedInts expanded = new PagedInts(pool, 0);
    private final LastSteps lastSteps = new LastSteps(pool);

    /** The vertex that is being expanded: its place, cost, momentum and source, and its cost at an even slope. */
    private double x;

    private double y;
    private double z;
    private final Step arrival = new Step();
    private int origin;
    private double evenCost;
    private SlopeCosts costs;

    /** The friction of its fan, if a step costs the same all over that; else NaN. */
    private double uniform;

    /** The sources from which the two halves of the edge that is laid are reached. */
    private int nearOrigin;

    private int farOrigin;

    /** Per spoke of the fan: the step along it where the fan is uniform, and the cost at its end. */
    private Step[] spokes = new Step[0];

    private double[] known = new double[0];

    private double dearestStep;
    private int verticesReached;

    private CostMarching(FrontQuery query, TravelCost travel) {
        super(query);
        this.travel = travel;
        friction = travel.friction();
        lines = travel.lines();

        costs = travel.slopeCosts();
        crossing = new EdgeCrossing(costs);
        even = new EvenWalks(mesh, sources, travel);
    }

    public static CostMarching solve(FrontQuery query, TravelCost travel, Progress progress) {
        CostMarching front = new CostMarching(query, travel);
        front.spread(progress);
        for (int target = 0; target < front.targets.size(); target++) {
            front.crossTo(target);
        }
        return front;
    }

    public int verticesReached() {
        return verticesReached;
    }

    /** It holds no paths, and only guides the search for them. */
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
            Coordinate to = mesh.vertex(corner);
            step.take(costs, friction.along(triangle, x, y, to.x, to.y), to.x - x, to.y - y, to.z - z);
            if (step.cost < distances.get(corner)) {
                improve(corner, to.x - x, to.y - y, to.z - z, step.cost, step, source);
            }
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
            verticesReached++;
            mesh.streaming().retire(vertex);
        }
        mesh.readFan(vertex, fan);
        lastSteps.read(vertex, arrival);
        leave(originOf(vertex), fan.halfEdge(0) / 3, fan.x, fan.y, fan.z, distances.get(vertex));
        int count = fan.triangles();
        uniform = travel.isConvex() ? friction.throughout(fan) : Double.NaN;
        if (count >= spokes.length) {
            spokes = Stream.generate(Step::new).limit(2L * count).toArray(Step[]::new);
            known = new double[spokes.length];
        }
        for (int spoke = 0; spoke < fan.spokes(); spoke++) {
            known[spoke] = distances.get(fan.neighbour(spoke));
            spokes[spoke].take(costs, uniform, fan.x(spoke), fan.y(spoke), fan.z(spoke));
        }
        for (int spoke = 0; spoke < fan.spokes(); spoke++) {
            if (isUniform()) {
                takeSpoke(spoke, spokes[spoke]);
            } else if (known[spoke] > arrival.cost) {
                // An edge between two kinds of ground can be walked on either side.
                walkBeside(spoke, spoke < count ? spoke : NONE);
                walkBeside(spoke, fan.beside(spoke, -1));
            }
        }
        for (int spoke = 0; spoke < fan.spokes(); spoke++) {
            if (expanded.has(fan.neighbour(spoke))) {
                crossFrom(spoke);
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
        lastSteps.read(vertex, arrival);
        leave(originOf(vertex), triangle, mesh.x(vertex), mesh.y(vertex), mesh.z(vertex), distances.get(vertex));
    }

    private void leave(int source, int triangle, double atX, double atY, double atZ, double cost) {
        origin = source;
        x = atX;
        y = atY;
        z = atZ;
        arrival.cost = cost;
        costs = travel.isConvex() ? costs : travel.slopeCostsOn(mesh.steepness(triangle));
        evenCost = even.costTo(origin, x, y, z);
        uniform = Double.NaN;
    }

    private boolean isUniform() {
        return uniform < Double.POSITIVE_INFINITY;
    }

    /** Walks on a triangle of the fan. */
    private void enter(int triangle) {
        costs = travel.isConvex() ? costs : travel.slopeCostsOn(fan.steepness(triangle));
    }

    private void walkBeside(int spoke, int triangle) {
        if (triangle != NONE) {
            enter(triangle);
            double factor = friction.alongEdge(fan.halfEdge(triangle) / 3, x, y, x + fan.x(spoke), y + fan.y(spoke));
            takeSpoke(spoke, step.take(costs, factor, fan.x(spoke), fan.y(spoke), fan.z(spoke)));
        }
    }

    private void takeSpoke(int spoke, Step along) {
        if (arrival.cost + along.cost < known[spoke]) {
            dearestStep = Math.max(dearestStep, along.cost);
            known[spoke] = arrival.cost + along.cost;
            improve(
                    fan.neighbour(spoke),
                    fan.x(spoke),
                    fan.y(spoke),
                    fan.z(spoke),
                    known[spoke],
                    step.copy(along).after(arrival.cost),
                    origin);
        }
    }

    private void followLines(int vertex) {
        for (int spoke = 0; spoke <= fan.triangles(); spoke++) {
            int halfEdge = fan.edge(spoke);
            if (lines.isTrail(halfEdge)) {
                followTrail(halfEdge, fan.neighbour(spoke));
            }
            if (mesh.across(halfEdge) != NONE
                    && arrival.cost + lines.toll(halfEdge) < distances.get(mesh.vertexAcross(halfEdge, vertex))) {
                improve(
                        mesh.vertexAcross(halfEdge, vertex),
                        0,
                        0,
                        0,
                        arrival.cost + lines.toll(halfEdge),
                        arrival,
                        origin);
            }
        }
    }

    private void followTrail(int halfEdge, int end) {
        Coordinate to = mesh.vertex(end);
        double cost = arrival.cost + travel.alongTrail(halfEdge, new Coordinate(x, y, z), to);
        if (cost < distances.get(end)) {
            step.take(costs, lines.trailFactor(halfEdge), to.x - x, to.y - y, to.z - z);
            improve(end, to.x - x, to.y - y, to.z - z, cost, step.after(arrival.cost), origin);
        }
    }

    /** Offers the apexes of the triangles beside a spoke the ways from it. */
    private void crossFrom(int spoke) {
        int right = fan.beside(spoke, -1);
        int left = spoke + 1 < fan.spokes() ? spoke + 1 : 0;
        double x = fan.x(spoke);
        double y = fan.y(spoke);
        double z = fan.z(spoke);
        double slope = Math.min(known[spoke] - arrival.cost, arrival.along(x, y, z));
        boolean toLeft = spoke < fan.triangles() && mayImprove(left, slope - spokes[left].along(x, y, z));
        boolean toRight = right != NONE && mayImprove(right, slope - spokes[right].along(x, y, z));
        enter(Math.min(spoke, fan.triangles() - 1));
        for (int view = 0, views = toLeft || toRight ? 1 : 0; view < views; view++) {
            views = layEdge(fan.edge(spoke) / 3, fan.neighbour(spoke), x, y, z, view);
            if (toLeft) {
                reachAcross(spoke, left, spoke);
            }
            if (toRight) {
                reachAcross(spoke, right, right);
            }
        }
    }

    /** The cost to an apex is convex along an edge, and falls no faster than so much from that of its own spoke. */
    private boolean mayImprove(int apex, double change) {
        return !isUniform() || arrival.cost + spokes[apex].cost + change < known[apex];
    }

    /**
     * Lays out the edge to an expanded neighbour, and returns how many views of it there are. Where the fronts of two
     * sources meet on it there are two, each with one front's cost carried on to the other end.
     */
    private int layEdge(int triangle, int end, double east, double north, double up, int view) {
        double atStart = arrival.cost;
        double atEnd = distances.get(end);
        double startSlope = arrival.along(east, north, up);
        double endSlope = lastSteps.read(end, step).along(east, north, up);
        if ((friction != Friction.NONE || !travel.isConvex()) && startSlope < endSlope) {
            // A momentum from dearer ground would make the edge sag by more than walking along it costs.
            double factor = isUniform() ? uniform : friction.alongEdge(triangle, x, y, x + east, y + north);
            double run = FlatTriangle.length(east, north);
            startSlope = Math.max(startSlope, -factor * costs.cost(run, -up));
            endSlope = Math.min(endSlope, factor * costs.cost(run, up));
        }
        double floor = Math.min(Math.min(arrival.floor, step.floor), Math.min(atStart, atEnd));
        nearOrigin = origin;
        farOrigin = originOf(end);
        double evenAtEnd = farOrigin != origin || EvenWalks.isNearlyEven(atStart, evenCost)
                ? even.costTo(farOrigin, x + east, y + north, z + up)
                : Double.NaN;
        boolean isEven = isEven(atStart, evenCost) && isEven(atEnd, evenAtEnd);
        boolean meet = farOrigin != origin && (isEven || startSlope > atEnd - atStart && endSlope < atEnd - atStart);
        if (!meet) {
            // Where only one end is even, the other is likely to improve yet, and its momentum would make too deep a
            // sag.
            boolean sags = isEven(atStart, evenCost) == isEven(atEnd, evenAtEnd);
            crossing.layEdge(east, north, up, atStart, atEnd, sags ? startSlope : 0, sags ? endSlope : 0, floor);
            if (isEven) {
                even.shape(crossing, origin, x, y, z, evenCost, evenAtEnd);
            }
            return 1;
        }
        nearOrigin = view == 0 ? origin : farOrigin;
        farOrigin = nearOrigin;
        double from = even.costTo(nearOrigin, x, y, z);
        double to = even.costTo(nearOrigin, x + east, y + north, z + up);
        double change = isEven ? to - from : view == 0 ? startSlope : endSlope;
        crossing.layEdge(
                east,
                north,
                up,
                view == 0 ? atStart : Math.max(atStart, atEnd - change),
                view == 0 ? Math.max(atEnd, atStart + change) : atEnd,
                0,
                0,
                0);
        if (isEven) {
            even.shape(crossing, nearOrigin, x, y, z, from, to);
        }
        return 2;
    }

    private void reachAcross(int edge, int apex, int triangle) {

        enter(triangle);
        double cost = cross(
                fan.halfEdge(triangle) / 3,
                fan.x(edge),
                fan.y(edge),
                fan.x(apex),
                fan.y(apex),
                fan.z(apex),
                known[apex],
                isUniform() ? spokes[apex] : null);
        if (cost < known[apex]) {
            known[apex] = cost;
            improve(fan.neighbour(apex), fan.x(apex), fan.y(apex), fan.z(apex), cost, crossing.best, originCrossed());
        }
    }

    /** The cost to an offset by way of the edge that is laid, if that is below a bound; else infinite. */
    private double cross(
            int triangle,
            double edgeX,
            double edgeY,
            double east,
            double north,
            double up,
            double below,
            @Nullable Step spoke) {

        double factor =
                isUniform() ? uniform : friction.along(triangle, x + edgeX / 2, y + edgeY / 2, x + east, y + north);
        if (!(factor < Double.POSITIVE_INFINITY) || !crossing.improves(costs, factor, east, north, up, below, spoke)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = crossing.best.cost;
        if (friction != Friction.NONE && !isUniform()) {
            double actual = friction.along(
                    triangle, x + crossing.share * edgeX, y + crossing.share * edgeY, x + east, y + north);
            double before = crossing.before;
            boolean mayBeWalled = friction.alongEdge(triangle, x, y, x + edgeX, y + edgeY) > WALL * actual;
            cost = mayBeWalled ? Double.POSITIVE_INFINITY : before + (cost - before) * actual / factor;
        }
        // An estimated sag must not lead below what any walk costs, or vertices would improve each other for ever.
        int source = originCrossed();
        return Math.max(
                cost,
                travel.lowerBound(
                        FlatTriangle.length(x + east - sources.x(source), y + north - sources.y(source)),
                        z + up - sources.z(source)));
    }

    private int originCrossed() {
        return crossing.share < 0.5 ? nearOrigin : farOrigin;
    }

    private void improve(int vertex, double east, double north, double up, double cost, Step last, int source) {
        double gain = distances.get(vertex) - cost;
        if (gain <= 0) {
            return;
        }
        distances.set(vertex, cost);
        setOrigin(vertex, source);
        lastSteps.set(vertex, last);
        if (!expanded.has(vertex)
                || gain
                        > Math.min(WORTH_PASSING_ON * last.along(east, north, up), NOTICEABLE * cost)
                                + Tolerances.PRICE) {
            heap.put(
                    vertex,
                    aimed
                            ? cost
                                    + travel.lowerBound(
                                            FlatTriangle.length(targets.x(0) - x - east, targets.y(0) - y - north),
                                            targets.z(0) - z - up)
                            : cost);
        }
    }

    /** The cost of the step to a target in a triangle of the present place, over the ground or along a trail. */
    private double straightTo(int target) {
        int triangle = targets.triangle(target);
        double run = FlatTriangle.length(targets.x(target) - x, targets.y(target) - y);
        double cost = run <= Tolerances.ON_SURFACE
                ? 0
                : friction.alongEdge(triangle, x, y, targets.x(target), targets.y(target))
                        * costs.cost(run, targets.z(target) - z);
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
                    views = layEdge(triangle, end, mesh.x(end) - x, mesh.y(end) - y, mesh.z(end) - z, view);
                    offer(
                            target,
                            cross(
                                    triangle,
                                    mesh.x(end) - x,
                                    mesh.y(end) - y,
                                    targets.x(target) - x,
                                    targets.y(target) - y,
                                    targets.z(target) - z,
                                    atTarget(target),
                                    null));
                }
            }
        }
    }
}
