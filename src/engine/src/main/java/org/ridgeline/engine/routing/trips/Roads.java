package org.ridgeline.engine.routing.trips;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.network.RoadCosts;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.routing.turns.TurnGraph;

/**
 * Roads with their costs and turn rules, and an index of the graph that those make. It leads between places on the
 * roads and that graph's nodes. Threads share it.
 */
public record Roads(EdgeShapes shapes, TurnGraph turns, RoadCosts costs, RouteIndex index) {
    /**
     * The nodes between which and a place a trip runs on the place's own road.
     *
     * @param positions per node, which end of the road it is at
     */
    public record Approach(EdgePoint place, TripEnd end, double[] positions) {
        int size() {
            return positions.length;
        }

        /** The length of the part between the place and one of the nodes. */
        double metres(int number, EdgeShapes shapes) {
            return shapes.length(new EdgePart(place.edge(), positions[number], place.position()));
        }

        /** Where the road has a node. On a loop it is the cheaper end. */
        double positionOf(int node) {
            int best = Graph.NONE;
            for (int i = 0; i < positions.length; i++) {
                best = end.nodes()[i] == node && (best == Graph.NONE || end.costs()[i] < end.costs()[best]) ? i : best;
            }
            return positions[best];
        }
    }

    /** With other costs, and no new preparation. */
    public Roads with(RoadCosts changed) {
        return new Roads(shapes, turns, changed, index.withCosts(turns.costs(changed.totals())));
    }

    public Roads with(RouteIndex other) {
        return new Roads(shapes, turns, costs, other);
    }

    public Graph graph() {
        return turns.graph();
    }

    /** How a trip leaves a place, or else comes to it. One at a junction has no turn to make there. */
    public Approach approach(EdgePoint place, boolean leaving) {
        int edge = place.edge();
        int each = leaving ? 1 : turns.copyCount(edge);
        Approach approach =
                new Approach(place, new TripEnd(new int[2 * each], new double[2 * each]), new double[2 * each]);
        for (int side = 0; side < 2; side++) {
            double position = side * shapes.end(edge);
            boolean isAtJunction = position == place.position();
            int inwards = 2 * edge + side;
            double cost = costs.of(leaving ? inwards ^ 1 : inwards, position, place.position());

            for (int number = 0, i = side * each; number < each; number++, i++) {
                int arc = turns.copy(inwards, number);
                approach.end.nodes()[i] = leaving && !isAtJunction ? turns.nodeAfter(inwards ^ 1) : graph().tail(arc);
                approach.end.costs()[i] = leaving || isAtJunction ? cost : cost + turns.turnCost(arc);

                approach.positions[i] = position;
            }
        }
        return approach;
    }

    public TripEnd end(EdgePoint place, boolean leaving) {
        return approach(place, leaving).end;
    }

    /** The cheapest part that leads from one terminal to another on a road that they share; null if they share none. */
    @Nullable
    EdgePart directly(Terminal from, Terminal to) {
        EdgePart best = null;
        for (EdgePart one : from.parts()) {
            for (EdgePart other : to.partsOn(one.edge())) {
                double start = Math.min(one.to(), Math.max(one.from(), other.from()));
                EdgePart part = new EdgePart(one.edge(), start, Math.min(other.to(), Math.max(other.from(), start)));
                best = best == null || costs.of(part) < costs.of(best) ? part : best;
            }
        }
        return best;
    }
}
