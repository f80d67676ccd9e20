package org.ridgeline.engine.routing.trips;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.network.StrongComponents;

/**
 * Which roads lead somewhere. A place is <em>trapped</em> if the roads that can be reached from it, or from which it can
 * be reached, are a mere fragment: shorter than a kilometre, and than a quarter of the largest strong component.
 */
public final class Connectivity {
    private static final double LONGEST_FRAGMENT = 1000;
    private static final double LARGEST_SHARE = 0.25;

    private final Roads roads;
    private final Graph graph;
    private final double[] costs;
    private final double fragment;

    /** Per node, its strong component; and per component, the length of its roads. */
    private final int[] components;

    private final double[] lengths;

    /** The nodes that lead to a component that is no fragment, and those that one leads to. */
    private final BitSet leadOut;

    private final BitSet leadIn;

    public Connectivity(Roads roads) {
        this.roads = roads;
        graph = roads.graph();
        costs = roads.index().costs();
        components = StrongComponents.of(graph, costs);
        lengths = new double[components.length];
        for (int road = 0; road < roads.shapes().edgeCount(); road++) {
            int component = componentOf(road);
            if (component != Graph.NONE) {
                lengths[component] += roads.shapes().length(road);
            }
        }
        fragment = Math.min(
                LONGEST_FRAGMENT, LARGEST_SHARE * Arrays.stream(lengths).max().orElse(0));
        leadOut = joinedToNetworks(1);
        leadIn = joinedToNetworks(0);
    }

    /** The longest strong component so far within which a road can be travelled, or none. */
    int componentOf(int road) {
        int best = Graph.NONE;
        for (int number = 0; number < 2 * roads.turns().copyCount(road); number++) {
            int arc = roads.turns().copy(2 * road + number % 2, number / 2);
            int component = components[graph.tail(arc)];
            if (Double.isFinite(costs[arc])
                    && component == components[graph.head(arc)]
                    && (best == Graph.NONE || lengths[component] > lengths[best])) {
                best = component;
            }
        }
        return best;
    }

    double lengthOf(int component) {
        return component == Graph.NONE ? 0 : lengths[component];
    }

    /** Whether trips that leave a place, or else come to it, are confined to a fragment. */
    public boolean isTrapped(EdgePoint place, boolean leaving) {
        Roads.Approach approach = roads.approach(place, leaving);
        IntList open = new IntList();
        double length = 0;
        for (int i = 0; i < approach.size(); i++) {
            if (Double.isFinite(approach.end().costs()[i])) {
                if ((leaving ? leadOut : leadIn).get(approach.end().nodes()[i])) {
                    return false;
                }
                open.add(approach.end().nodes()[i]);
                length = Math.max(length, approach.metres(i, roads.shapes()));
            }
        }
        // The search is short, as it ends with the length of a fragment.
        Set<Integer> seenNodes = new HashSet<>();
        Set<Integer> seenRoads = new HashSet<>(Set.of(place.edge()));
        while (!open.isEmpty() && length < fragment) {
            int node = open.pop();
            for (int i = seenNodes.add(node) ? graph.firstOut[node] : Integer.MAX_VALUE;
                    i < graph.firstOut[node + 1];
                    i++) {
                int arc = leaving ? graph.arcs[i] : graph.arcs[i] ^ 1;
                if (Double.isFinite(costs[arc])) {
                    int road = roads.turns().roadArc(arc) / 2;
                    length += seenRoads.add(road) ? roads.shapes().length(road) : 0;
                    open.add(graph.heads[i]);
                }
            }
        }
        return length < fragment;
    }

    /** Floods from the components that are no fragments, along the arcs or, for a reversal of 1, against them. */
    private BitSet joinedToNetworks(int reversal) {
        BitSet joined = new BitSet();
        IntList open = new IntList();
        for (int node = 0; node < components.length; node++) {
            if (lengths[components[node]] >= fragment) {
                joined.set(node);
                open.add(node);
            }
        }
        while (!open.isEmpty()) {
            int node = open.pop();
            for (int i = graph.firstOut[node]; i < graph.firstOut[node + 1]; i++) {
                if (!joined.get(graph.heads[i]) && Double.isFinite(costs[graph.arcs[i] ^ reversal])) {
                    joined.set(graph.heads[i]);
                    open.add(graph.heads[i]);
                }
            }
        }
        return joined;
    }
}
