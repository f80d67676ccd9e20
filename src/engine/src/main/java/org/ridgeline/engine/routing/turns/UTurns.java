package org.ridgeline.engine.routing.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Rules that give every U-turn a cost, on just the arcs where that can matter. A cheapest way goes somewhere and comes
 * back only to get round another rule, and could then turn at the end of its first arc. Once it has gone so far beyond
 * that arc that the trip there and back costs more than a U-turn, even a free one gains it nothing.
 */
final class UTurns {
    private final Graph roads;
    private final double[] costs;
    private final double uTurn;

    /** Per arc, the least cost of going on to its end and back, after the first arc of such a detour. */
    private final double[] beyond;

    private final IndexedHeap heap = new IndexedHeap();

    private UTurns(Graph roads, double[] costs, double uTurn) {
        this.roads = roads;
        this.costs = costs;
        this.uTurn = uTurn;
        beyond = new double[costs.length];
        Arrays.fill(beyond, Double.POSITIVE_INFINITY);
    }

    /** Those that are not among some rules already. */
    static List<TurnRule> around(List<TurnRule> rules, Graph roads, double[] costs, double uTurn) {
        if (uTurn == 0) {
            return List.of();
        }
        UTurns detours = new UTurns(roads, costs, uTurn);
        BitSet priced = new BitSet();
        for (TurnRule rule : rules) {
            int[] arcs = rule.arcs();
            if (arcs.length == 2 && arcs[1] == (arcs[0] ^ 1)) {
                priced.set(arcs[0]);
            }
            for (int step = 1; step < arcs.length; step++) {
                detours.startBetween(arcs[step - 1], arcs[step], arcs.length > 2);
            }
        }
        detours.spread();
        return IntStream.range(0, costs.length)
                .filter(arc -> detours.beyond[arc] <= uTurn && !priced.get(arc))
                .mapToObj(arc -> new TurnRule(new int[] {arc, arc ^ 1}, uTurn))
                .toList();
    }

    /** A rule of two arcs is got round only by a third road. A longer one is also shaken off by turning twice on its own. */
    private void startBetween(int in, int out, boolean isLong) {
        int node = roads.head(in);
        for (int i = roads.firstOut[node]; i < roads.firstOut[node + 1]; i++) {
            int arc = roads.arcs[i];
            if (isLong || arc != out && arc != (in ^ 1)) {
                reach(arc, 0);
            }
            if (isLong) {
                reach(arc ^ 1, 0);
            }
        }
    }

    private void spread() {
        while (!heap.isEmpty()) {
            int last = heap.pop();
            int node = roads.head(last);
            for (int i = roads.firstOut[node]; i < roads.firstOut[node + 1]; i++) {
                if (roads.arcs[i] != (last ^ 1)) {
                    reach(roads.arcs[i], beyond[last] + bothWays(roads.arcs[i]));
                }
            }
        }
    }

    private void reach(int arc, double cost) {
        if (cost <= uTurn && cost < beyond[arc] && Double.isFinite(bothWays(arc))) {
            beyond[arc] = cost;
            heap.put(arc, cost);
        }
    }

    private double bothWays(int arc) {
        return costs[arc] + costs[arc ^ 1];
    }
}
