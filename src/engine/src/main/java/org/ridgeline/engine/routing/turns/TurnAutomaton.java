package org.ridgeline.engine.routing.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Recognises turn rules in a way as it is travelled, as Aho and Corasick's automaton (1975) does words in a text. A
 * <em>state</em> is the longest end of the way so far with which some rule begins.
 */
final class TurnAutomaton {
    /** The state in which no rule has begun. */
    static final int START = 0;

    /** The trie of the rules: per prefix, the one before it, its last arc, and the cost if it is a whole rule. */
    private final LongIntMap children = new LongIntMap(1024);

    private final IntList parents = new IntList();
    private final IntList lastArcs = new IntList();
    private final DoubleList costs = new DoubleList();
    private final BitSet states = new BitSet();

    /** Per state, the longest of its proper ends that is a state too. */
    private final int[] fallbacks;

    TurnAutomaton(List<TurnRule> rules) {
        addPrefix(START, Graph.NONE);
        for (TurnRule rule : rules) {
            int prefix = START;
            for (int arc : rule.arcs()) {
                states.set(prefix);
                int child = children.get(LongIntMap.pair(prefix, arc));
                if (child == LongIntMap.ABSENT) {
                    child = addPrefix(prefix, arc);
                    children.put(LongIntMap.pair(prefix, arc), child);
                }
                prefix = child;
            }
            costs.set(prefix, Math.max(costs.get(prefix), rule.cost()));
        }
        fallbacks = new int[parents.size()];
        Arrays.fill(fallbacks, Graph.NONE);
    }

    /** All but the start. */
    int[] states() {
        return states.stream().filter(state -> state != START).toArray();
    }

    int lastArc(int state) {
        return lastArcs.get(state);
    }

    int next(int state, int arc) {
        for (int end = state; ; end = fallback(end)) {
            int child = children.get(LongIntMap.pair(end, arc));
            if (child != LongIntMap.ABSENT && states.get(child)) {
                return child;
            }
            if (end == START) {
                return START;
            }
        }
    }

    /** The cost of all rules that an arc completes. */
    double cost(int state, int arc) {
        double sum = 0;
        for (int end = state; end != START; end = fallback(end)) {
            int child = children.get(LongIntMap.pair(end, arc));
            sum += child == LongIntMap.ABSENT ? 0 : costs.get(child);
        }
        return sum;
    }

    private int fallback(int state) {
        if (fallbacks[state] == Graph.NONE) {
            int parent = parents.get(state);
            fallbacks[state] = parent == START ? START : next(fallback(parent), lastArcs.get(state));
        }
        return fallbacks[state];
    }

    private int addPrefix(int parent, int arc) {
        parents.add(parent);
        lastArcs.add(arc);
        costs.add(0);
        return parents.size() - 1;
    }
}
