package org.ridgeline.engine.geodesic.steiner;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Draws a path's steep legs as zigzags at the best slope, each inside its triangle, and adds up what the line costs.
 * A tooth that does not fit is halved. Only at a summit or in a pit, which no gentle leg can reach, does the halving
 * end in a straight leg, of at most {@link Tolerances#SHORTEST_LEG}.
 */
final class Switchbacks {
    /** Steep legs keep this share of an edge from its ends, where no tooth would fit. */
    static final double CLEARANCE = 0.003;

    /** A tooth that strays onto dearer ground is halved, unless it adds less than this share of its leg's price. A shorter one may add more of its own. */
    private static final double STRAYING = 0.002;

    private static final int TERRACE_HALVINGS = 1;

    private final WalkableMesh mesh;
    private final TravelCost travel;
    private final List<Coordinate> points = new ArrayList<>();
    private double cost;

    /** Which way the last leg slanted across the slope: 1 or -1. */
    private int slant = 1;

    private Switchbacks(WalkableMesh mesh, TravelCost travel) {
        this.mesh = mesh;
        this.travel = travel;
    }

    static CostPath draw(WalkableMesh mesh, TravelCost travel, List<PathPoint> path) {
        Switchbacks drawing = new Switchbacks(mesh, travel);
        PathPoint[] stops = path.toArray(PathPoint[]::new);
        drawing.clearVertices(stops);
        List<PathPoint> legs = VertexRamps.addTo(List.of(stops), mesh, travel);
        drawing.points.add(legs.get(0).at());
        legs.stream().skip(1).forEach(stop -> drawing.goTo(stop));
        return CostPath.along(Front.lineThrough(drawing.points)).costing(drawing.cost);
    }

    /** Moving a stop may make the leg before it steep, so that is looked at again. */
    private void clearVertices(PathPoint[] stops) {
        for (int i = 1; i < stops.length; i++) {
            if (stops[i - 1].at().distance(stops[i].at()) > Tolerances.ON_SURFACE
                    && travel.needsZigzag(stops[i - 1].at(), stops[i].at())) {
                clear(stops, i);
                i = clear(stops, i - 1) ? i - 2 : i;
            }
        }
    }

    private boolean clear(PathPoint[] stops, int i) {
        double share = Math.max(CLEARANCE, Math.min(1 - CLEARANCE, stops[i].share()));
        if (stops[i].isEnd() || share == stops[i].share()) {
            return false;
        }
        PathPoint moved = stops[i].slidTo(mesh, share);
        boolean passable = Double.isFinite(travel.price(moved.triangle(), stops[i - 1].at(), moved.at())
                + travel.price(stops[i + 1].triangle(), moved.at(), stops[i + 1].at()));
        stops[i] = passable ? moved : stops[i];
        return passable;
    }

    private void goTo(PathPoint stop) {
        goTo(
                stop.at(),
                stop.triangle(),
                STRAYING * travel.price(stop.triangle(), points.get(points.size() - 1), stop.at()));
    }

    private void goTo(Coordinate to, int triangle, double allowance) {
        Coordinate from = points.get(points.size() - 1);
        if (from.distance(to) < Tolerances.SHORTEST_LEG || !travel.needsZigzag(from, to)) {
            goGently(to, triangle, TERRACE_HALVINGS);
            return;
        }
        for (int first : new int[] {slant, -slant}) {
            Coordinate turn = turn(from, to, triangle, first);
            if (isInside(turn, triangle)
                    && travel.cost(triangle, from, turn) + travel.cost(triangle, turn, to)
                            <= travel.price(triangle, from, to) + allowance) {
                add(turn, triangle);
                add(to, triangle);
                slant = -first;
                return;
            }
        }
        goTo(Shapes.between(from, to, 0.5), triangle, allowance / Math.sqrt(2));
        goTo(to, triangle, allowance / Math.sqrt(2));
    }

    /** A descent that is too gentle for the model's bonus earns it on a part of the way, and runs more level for the rest. */
    private void goGently(Coordinate to, int triangle, int halvings) {
        Coordinate from = points.get(points.size() - 1);
        Coordinate ramp =
                from.distance(to) < Tolerances.SHORTEST_LEG ? null : travel.rampFor(gradient(triangle), from, to);
        if (ramp == null) {
            add(to, triangle);
            return;
        }
        Coordinate first = new Coordinate(from.x + ramp.x, from.y + ramp.y, from.getZ() + ramp.getZ());
        Coordinate last = new Coordinate(to.x - ramp.x, to.y - ramp.y, to.getZ() - ramp.getZ());
        for (Coordinate turn : List.of(first, last)) {
            if (isInside(turn, triangle)
                    && travel.cost(triangle, from, turn) + travel.cost(triangle, turn, to)
                            < travel.cost(triangle, from, to)) {
                add(turn, triangle);
                add(to, triangle);
                return;
            }
        }
        if (halvings == 0) {
            add(to, triangle);
        } else {
            goGently(Shapes.between(from, to, 0.5), triangle, halvings - 1);
            goGently(to, triangle, halvings - 1);
        }
    }

    private Coordinate gradient(int triangle) {
        return Triangles.gradient(
                mesh.vertex(mesh.corner(3 * triangle)),
                mesh.vertex(mesh.corner(3 * triangle + 1)),
                mesh.vertex(mesh.corner(3 * triangle + 2)));
    }

    /** The tip of the tooth between two points whose first leg slants one way. */
    private Coordinate turn(Coordinate from, Coordinate to, int triangle, int way) {
        Coordinate gradient = gradient(triangle);
        double rise = to.getZ() - from.getZ();
        double slope = travel.bestSlopeFor(rise);
        double steepness = Math.copySign(FlatTriangle.length(gradient.x, gradient.y), rise);
        double fallX = gradient.x / steepness;
        double fallY = gradient.y / steepness;
        double cos = slope / Math.abs(steepness);
        double sin = way * Math.sqrt(1 - cos * cos);
        double leg = (Math.abs(rise) / slope + Predicates.cross(fallX, fallY, to.x - from.x, to.y - from.y) / sin) / 2;
        return new Coordinate(
                from.x + leg * (cos * fallX - sin * fallY),
                from.y + leg * (cos * fallY + sin * fallX),
                from.getZ() + leg * Math.copySign(slope, rise));
    }

    private boolean isInside(Coordinate point, int triangle) {
        return Double.isFinite(point.x + point.y) && mesh.exitToward(triangle, point.x, point.y) == HalfEdges.NONE;
    }

    private void add(Coordinate to, int triangle) {
        Coordinate from = points.get(points.size() - 1);
        if (!from.equals2D(to)) {
            cost += travel.cost(triangle, from, to);
        }
        points.add(to);
    }
}
