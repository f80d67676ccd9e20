package org.ridgeline.engine.routing.trips;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ridgeline.engine.routing.network.EdgePart;

/** Finds, among some terminals, those that share a road with another. A trip between them may pass no node. */
final class TerminalsByRoad {
    private final BitSet roads = new BitSet();
    private final Map<Integer, Set<Integer>> numbers = new HashMap<>();

    TerminalsByRoad(List<Terminal> terminals) {
        for (int number = 0; number < terminals.size(); number++) {
            for (EdgePart part : terminals.get(number).parts()) {
                roads.set(part.edge());
                numbers.computeIfAbsent(part.edge(), edge -> new TreeSet<>()).add(number);
            }
        }
    }

    /** Their numbers, rising. */
    Set<Integer> on(int edge) {
        return roads.get(edge) ? numbers.getOrDefault(edge, Set.of()) : Set.of();
    }

    Set<Integer> beside(Terminal other) {
        if (other.parts().size() == 1) {
            return on(other.parts().get(0).edge());
        }
        Set<Integer> found = new TreeSet<>();
        other.parts().forEach(part -> found.addAll(on(part.edge())));
        return found;
    }
}
