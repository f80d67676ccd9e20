package org.ridgeline.engine.routing.search;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;

/** Trips between places on edges, on one thread. */
public final class Trips {
    private final RouteIndex index;
    private final EdgeShapes shapes;
    private final Router router;

    /** The parts are in the order of travel; there are none if the cost is infinite. */
    public record Trip(double cost, List<EdgePart> parts) {}

    public Trips(RouteIndex index, EdgeShapes shapes) {
        this.index = index;
        this.shapes = shapes;
        router = index.router();
    }

    public Trip between(EdgePoint from, EdgePoint to) {
        TripEnd leaving = index.leaving(from);
        TripEnd entering = index.entering(to);
        double direct = index.alongEdge(from, to);
        double round = router.cost(leaving, entering);
        if (direct <= round) {
            return new Trip(
                    direct,
                    Double.isFinite(direct)
                            ? List.of(new EdgePart(from.edge(), from.position(), to.position()))
                            : List.of());
        }
        IntList arcs = new IntList();
        int start = router.trace(arcs);
        int finish = arcs.isEmpty() ? start : index.graph.head(arcs.get(arcs.size() - 1));
        List<EdgePart> parts = new ArrayList<>();
        parts.add(new EdgePart(from.edge(), from.position(), endAt(start, from, leaving)));
        for (int i = 0; i < arcs.size(); i++) {
            parts.add(shapes.whole(arcs.get(i)));
        }
        parts.add(new EdgePart(to.edge(), endAt(finish, to, entering), to.position()));
        return new Trip(round, parts);
    }

    /** The position of a node on a place's edge. On a loop it is the cheaper end. */
    private double endAt(int node, EdgePoint place, TripEnd tripEnd) {
        return node == tripEnd.first() && tripEnd.firstCost() == tripEnd.costAt(node) ? 0 : shapes.end(place.edge());
    }
}
