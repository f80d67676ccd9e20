package org.ridgeline.engine.geodesic.cost;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.List;
import java.util.stream.Stream;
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

    private final TravelCost travel;
    private final Friction friction;
    private final LineCosts lines;

    private final VertexFan fan = new VertexFan();
    private final Step step = new Step();
    private final Departure here;
    private final LaidEdge edge;
    private final PagedInts expanded = new PagedInts(pool, 0);
    private final LastSteps lastSteps = new LastSteps(pool);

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

        EvenWalks even = new EvenWalks(mesh, sources, travel);
        here = new Departure(mesh, travel, even);
        edge = new LaidEdge(here, sources, travel, even);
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
        here.leave(source, sources.triangle(source), sources.x(source), sources.y(source), sources.z(source), 0);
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
        here.leave(source, triangle, sources.x(source), sources.y(source), sources.z(source), 0);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int corner = mesh.corner(h);
            Coordinate to = mesh.vertex(corner);
            step.take(
                    here.costs,
                    friction.along(triangle, here.x, here.y, to.x, to.y),
                    to.x - here.x,
                    to.y - here.y,
                    to.z - here.z);
            if (step.cost < distances.get(corner)) {
                improve(corner, to.x - here.x, to.y - here.y, to.z - here.z, step.cost, step, source);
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
        lastSteps.read(vertex, here.arrival);
        here.leave(originOf(vertex), fan.halfEdge(0) / 3, fan.x, fan.y, fan.z, distances.get(vertex));
        int count = fan.triangles();
        here.uniform = travel.isConvex() ? friction.throughout(fan) : Double.NaN;
        if (count >= spokes.length) {
            spokes = Stream.generate(Step::new).limit(2L * count).toArray(Step[]::new);
            known = new double[spokes.length];
        }
        for (int spoke = 0; spoke < fan.spokes(); spoke++) {
            known[spoke] = distances.get(fan.neighbour(spoke));
            spokes[spoke].take(here.costs, here.uniform, fan.x(spoke), fan.y(spoke), fan.z(spoke));
        }
        for (int spoke = 0; spoke < fan.spokes(); spoke++) {
            if (here.isUniform()) {
                takeSpoke(spoke, spokes[spoke]);
            } else if (known[spoke] > here.arrival.cost) {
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
                offer(target, here.arrival.cost + straightTo(target));
            }
        }
    }

    private void leave(int vertex, int triangle) {
        lastSteps.read(vertex, here.arrival);
        here.leave(originOf(vertex), triangle, mesh.x(vertex), mesh.y(vertex), mesh.z(vertex), distances.get(vertex));
    }

    /** Walks on a triangle of the fan. */
    private void enter(int triangle) {
        here.costs = travel.isConvex() ? here.costs : travel.slopeCostsOn(fan.steepness(triangle));
    }

    private void walkBeside(int spoke, int triangle) {
        if (triangle != NONE) {
            enter(triangle);
            double factor = friction.alongEdge(
                    fan.halfEdge(triangle) / 3, here.x, here.y, here.x + fan.x(spoke), here.y + fan.y(spoke));
            takeSpoke(spoke, step.take(here.costs, factor, fan.x(spoke), fan.y(spoke), fan.z(spoke)));
        }
    }

    private void takeSpoke(int spoke, Step along) {
        if (here.arrival.cost + along.cost < known[spoke]) {
            dearestStep = Math.max(dearestStep, along.cost);
            known[spoke] = here.arrival.cost + along.cost;
            improve(
                    fan.neighbour(spoke),
                    fan.x(spoke),
                    fan.y(spoke),
                    fan.z(spoke),
                    known[spoke],
                    step.copy(along).after(here.arrival.cost),
                    here.origin);
        }
    }

    private void followLines(int vertex) {
        for (int spoke = 0; spoke <= fan.triangles(); spoke++) {
            int halfEdge = fan.edge(spoke);
            if (lines.isTrail(halfEdge)) {
                followTrail(halfEdge, fan.neighbour(spoke));
            }
            if (mesh.across(halfEdge) != NONE
                    && here.arrival.cost + lines.toll(halfEdge) < distances.get(mesh.vertexAcross(halfEdge, vertex))) {
                improve(
                        mesh.vertexAcross(halfEdge, vertex),
                        0,
                        0,
                        0,
                        here.arrival.cost + lines.toll(halfEdge),
                        here.arrival,
                        here.origin);
            }
        }
    }

    private void followTrail(int halfEdge, int end) {
        Coordinate to = mesh.vertex(end);
        double cost = here.arrival.cost + travel.alongTrail(halfEdge, new Coordinate(here.x, here.y, here.z), to);
        if (cost < distances.get(end)) {
            step.take(here.costs, lines.trailFactor(halfEdge), to.x - here.x, to.y - here.y, to.z - here.z);
            improve(end, to.x - here.x, to.y - here.y, to.z - here.z, cost, step.after(here.arrival.cost), here.origin);
        }
    }

    /** Offers the apexes of the triangles beside a spoke the ways from it. */
    private void crossFrom(int spoke) {
        int right = fan.beside(spoke, -1);
        int left = spoke + 1 < fan.spokes() ? spoke + 1 : 0;
        double east = fan.x(spoke);
        double north = fan.y(spoke);
        double up = fan.z(spoke);
        double slope = Math.min(known[spoke] - here.arrival.cost, here.arrival.along(east, north, up));
        boolean toLeft = spoke < fan.triangles() && mayImprove(left, slope - spokes[left].along(east, north, up));
        boolean toRight = right != NONE && mayImprove(right, slope - spokes[right].along(east, north, up));
        enter(Math.min(spoke, fan.triangles() - 1));
        for (int view = 0, views = toLeft || toRight ? 1 : 0; view < views; view++) {
            views = lay(fan.edge(spoke) / 3, fan.neighbour(spoke), east, north, up, view);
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
        return !here.isUniform() || here.arrival.cost + spokes[apex].cost + change < known[apex];
    }

    private int lay(int triangle, int end, double east, double north, double up, int view) {
        lastSteps.read(end, step).cost = distances.get(end);
        return edge.lay(triangle, step, originOf(end), east, north, up, view);
    }

    private void reachAcross(int laid, int apex, int triangle) {

        enter(triangle);
        double cost = edge.cross(
                fan.halfEdge(triangle) / 3,
                fan.x(laid),
                fan.y(laid),
                fan.x(apex),
                fan.y(apex),
                fan.z(apex),
                known[apex],
                here.isUniform() ? spokes[apex] : null);
        if (cost < known[apex]) {
            known[apex] = cost;
            improve(fan.neighbour(apex), fan.x(apex), fan.y(apex), fan.z(apex), cost, edge.best(), edge.origin());
        }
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
                                            FlatTriangle.length(
                                                    targets.x(0) - here.x - east, targets.y(0) - here.y - north),
                                            targets.z(0) - here.z - up)
                            : cost);
        }
    }

    /** The cost of the step to a target in a triangle of the present place, over the ground or along a trail. */
    private double straightTo(int target) {
        int triangle = targets.triangle(target);
        double run = FlatTriangle.length(targets.x(target) - here.x, targets.y(target) - here.y);
        double cost = run <= Tolerances.ON_SURFACE
                ? 0
                : friction.alongEdge(triangle, here.x, here.y, targets.x(target), targets.y(target))
                        * here.costs.cost(run, targets.z(target) - here.z);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (lines.isTrail(h)
                    && mesh.touches(h, targets.point(target))
                    && mesh.touches(h, new Coordinate(here.x, here.y))) {
                cost = Math.min(
                        cost, travel.alongTrail(h, new Coordinate(here.x, here.y, here.z), targets.point(target)));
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
                offer(target, here.arrival.cost + straightTo(target));
                for (int view = 0, views = expanded.has(end) ? 1 : 0; view < views; view++) {
                    views = lay(triangle, end, mesh.x(end) - here.x, mesh.y(end) - here.y, mesh.z(end) - here.z, view);
                    offer(
                            target,
                            edge.cross(
                                    triangle,
                                    mesh.x(end) - here.x,
                                    mesh.y(end) - here.y,
                                    targets.x(target) - here.x,
                                    targets.y(target) - here.y,
                                    targets.z(target) - here.z,
                                    atTarget(target),
                                    null));
                }
            }
        }
    }
}
