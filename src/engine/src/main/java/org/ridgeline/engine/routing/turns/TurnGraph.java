package org.ridgeline.engine.routing.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * A graph whose plain paths are the ways on some roads that keep to turn rules, at the same costs. Only junctions with
 * rules grow. Each has a node for every state of a {@link TurnAutomaton} in which it can be reached, beside its own.
 *
 * <p>A road has a <em>copy</em> for each pair of nodes at its two junctions. An arc of a copy is live if travelling the
 * road leads from its tail's state to its head's, and else is closed. The first edges are the roads themselves. Closed
 * edges also tie a junction's nodes to each other, so all the nodes at both ends of a road are neighbours, as a
 * {@code TripEnd} needs.
 */
public final class TurnGraph {
    private static final String FIRST_COPY = "firstCopy";

    private final Graph graph;
    private final int roadCount;

    /** Per road, the edge at which its further copies begin, and then their end. Empty if there are no rules. */
    private final int[] firstCopy;

    /** Per arc, what it costs to turn on to it. Empty if there are no rules. */
    private final double[] turnCosts;

    /** Per edge after the roads, the road that it copies, or none. */
    private final int[] copied;

    private TurnGraph(Graph graph, int[] firstCopy, double[] turnCosts) {
        this.graph = graph;
        this.firstCopy = firstCopy;
        this.turnCosts = turnCosts;
        roadCount = firstCopy.length == 0 ? graph.edgeCount() : firstCopy.length - 1;
        copied = new int[graph.edgeCount() - roadCount];
        Arrays.fill(copied, Graph.NONE);
        for (int road = 0; road + 1 < firstCopy.length; road++) {
            Arrays.fill(copied, firstCopy[road] - roadCount, firstCopy[road + 1] - roadCount, road);
        }
    }

    /** Roads on which every turn is free. */
    public static TurnGraph of(Graph roads) {
        return new TurnGraph(roads, new int[0], new double[0]);
    }

    /**
     * Roads with some rules.
     *
     * @param costs per arc of the roads
     * @param uTurn the cost of going back along the road that one came by, where no rule gives another
     */
    public static TurnGraph of(Graph roads, double[] costs, List<TurnRule> rules, double uTurn) {
        if (rules.isEmpty()) {
            return of(roads);
        }
        List<TurnRule> all = new ArrayList<>(rules);
        all.addAll(UTurns.around(rules, roads, costs, uTurn));
        return new Expansion(roads, new TurnAutomaton(all)).build();
    }

    public static TurnGraph read(SectionFile file) {
        Graph graph = Graph.read(file);
        return file.has(FIRST_COPY)
                ? new TurnGraph(graph, file.ints(FIRST_COPY), file.doubles("turnCosts"))
                : of(graph);
    }

    public void write(SectionWriter file) {
        graph.write(file);
        file.put(FIRST_COPY, firstCopy).put("turnCosts", turnCosts);
    }

    public Graph graph() {
        return graph;
    }

    public int copyCount(int road) {
        return firstCopy.length == 0 ? 1 : 1 + firstCopy[road + 1] - firstCopy[road];
    }

    /** One of the arcs that copy a road's. The first is that itself. */
    public int copy(int roadArc, int number) {
        return number == 0 ? roadArc : 2 * (firstCopy[roadArc / 2] + number - 1) + roadArc % 2;
    }

    /** The road's arc that an arc copies; none for a tie. */
    public int roadArc(int arc) {
        if (arc < 2 * roadCount) {
            return arc;
        }
        int road = copied[arc / 2 - roadCount];
        return road == Graph.NONE ? road : 2 * road + arc % 2;
    }

    /** Infinite if the arc is not live, or the turn on to it is banned. */
    public double turnCost(int arc) {
        return turnCosts.length == 0 ? 0 : turnCosts[arc];
    }

    /** The node at which a trip arrives that starts on a road's arc. */
    public int nodeAfter(int roadArc) {
        int arc = roadArc;
        for (int number = 1; graph.tail(arc) != graph.tail(roadArc) || Double.isInfinite(turnCost(arc)); number++) {
            arc = copy(roadArc, number);
        }
        return graph.head(arc);
    }

