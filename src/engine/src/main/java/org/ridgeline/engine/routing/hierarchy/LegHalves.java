package org.ridgeline.engine.routing.hierarchy;

import static org.ridgeline.engine.routing.network.Graph.NONE;

import java.util.concurrent.atomic.AtomicLongArray;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;

/**
 * What each leg stands for: an arc, or two lower legs. That is looked for when a path first uses the leg, and kept, so new
 * costs do not pay for the many legs that no path will use. Threads share it, and all would find the same.
 */
final class LegHalves {
    private static final long UNKNOWN = 0;

    private final Hierarchy hierarchy;
    private final double[] costs;
    private final double[] legCosts;

    /** Per leg, the first half or {@code NONE} in the high bits, and the second half or the arc in the low ones. */
    private final AtomicLongArray found;

    LegHalves(Hierarchy hierarchy, double[] costs, double[] legCosts) {
        this.hierarchy = hierarchy;
        this.costs = costs;
        this.legCosts = legCosts;
        found = new AtomicLongArray(legCosts.length);
    }

    /** Empties a stack of legs, and adds their arcs in that order. */
    void unpack(IntList pending, IntList arcs) {
        while (!pending.isEmpty()) {
            long halves = halvesOf(pending.pop());
            for (; halves >= 0; halves = halvesOf((int) (halves >> Integer.SIZE))) {
                pending.add((int) halves);
            }
            arcs.add((int) halves);
        }
    }

    private long halvesOf(int leg) {
        long halves = found.getOpaque(leg);
        if (halves == UNKNOWN) {
            halves = search(leg);
            found.setOpaque(leg, halves);
        }
        return halves;
    }

    private long search(int leg) {
        Graph graph = hierarchy.graph;
        int lower = hierarchy.lowers[leg / 2];
        int node = hierarchy.nodes[lower];
        for (int i = graph.firstOut[node]; i < graph.firstOut[node + 1]; i++) {
            int arc = graph.arcs[i] ^ (leg & 1);
            if (hierarchy.legs[arc] == leg && costs[arc] == legCosts[leg]) {
                return pair(NONE, arc);
            }
        }
        int upper = hierarchy.uppers[leg / 2];
        Incidence below = hierarchy.fromBelow;
        for (int i = below.start(lower); i < below.end(lower); i++) {
            int near = below.item(i);
            int far = hierarchy.link(hierarchy.lowers[near], upper);
            if (far >= 0) {
                int first = 2 * (leg % 2 == 0 ? near : far) + 1;
                int second = 2 * (leg % 2 == 0 ? far : near);
                if (legCosts[first] + legCosts[second] == legCosts[leg]) {
                    return pair(first, second);
                }
            }
        }
        throw new IllegalStateException("Nothing costs what leg " + leg + " does");
    }

    private static long pair(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }
}
