package org.ridgeline.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.network.RoadCosts;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.engine.routing.turns.TurnGraph;
import org.ridgeline.engine.routing.turns.TurnRule;

/**
 * A seeded network with one-way streets, zero costs, ties, parallel edges, loops, islands and turn rules, and its slow
 * oracle. Places are at the quarters of edges.
 *
 * @param quarters per arc, the cost of each quarter, from its edge's first end
 */
record RandomRoads(
        Graph graph, EdgeShapes shapes, RoadCosts costs, double[][] quarters, List<TurnRule> rules, double uTurn) {
    static final String SEEDS = "org.ridgeline.engine.routing.RandomRoads#seeds";

    private static final int LONGEST_RULE = 4;
    private static final double CLOSED = Double.POSITIVE_INFINITY;

    /** The oracle is slow, so these tests take a share of the usual seeds. */
    static IntStream seeds() {
        return Terrains.seeds().limit(Terrains.seeds().count() / 8);
    }

    static RandomRoads of(Random random) {
        int ruleShare = random.nextInt(3);
        int side = 1 + random.nextInt(ruleShare == 0 ? 9 : 5);
        Points nodes = new Points();
        IntList ends = new IntList();
        for (int edge = 1 + random.nextInt(3 * side * side); edge > 0; edge--) {
            int x = random.nextInt(side);
            int y = random.nextInt(side);
            int reach = random.nextInt(20) == 0 ? side : 1;
            ends.add(
                    nodes.add(10 * x, 10 * y, 0),
                    nodes.add(10 * (x + random.nextInt(reach + 1)), 10 * (y + random.nextInt(reach + 1)), 0));
        }
        Graph graph = new Graph(nodes.xs(), nodes.ys(), ends.toArray());
        boolean tied = random.nextBoolean();
        double uTurn = random.nextInt(3) * (tied ? 2 : 25);
        // Among roads that cost nothing, a cheapest way may make a needless U-turn where none is priced.
        int least = uTurn == 0 ? 0 : 1;
        double[] costs = IntStream.range(0, ends.size())
                .mapToDouble(arc -> random.nextInt(6) == 0
                        ? CLOSED
                        : least
                                + (tied
                                        ? random.nextInt(3)
                                        : graph.distance(graph.tail(arc), graph.head(arc)) * (1 + random.nextDouble())))
                .toArray();
        List<TurnRule> rules = Stream.generate(() -> anyRule(graph, random))
                .limit(ruleShare * (1L + random.nextInt(side * side)))
                .toList();
        return of(graph, costs, rules, uTurn);
    }

    /** Straight edges, each with a cost per arc. */
    static RandomRoads of(Graph graph, double[] costs, List<TurnRule> rules, double uTurn) {
        double[] along = IntStream.range(0, costs.length)
                .mapToDouble(end -> end % 2 * graph.distance(graph.tail(end), graph.head(end)))
                .toArray();
        EdgeShapes shapes = new EdgeShapes(
                IntStream.rangeClosed(0, graph.edgeCount())
                        .map(edge -> 2 * edge)
                        .toArray(),
                Arrays.stream(graph.ends).mapToDouble(node -> graph.x[node]).toArray(),
                Arrays.stream(graph.ends).mapToDouble(node -> graph.y[node]).toArray(),
                along,
                along,
                along);
        double[][] quarters = Arrays.stream(costs)
                .mapToObj(cost -> new double[] {cost / 4, cost / 4, cost / 4, cost / 4})
                .toArray(double[][]::new);
        return new RandomRoads(graph, shapes, new RoadCosts(shapes, costs), quarters, rules, uTurn);
    }

    private static TurnRule anyRule(Graph graph, Random random) {
        int[] arcs = new int[random.nextInt(3) == 0 ? 2 + random.nextInt(LONGEST_RULE - 1) : 2];
        arcs[0] = random.nextInt(graph.ends.length);
        for (int i = 1; i < arcs.length; i++) {
            int node = graph.head(arcs[i - 1]);
            arcs[i] =
                    graph.arcs[graph.firstOut[node] + random.nextInt(graph.firstOut[node + 1] - graph.firstOut[node])];
        }
        return new TurnRule(arcs, random.nextBoolean() ? CLOSED : random.nextInt(30));
    }

    Roads prepare(RoutingMethod method) {
        TurnGraph turns = TurnGraph.of(graph, costs.totals(), rules, uTurn);
        return new Roads(
                shapes,
                turns,
                costs,
                RouteIndexes.prepare(method, turns.graph(), turns.costs(costs.totals()), Progress.NONE));
    }

    /** With some stretches cut, closed and dearer; and where U-turns are free, opened and cheaper. */
    RandomRoads changed(Random random) {
        RoadCosts.Editor editor = costs.edit();
        double[][] changed = Arrays.stream(quarters).map(double[]::clone).toArray(double[][]::new);
        List<Runnable> cuts = new ArrayList<>();
        for (int arc : random.ints(1 + random.nextInt(12), 0, changed.length).toArray()) {
            int from = random.nextInt(4);
            int to = from + 1 + random.nextInt(4 - from);
            EdgePart forwards = new EdgePart(arc / 2, from / 4.0, to / 4.0);
            EdgePart part = arc % 2 == 0 ? forwards : forwards.reversed();
            int cost = random.nextInt(40);
            switch (random.nextInt(uTurn == 0 ? 4 : 3)) {
                case 0 ->
                    cuts.add(() -> {
                        editor.cut(arc, (from + 0.5) / 4);
                        changed[arc][from] = CLOSED;
                    });
                case 1 -> {
                    editor.close(part);
                    Arrays.fill(changed[arc], from, to, CLOSED);
                }
                case 2 -> {
                    editor.scale(part, 3);
                    IntStream.range(from, to).forEach(quarter -> changed[arc][quarter] *= 3);
                }
                default -> {
                    editor.set(part, cost, true);
                    Arrays.fill(changed[arc], from, to, (double) cost / (to - from));
                }
            }
        }
        cuts.forEach(Runnable::run);
        return new RandomRoads(graph, shapes, editor.build(), changed, rules, uTurn);
    }

    EdgePoint anyPlace(Random random) {
        return new EdgePoint(random.nextInt(graph.edgeCount()), random.nextInt(5) / 4.0);
    }

    /** A place, or the ends of a stretch and all between them. */
    Terminal anyTerminal(Random random, Roads roads) {
        EdgePoint place = anyPlace(random);
        return place.position() == 1 || random.nextInt(4) > 0
                ? Terminal.at(place)
                : Terminal.of(List.of(new EdgePart(place.edge(), place.position(), place.position() + 0.25)), roads);
    }

    /** The cost of turning on to the last of some arcs, by looking at every rule. */
    double turnCost(List<Integer> arcs) {
        double sum = 0;
        for (int length = 2; length <= Math.min(LONGEST_RULE, arcs.size()); length++) {
            int[] end = arcs.subList(arcs.size() - length, arcs.size()).stream()
                    .mapToInt(arc -> arc)
                    .toArray();
            sum += rules.stream()
                    .filter(rule -> Arrays.equals(rule.arcs(), end))
                    .mapToDouble(TurnRule::cost)
                    .max()
                    .orElse(length == 2 && end[1] == (end[0] ^ 1) ? uTurn : 0);
        }
        return sum;
    }

    private record Arrival(int node, List<Integer> lastArcs, double cost) {}

    /** By edge and quarter: Dijkstra's algorithm on the graph that has a node for every way of up to three arcs. */
    double[][] costsFrom(Terminal source) {
        double[][] marks = new double[graph.edgeCount()][5];
        Arrays.stream(marks).forEach(edge -> Arrays.fill(edge, CLOSED));
        PriorityQueue<Arrival> open = new PriorityQueue<>(Comparator.comparingDouble(Arrival::cost));
        EdgePart own = source.parts().get(0);
        for (int at : new int[] {(int) (4 * own.from()), (int) (4 * own.to())}) {
            for (int arc = 2 * own.edge(); arc < 2 * own.edge() + 2; arc++) {
                boolean isAtJunction = at % 4 == 0;
                open.add(
                        isAtJunction
                                ? new Arrival(graph.tail(2 * own.edge() + at / 4), List.of(), 0)
                                : new Arrival(graph.head(arc), List.of(arc), travel(arc, at, 0, marks)));
            }
        }
        int memory =
                rules.stream().mapToInt(rule -> rule.arcs().length - 1).max().orElse(1);
        Set<Object> done = new HashSet<>();
        while (!open.isEmpty() && open.peek().cost < CLOSED) {
            Arrival here = open.poll();
            if (!done.add(List.of(here.node, here.lastArcs))) {
                continue;
            }
            for (int i = graph.firstOut[here.node]; i < graph.firstOut[here.node + 1]; i++) {
                int arc = graph.arcs[i];
                int at = 4 * (arc % 2);
                List<Integer> arcs =
                        Stream.concat(here.lastArcs.stream(), Stream.of(arc)).toList();
                marks[arc / 2][at] = Math.min(marks[arc / 2][at], here.cost);
                open.add(new Arrival(
                        graph.head(arc),
                        arcs.subList(Math.max(0, arcs.size() - memory), arcs.size()),
                        travel(arc, at, here.cost + turnCost(arcs), marks)));
            }
        }
        return marks;
    }

    static double costTo(Terminal target, double[][] marks) {
        EdgePart own = target.parts().get(0);
        return Math.min(marks[own.edge()][(int) (4 * own.from())], marks[own.edge()][(int) (4 * own.to())]);
    }

    /** Marks an arc from one of its quarters to its end, and returns the cost there. */
    private double travel(int arc, int from, double start, double[][] marks) {
        int step = arc % 2 == 0 ? 1 : -1;
        double cost = start;
        for (int at = from; ; at += step) {
            marks[arc / 2][at] = Math.min(marks[arc / 2][at], cost);
            if (at == 2 + 2 * step) {
                return cost;
            }
            cost += quarters[arc][Math.min(at, at + step)];
        }
    }
}