    /** The cost of each arc, given those of the roads'. */
    public double[] costs(double[] roadCosts) {
        if (turnCosts.length == 0) {
            return roadCosts;
        }
        double[] costs = new double[turnCosts.length];
        Arrays.setAll(
                costs,
                arc -> Double.isInfinite(turnCosts[arc]) ? turnCosts[arc] : turnCosts[arc] + roadCosts[roadArc(arc)]);
        return costs;
    }

    /** Lays out the nodes and edges. */
    private static final class Expansion {
        /** An edge, with its costs, takes at least this while the graph is built. */
        private static final double BYTES_PER_COPY = 100;

        private final Graph roads;
        private final TurnAutomaton automaton;

        /** Per node, its state and its junction. */
        private final int[] states;

        private final int[] junctions;
        private final Incidence nodesAt;
        private final IntList ends = new IntList();
        private final DoubleList turnCosts = new DoubleList();

        Expansion(Graph roads, TurnAutomaton automaton) {
            this.roads = roads;
            this.automaton = automaton;
            states = IntStream.concat(
                            IntStream.range(0, roads.nodeCount()).map(node -> TurnAutomaton.START),
                            Arrays.stream(automaton.states()))
                    .toArray();
            junctions = new int[states.length];
            Arrays.setAll(
                    junctions, node -> node < roads.nodeCount() ? node : roads.head(automaton.lastArc(states[node])));
            nodesAt = Incidence.uniform(junctions, 1).inverse(roads.nodeCount());
        }

        TurnGraph build() {
            checkRoom();
            for (int road = 0; road < roads.edgeCount(); road++) {
                addCopy(road, roads.tail(2 * road), roads.head(2 * road));
            }
            int[] firstCopy = new int[roads.edgeCount() + 1];
            for (int road = 0; road < roads.edgeCount(); road++) {
                firstCopy[road] = ends.size() / 2;
                for (int tail : nodesAt.list(roads.tail(2 * road))) {
                    for (int head : nodesAt.list(roads.head(2 * road))) {
                        if (Math.max(tail, head) >= roads.nodeCount()) {
                            addCopy(road, tail, head);
                        }
                    }
                }
            }
            firstCopy[roads.edgeCount()] = ends.size() / 2;
            for (int node = roads.nodeCount(); node < states.length; node++) {
                for (int i = nodesAt.start(junctions[node]); nodesAt.item(i) < node; i++) {
                    ends.add(nodesAt.item(i), node);
                    turnCosts.add(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
                }
            }
            return new TurnGraph(
                    new Graph(ofJunctions(roads.x), ofJunctions(roads.y), ends.toArray()),
                    firstCopy,
                    turnCosts.toArray());
        }

        private void checkRoom() {
            double copies = IntStream.range(0, roads.edgeCount())
                    .mapToDouble(road -> (double) countAt(roads.tail(2 * road)) * countAt(roads.head(2 * road)))
                    .sum();
            if (copies * BYTES_PER_COPY > Runtime.getRuntime().maxMemory()) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "The turn rules make %,.0f edges of the roads, which do not fit in the %d MB that Java may use. Give it more, or fewer `turns`, or a lower `uTurnCost`.",
                        copies,
                        Runtime.getRuntime().maxMemory() >> 20));
            }
        }

        private int countAt(int junction) {
            return nodesAt.end(junction) - nodesAt.start(junction);
        }

        private void addCopy(int road, int tail, int head) {
            ends.add(tail, head);
            turnCosts.add(turnCost(tail, 2 * road, head), turnCost(head, 2 * road + 1, tail));
        }

        private double turnCost(int from, int arc, int to) {
            return automaton.next(states[from], arc) == states[to]
                    ? automaton.cost(states[from], arc)
                    : Double.POSITIVE_INFINITY;
        }

        private double[] ofJunctions(double[] values) {
            return Arrays.stream(junctions)
                    .mapToDouble(junction -> values[junction])
                    .toArray();
        }
    }
}
