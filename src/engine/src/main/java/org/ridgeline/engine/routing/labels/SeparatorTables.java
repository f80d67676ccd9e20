package org.ridgeline.engine.routing.labels;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.partition.PartitionGoal;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.search.ForwardSearch;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.SearchTree;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * Farrag's all-pairs preprocessing (thesis of 1998, section 5.4): the costs within each part of a partition, and the
 * costs between all boundary nodes. A query takes the least sum of three entries, over the boundary nodes of its two
 * parts. A path comes from A* with the tables as its bound, which is exact, so it settles only nodes of shortest paths.
 * With about √n parts the tables have O(n^1.5) entries.
 */
public final class SeparatorTables extends RouteIndex {
    private static final double IMBALANCE = 0.2;
    private static final int GATES_PER_JOB = 256;

    private final EdgeRegions regions;

    /** Per part, row by row. */
    private final double[][] within;

    private final double[][] between;

    private SeparatorTables(Graph graph, double[] costs, EdgeRegions regions, double[][] within, double[][] between) {
        super(graph, costs);
        this.regions = regions;
        this.within = within;
        this.between = between;
    }

    /** A graph that is small enough to send to another machine. */
    private record Subgraph(int nodes, int[] ends, double[] costs) implements Serializable {
        /** The costs from each of a range of nodes to all, by Dijkstra's algorithm. */
        double[][] rows(int first, int end, Progress progress) {
            double[] nowhere = new double[nodes];
            SearchTree tree = new SearchTree(new Graph(nowhere, nowhere, ends), costs, true);
            double[][] rows = new double[end - first][];
            for (int from = first; from < end; from++) {
                progress.reached((double) (from - first) / rows.length);
                tree.start(TripEnd.at(from));
                tree.growTo(Double.POSITIVE_INFINITY);
                rows[from - first] = tree.distances.clone();
            }
            return rows;
        }

        /** All rows, end to end. */
        double[][] table(Progress progress) {
            return new double[][] {
                Arrays.stream(rows(0, nodes, progress))
                        .flatMapToDouble(Arrays::stream)
                        .toArray()
            };
        }
    }

    public static SeparatorTables prepare(Graph graph, double[] costs, Cluster cluster, Progress progress) {
        int parts = (int) Math.min(graph.edgeCount(), Math.ceil(Math.sqrt(graph.nodeCount())));
        checkRoom("at least", Math.pow(graph.nodeCount(), 2) / parts);
        Elements edges = graph.elements();
        Partition partition = Partitioner.FLOW.partition(
                edges, PartitionGoal.ofParts(edges, parts, IMBALANCE), progress.step(0, 0.1));
        EdgeRegions regions = EdgeRegions.of(
                graph,
                IntStream.range(0, graph.edgeCount()).map(partition::partOf).toArray());
        checkRoom("about", regions.tableSize());
        double[][] within =
                cluster.spread(subgraphs(graph, costs, regions)).map(Subgraph::table, progress.step(0.1, 0.4)).stream()
                        .map(table -> table[0])
                        .toArray(double[][]::new);
        return new SeparatorTables(
                graph, costs, regions, within, boundaryTable(regions, within, cluster, progress.step(0.4, 1)));
    }

    public static SeparatorTables read(Graph graph, double[] costs, SectionFile file) {
        EdgeRegions regions = EdgeRegions.of(graph, file.ints("parts"));
        checkRoom("about", regions.tableSize());
        return new SeparatorTables(
                graph,
                costs,
                regions,
                IntStream.range(0, regions.count())
                        .mapToObj(part -> file.doubles("within" + part))
                        .toArray(double[][]::new),
                IntStream.range(0, regions.boundarySize())
                        .mapToObj(gate -> file.doubles("between" + gate))
                        .toArray(double[][]::new));
    }

    @Override
    public void write(SectionWriter file) {
        file.put("parts", regions.ofEdges());
        IntStream.range(0, within.length).forEach(part -> file.put("within" + part, within[part]));
        IntStream.range(0, between.length).forEach(gate -> file.put("between" + gate, between[gate]));
    }

    @Override
    public RoutingMethod method() {
        return RoutingMethod.SEPARATOR;
    }

