package org.ridgeline.engine.geodesic.cost;

import static org.ridgeline.engine.geodesic.cost.EvenWalks.isEven;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;

/** The costs along an edge from a {@link Departure}, as the momenta and sources of its ends suggest, and the ways on from it. */
final class LaidEdge {
    /** Where friction on an edge is this many times that of the step from it, the edge may lead through a wall. */
    private static final double WALL = 2;

    private final Departure here;
    private final MeshPoints sources;
    private final TravelCost travel;
    private final Friction friction;
    private final EvenWalks even;
    private final EdgeCrossing crossing;

    /** The sources from which its two halves are reached. */
    private int nearOrigin;

    private int farOrigin;

    LaidEdge(Departure here, MeshPoints sources, TravelCost travel, EvenWalks even) {
        this.here = here;
        this.sources = sources;
        this.travel = travel;
        this.even = even;
        friction = travel.friction();
        crossing = new EdgeCrossing(travel.slopeCosts());
    }

    /**
     * Lays out the edge to an expanded neighbour, given the last step to that, and returns how many views of it there are. Where the fronts of two
     * sources meet on it there are two, each with one front's cost carried on to the other end.
     */
    int lay(int triangle, Step end, int endOrigin, double east, double north, double up, int view) {
        double atStart = here.arrival.cost;
        double atEnd = end.cost;
        double startSlope = here.arrival.along(east, north, up);
        double endSlope = end.along(east, north, up);
        if ((friction != Friction.NONE || !travel.isConvex()) && startSlope < endSlope) {
            // A momentum from dearer ground would make the edge sag by more than walking along it costs.
            double factor = here.isUniform()
                    ? here.uniform
                    : friction.alongEdge(triangle, here.x, here.y, here.x + east, here.y + north);
            double run = FlatTriangle.length(east, north);
            startSlope = Math.max(startSlope, -factor * here.costs.cost(run, -up));
            endSlope = Math.min(endSlope, factor * here.costs.cost(run, up));
        }
        double floor = Math.min(Math.min(here.arrival.floor, end.floor), Math.min(atStart, atEnd));
        nearOrigin = here.origin;
        farOrigin = endOrigin;
        double evenAtEnd = farOrigin != here.origin || EvenWalks.isNearlyEven(atStart, here.evenCost)
                ? even.costTo(farOrigin, here.x + east, here.y + north, here.z + up)
                : Double.NaN;
        boolean isEven = isEven(atStart, here.evenCost) && isEven(atEnd, evenAtEnd);
        boolean meet =
                farOrigin != here.origin && (isEven || startSlope > atEnd - atStart && endSlope < atEnd - atStart);
        if (!meet) {
            // Where only one end is even, the other is likely to improve yet, and its momentum would make too deep a
            // sag.
            boolean sags = isEven(atStart, here.evenCost) == isEven(atEnd, evenAtEnd);
            crossing.layEdge(east, north, up, atStart, atEnd, sags ? startSlope : 0, sags ? endSlope : 0, floor);
            if (isEven) {
                even.shape(crossing, here.origin, here.x, here.y, here.z, here.evenCost, evenAtEnd);
            }
            return 1;
        }
        nearOrigin = view == 0 ? here.origin : farOrigin;
        farOrigin = nearOrigin;
        double from = even.costTo(nearOrigin, here.x, here.y, here.z);
        double to = even.costTo(nearOrigin, here.x + east, here.y + north, here.z + up);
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
            even.shape(crossing, nearOrigin, here.x, here.y, here.z, from, to);
        }
        return 2;
    }

    /** The cost to an offset by way of the edge that is laid, if that is below a bound; else infinite. */
    double cross(
            int triangle,
            double edgeX,
            double edgeY,
            double east,
            double north,
            double up,
            double below,
            @Nullable Step spoke) {

        double factor = here.isUniform()
                ? here.uniform
                : friction.along(triangle, here.x + edgeX / 2, here.y + edgeY / 2, here.x + east, here.y + north);
        if (!(factor < Double.POSITIVE_INFINITY)
                || !crossing.improves(here.costs, factor, east, north, up, below, spoke)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = crossing.best.cost;
        if (friction != Friction.NONE && !here.isUniform()) {
            double actual = friction.along(
                    triangle,
                    here.x + crossing.share * edgeX,
                    here.y + crossing.share * edgeY,
                    here.x + east,
                    here.y + north);
            double before = crossing.before;
            boolean mayBeWalled =
                    friction.alongEdge(triangle, here.x, here.y, here.x + edgeX, here.y + edgeY) > WALL * actual;
            cost = mayBeWalled ? Double.POSITIVE_INFINITY : before + (cost - before) * actual / factor;
        }
        // An estimated sag must not lead below what any walk costs, or vertices would improve each other for ever.
        int source = origin();
        return Math.max(
                cost,
                travel.lowerBound(
                        FlatTriangle.length(here.x + east - sources.x(source), here.y + north - sources.y(source)),
                        here.z + up - sources.z(source)));
    }

    /** The source of the way that was found last. */
    int origin() {
        return crossing.share < 0.5 ? nearOrigin : farOrigin;
    }

    /** Its last step. */
    Step best() {
        return crossing.best;
    }
}
