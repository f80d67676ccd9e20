package org.ridgeline.engine.routing.search;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * Sedgewick's exercises 21.77 and 21.78 (Algorithms in Java, part 5): a table of the least cost from any node of one
 * grid square to any of another, as a lower bound for A* from both ends. The bound is admissible but not consistent.
 * Each row comes from one tree grown from a whole square, which gives Floyd's table in O(W² m log n).
 */
public final class GridBounds extends RouteIndex {
    private static final int MAX_SIDE = 24;
    private static final int NODES_PER_SQUARE = 4;

    private final int[] squares;
    private final double[] table;
    private final int count;
    private final double costPerMetre;

    /** No cost is less than this share of what it was when the table was made. */
    private final double discount;

    private GridBounds(Graph graph, double[] costs, int[] squares, double[] table, double discount) {
        super(graph, costs);
        this.squares = squares;
        this.table = table;
        this.discount = discount;
        count = (int) Math.sqrt(table.length);
        costPerMetre = PlainIndex.leastCostPerMetre(graph, costs);
    }

    public static GridBounds prepare(Graph graph, double[] costs, Progress progress) {
        int side = (int) Math.min(MAX_SIDE, Math.ceil(Math.sqrt((double) graph.nodeCount() / NODES_PER_SQUARE)));
        int[] columns = bands(graph.x, side);
        int[] rows = bands(graph.y, side);
        int[] squares = IntStream.range(0, graph.nodeCount())
                .map(node -> rows[node] * side + columns[node])
                .toArray();
        int count = side * side;
        Incidence members = Incidence.uniform(squares, 1).inverse(count);
        double[] table = new double[count * count];
        Arrays.fill(table, Double.POSITIVE_INFINITY);
        ScratchPool<SearchTree> trees = new ScratchPool<>(() -> new SearchTree(graph, costs, true));
        Parallel.forEach(
                count,
                progress,
                (square, own) -> trees.run(tree -> {
                    if (members.end(square) > members.start(square)) {
                        tree.start(TripEnd.at(members.item(members.start(square))));
                        Arrays.stream(members.list(square)).forEach(tree::addRoot);
                        tree.growTo(Double.POSITIVE_INFINITY);
                        for (int node = 0; node < squares.length; node++) {
                            int entry = square * count + squares[node];
                            table[entry] = Math.min(table[entry], tree.distances[node]);
                        }
                    }
                }));
        return new GridBounds(graph, costs, squares, table, 1);
    }

    public static GridBounds read(Graph graph, double[] costs, SectionFile file) {
        return new GridBounds(graph, costs, file.ints("squares"), file.doubles("squareBounds"), 1);
    }

    @Override
    public void write(SectionWriter file) {
        file.put("squares", squares).put("squareBounds", table);
    }

    @Override
    public RoutingMethod method() {
        return RoutingMethod.GRID_BOUNDS;
    }

    @Override
    public Router router() {
        return new BidirectionalSearch(
                this,
                (from, to) -> Math.max(
                        costPerMetre * graph.distance(from, to),
                        discount > 0 ? discount * table[squares[from] * count + squares[to]] : 0));
    }

    @Override
    public RouteIndex withCosts(double[] changed) {
        double least = IntStream.range(0, costs.length)
                .filter(arc -> changed[arc] < costs[arc])
                .mapToDouble(arc -> changed[arc] / costs[arc])
                .min()
                .orElse(1);
        return new GridBounds(graph, changed, squares, table, discount * least);
    }

    private static int[] bands(double[] values, int side) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Arrays.stream(values)
                .mapToInt(value ->
                        Math.min(side - 1, (int) (side * (value - range.getMin()) / (range.getMax() - range.getMin()))))
                .toArray();
    }
}
