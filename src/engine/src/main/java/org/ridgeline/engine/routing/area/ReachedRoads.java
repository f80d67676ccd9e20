package org.ridgeline.engine.routing.area;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.network.RoadCosts;
import org.ridgeline.engine.routing.trips.Labels;
import org.ridgeline.engine.routing.trips.NearestTree;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.engine.routing.turns.TurnGraph;

/**
 * The parts of roads that are within some costs of terminals, on one thread. One tree serves all terminals and limits.
 * A road is then entered from both of its ends, and from the terminals on it, by <em>fronts</em> that run until they
 * meet or their budget ends.
 */
public final class ReachedRoads {
    private final Roads roads;
    private final double[] limits;
    private final boolean forwards;
    private final NearestTree tree;

    private record Front(int owner, double cost) {}

    /** The limits rise. Unless it is forwards, trips run to the terminals. */
    public ReachedRoads(Roads roads, double[] limits, boolean forwards) {
        this.roads = roads;
        this.limits = limits;
        this.forwards = forwards;
        tree = new NearestTree(roads, 1, forwards, false);
    }

    /** Parts that do not overlap, in the order of their edges and along each. */
    public List<ReachedPart> of(List<Terminal> terminals) {
        tree.start(terminals);
        tree.growTo(limits[limits.length - 1]);
        Graph graph = roads.graph();
        BitSet touched = new BitSet();
        tree.reachedNodes().forEach(node -> {
            for (int i = graph.firstOut[node]; i < graph.firstOut[node + 1]; i++) {
                int arc = roads.turns().roadArc(graph.arcs[i]);
                if (arc != Graph.NONE) {
                    touched.set(arc / 2);
                }
            }
        });
        Map<Integer, List<ReachedPart>> held = new HashMap<>();
        for (int owner = 0; owner < terminals.size(); owner++) {
            for (EdgePart part : terminals.get(owner).parts()) {
                touched.set(part.edge());
                held.computeIfAbsent(part.edge(), edge -> new ArrayList<>()).add(new ReachedPart(part, owner, 0));
            }
        }
        held.values()
                .forEach(parts ->
                        parts.sort(Comparator.comparingDouble(own -> own.part().from())));
        List<ReachedPart> reached = new ArrayList<>();
        touched.stream().forEach(edge -> addRoad(edge, held.getOrDefault(edge, List.of()), reached));
        return reached;
    }

    private void addRoad(int edge, List<ReachedPart> held, List<ReachedPart> reached) {
        Front front = entering(2 * edge);
        double at = 0;
        for (ReachedPart own : held) {
            // Of terminals that overlap, the earlier along the road keeps what it has.
            if (own.part().to() > at || front.cost > 0) {
                Front home = new Front(own.owner(), 0);
                addBetween(new EdgePart(edge, at, Math.max(at, own.part().from())), front, home, reached);
                add(edge, Math.max(at, own.part().from()), own.part().to(), home, 0, reached);
                front = home;
                at = own.part().to();
            }
        }
        addBetween(new EdgePart(edge, at, roads.shapes().end(edge)), front, entering(2 * edge + 1), reached);
    }

    /** The front that enters a road at an arc's tail. In a tree towards the terminals, trips run the other way. */
    private Front entering(int roadArc) {
        Labels labels = tree.labels();
        TurnGraph turns = roads.turns();
        if (!forwards) {
            int node = turns.nodeAfter(roadArc ^ 1);
            return new Front(labels.owner(node), labels.cost(node));
        }
        Front best = new Front(Labels.NOBODY, Double.POSITIVE_INFINITY);
        for (int number = 0; number < turns.copyCount(roadArc / 2); number++) {
            int arc = turns.copy(roadArc, number);
            int node = roads.graph().tail(arc);
            double cost = labels.cost(node) + turns.turnCost(arc);
            best = cost < best.cost || cost == best.cost && labels.owner(node) < best.owner
                    ? new Front(labels.owner(node), cost)
                    : best;
        }
        return best;
    }

    /** Shares out a stretch between the front that runs up it and the one that runs down. */
    private void addBetween(EdgePart stretch, Front up, Front down, List<ReachedPart> reached) {
        int edge = stretch.edge();
        int upArc = 2 * edge + (forwards ? 0 : 1);
        RoadCosts costs = roads.costs();
        List<ReachedPart> fromAbove = new ArrayList<>();
        double low = stretch.from();
        double high = stretch.to();
        for (int band = 0; band < limits.length && low < high; band++) {
            double upTo = Math.min(high, costs.reach(upArc, stretch.from(), stretch.to(), limits[band] - up.cost));
            double downTo =
                    Math.max(low, costs.reach(upArc ^ 1, stretch.to(), stretch.from(), limits[band] - down.cost));
            if (upTo > downTo) {
                upTo = up.owner == down.owner
                        ? upTo
                        : RoadCosts.lastWhere(
                                downTo,
                                upTo,
                                at -> up.cost + costs.of(upArc, stretch.from(), at)
                                        <= down.cost + costs.of(upArc ^ 1, stretch.to(), at));
                downTo = upTo;
            }
            add(edge, low, upTo, up, band, reached);
            add(edge, downTo, high, down, band, fromAbove);
            low = Math.max(low, upTo);
            high = Math.min(high, downTo);
        }
        Collections.reverse(fromAbove);
        reached.addAll(fromAbove);
    }

    private static void add(int edge, double from, double to, Front front, int band, List<ReachedPart> reached) {
        if (to > from) {
            reached.add(new ReachedPart(new EdgePart(edge, from, to), front.owner, band));
        }
    }
}