    @Override
    public Matrix matrix(List<TripEnd> columns, boolean forwards) {
        return () -> row -> columns.stream()
                .mapToDouble(column -> forwards ? lookUp(row, column) : lookUp(column, row))
                .toArray();
    }

    @Override
    public Router router() {
        // Rounding must not make the bound too high.
        Router paths = new ForwardSearch(
                this,
                (tree, to) -> tree.guide(node -> (1 - Tolerances.COST_ROUNDING) * lookUp(TripEnd.at(node), to), null));
        return new Router() {
            private TripEnd lastFrom = TripEnd.at(0);
            private TripEnd lastTo = lastFrom;

            @Override
            public double cost(TripEnd from, TripEnd to) {
                lastFrom = from;
                lastTo = to;
                return lookUp(from, to);
            }

            @Override
            public int trace(IntList arcs) {
                paths.cost(lastFrom, lastTo);
                return paths.trace(arcs);
            }

            @Override
            public int settled() {
                return regions.gates()[regions.partOf()[lastFrom.nodes()[0]]].length;
            }
        };
    }

    private double lookUp(TripEnd from, TripEnd to) {
        return from.through(source -> to.through(target -> lookUp(source, target)));
    }

    private double lookUp(int source, int target) {
        int first = regions.partOf()[source];
        int last = regions.partOf()[target];
        int row = regions.indexOf()[source] * regions.nodes()[first].length;
        int column = regions.indexOf()[target];
        int width = regions.nodes()[last].length;
        int[] exits = regions.gates()[first];
        int[] entries = regions.gates()[last];
        double best = first == last ? within[first][row + column] : Double.POSITIVE_INFINITY;
        for (int exit = 0; exit < exits.length; exit++) {
            double[] onward = between[exits[exit]];
            for (int entry = 0; entry < entries.length; entry++) {
                best = Math.min(
                        best,
                        within[first][row + exit] + onward[entries[entry]] + within[last][entry * width + column]);
            }
        }
        return best;
    }

    /** The parts, each with its nodes numbered as its table has them. */
    private static List<Subgraph> subgraphs(Graph graph, double[] costs, EdgeRegions regions) {
        Incidence edges = Incidence.uniform(regions.ofEdges(), 1).inverse(regions.count());
        int[] numbers = new int[graph.nodeCount()];
        List<Subgraph> parts = new ArrayList<>();
        for (int part = 0; part < regions.count(); part++) {
            int[] nodes = regions.nodes()[part];
            IntStream.range(0, nodes.length).forEach(i -> numbers[nodes[i]] = i);
            int[] arcs = Arrays.stream(edges.list(part))
                    .flatMap(edge -> IntStream.of(2 * edge, 2 * edge + 1))
                    .toArray();
            parts.add(new Subgraph(
                    nodes.length,
                    Arrays.stream(arcs).map(arc -> numbers[graph.tail(arc)]).toArray(),
                    Arrays.stream(arcs).mapToDouble(arc -> costs[arc]).toArray()));
        }
        return parts;
    }

    /** Dijkstra's algorithm from each node of the graph in which every part is a clique of its boundary nodes. */
    private static double[][] boundaryTable(
            EdgeRegions regions, double[][] within, Cluster cluster, Progress progress) {
        IntList ends = new IntList();
        DoubleList costs = new DoubleList();
        for (int part = 0; part < within.length; part++) {
            int[] gates = regions.gates()[part];
            int width = regions.nodes()[part].length;
            for (int one = 0; one < gates.length; one++) {
                for (int other = 0; other < one; other++) {
                    ends.add(gates[one], gates[other]);
                    costs.add(within[part][one * width + other], within[part][other * width + one]);
                }
            }
        }
        Subgraph cliques = new Subgraph(regions.boundarySize(), ends.toArray(), costs.toArray());
        return cluster
                .spread(IntStream.iterate(0, gate -> gate < cliques.nodes, gate -> gate + GATES_PER_JOB)
                        .boxed()
                        .toList())
                .map((first, own) -> cliques.rows(first, Math.min(cliques.nodes, first + GATES_PER_JOB), own), progress)
                .stream()
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    private static void checkRoom(String accuracy, double entries) {
        TableRoom.check("separator", accuracy, entries * Double.BYTES);
    }
}
