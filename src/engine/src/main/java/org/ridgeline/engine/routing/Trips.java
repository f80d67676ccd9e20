package org.ridgeline.engine.routing;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.engine.collections.IntList;

/** Trips between places on edges, on one thread. */
public final class Trips {
    private final RouteIndex index;
    private final EdgeShapes shapes;
    private final Router router;

    /** The stretches are in the order of travel; there are none if the cost is infinite. */
    public record Trip(double cost, List<Stretch> stretches) {}

    public Trips(RouteIndex index, EdgeShapes shapes) {
        this.index = index;
        this.shapes = shapes;
        router = index.router();
    }

    public Trip between(Place from, Place to) {
        Access leaving = from.leaving(index);
        Access entering = to.entering(index);
        double direct = from.directlyTo(to, index);
        double round = router.cost(leaving, entering);
        if (direct <= round) {
            return new Trip(
                    direct,
                    Double.isFinite(direct)
                            ? List.of(new Stretch(from.edge(), from.position(), to.position()))
                            : List.of());
        }
        IntList arcs = new IntList();
        int start = router.trace(arcs);
        int finish = arcs.isEmpty() ? start : index.graph.head(arcs.get(arcs.size() - 1));
        List<Stretch> stretches = new ArrayList<>();
        stretches.add(new Stretch(from.edge(), from.position(), endAt(start, from, leaving)));
        for (int i = 0; i < arcs.size(); i++) {
            stretches.add(shapes.whole(arcs.get(i)));
        }
        stretches.add(new Stretch(to.edge(), endAt(finish, to, entering), to.position()));
        return new Trip(round, stretches);
    }

    /** The position of a node on a place's edge. On a loop it is the cheaper end. */
    private double endAt(int node, Place place, Access access) {
        return node == access.first() && access.firstCost() == access.costAt(node) ? 0 : shapes.end(place.edge());
    }
}
