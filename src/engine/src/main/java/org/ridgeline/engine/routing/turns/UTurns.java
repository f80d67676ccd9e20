package org.ridgeline.engine.routing.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.search.SearchTree;

/**
 * Rules that give every U-turn a cost, at just the nodes where that can matter. A cheapest way goes somewhere and comes
 * back only to get round another rule, and could then turn at the first node after that rule's own. Once it has gone so
 * far beyond that node that the trip there and back costs more than a U-turn, even a free one gains it nothing.
 */
final class UTurns {
    private UTurns() {}

    /** Those that are not among some rules already. */
    static List<TurnRule> around(List<TurnRule> rules, Graph roads, double[] costs, double cost) {
        if (cost == 0 || rules.isEmpty()) {
            return List.of();
        }
        double[] bothWays = new double[costs.length];
        Arrays.setAll(bothWays, arc -> costs[arc] + costs[arc ^ 1]);
        SearchTree tree = new SearchTree(roads, bothWays, true);
        BitSet priced = new BitSet();
        for (TurnRule rule : rules) {
            int[] arcs = rule.arcs();
            if (arcs.length == 2 && arcs[1] == (arcs[0] ^ 1)) {
                priced.set(arcs[0]);
            }
            for (int step = 1; step < arcs.length; step++) {
                int node = roads.tail(arcs[step]);
                tree.addRoot(node);
                IntStream.range(roads.firstOut[node], roads.firstOut[node + 1])
                        .filter(i -> Double.isFinite(bothWays[roads.arcs[i]]))
                        .forEach(i -> tree.addRoot(roads.heads[i]));
            }
        }
        tree.growTo(Math.nextUp(cost));
        return IntStream.range(0, costs.length)
                .filter(arc -> tree.distances[roads.head(arc)] <= cost && Double.isFinite(bothWays[arc]) && !priced.get(arc))
                .mapToObj(arc -> new TurnRule(new int[] {arc, arc ^ 1}, cost))
                .toList();
    }
}
