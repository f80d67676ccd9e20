package org.ridgeline.engine.routing.trips;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.search.Router;

/** The cheapest ways between terminals, on one thread. */
public final class Trips {
    private static final Trip NONE = new Trip(Double.POSITIVE_INFINITY, List.of());

    private final Roads roads;
    private final Router router;

    /** The parts are in the order of travel; there are none if the cost is infinite. */
    public record Trip(double cost, List<EdgePart> parts) {
        public double length(EdgeShapes shapes) {
            return parts.stream().mapToDouble(shapes::length).sum();
        }
    }

    public Trips(Roads roads) {
        this.roads = roads;
        router = roads.index().router();
    }

    public Trip between(Terminal from, Terminal to) {
        EdgePart direct = roads.directly(from, to);
        double cost = direct == null ? Double.POSITIVE_INFINITY : roads.costs().of(direct);
        Trip best = direct != null && Double.isFinite(cost) ? new Trip(cost, List.of(direct)) : NONE;
        for (EdgePoint start : from.gates()) {
            Roads.Approach leaving = roads.approach(start, true);
            for (EdgePoint finish : to.gates()) {
                Roads.Approach entering = roads.approach(finish, false);
                double round = best.cost == 0 ? 0 : router.cost(leaving.end(), entering.end());
                if (round < best.cost) {
                    best = new Trip(round, trace(leaving, entering));
                }
            }
        }
        return best;
    }

    private List<EdgePart> trace(Roads.Approach leaving, Roads.Approach entering) {
        EdgePoint from = leaving.place();
        EdgePoint to = entering.place();
        IntList arcs = new IntList();
        int first = router.trace(arcs);

        int last = arcs.isEmpty() ? first : roads.graph().head(arcs.get(arcs.size() - 1));
        List<EdgePart> parts = new ArrayList<>(arcs.size() + 2);
        parts.add(new EdgePart(from.edge(), from.position(), leaving.positionOf(first)));
        for (int i = 0; i < arcs.size(); i++) {
            parts.add(roads.shapes().whole(roads.turns().roadArc(arcs.get(i))));
        }
        parts.add(new EdgePart(to.edge(), entering.positionOf(last), to.position()));
        return parts;
    }
}
