package org.ridgeline.engine.routing.trips;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.TripEnd;

/** The costs between any terminal and some fixed ones, a row at a time. Threads share it. */
public final class TripMatrix {
    /** A path in a hierarchy takes about as long as a tree does to settle so many nodes. */
    private static final int NODES_PER_PATH = 200;

    private final Roads roads;
    private final List<Terminal> columns;
    private final boolean forwards;
    private final TerminalsByRoad byRoad;
    private final ScratchPool<Function<Terminal, Row>> rows;

    /** The lengths are empty unless they were asked for. */
    public record Row(double[] costs, double[] metres) {}

    /**
     * Prepares the columns.
     *
     * @param forwards whether trips run from the rows to the columns
     * @param withLengths whether to measure each trip too, which an index's own matrix cannot
     */
    public TripMatrix(Roads roads, List<Terminal> columns, boolean forwards, boolean withLengths) {
        this.roads = roads;
        this.columns = columns;
        this.forwards = forwards;
        byRoad = new TerminalsByRoad(columns);
        if (withLengths) {
            boolean isFew = roads.index().method().hasHierarchy()
                    && columns.size() < roads.graph().nodeCount() / NODES_PER_PATH;
            rows = new ScratchPool<>(isFew ? this::byPaths : this::byTree);
        } else {
            RouteIndex.Matrix gates = roads.index()
                    .matrix(
                            columns.stream()
                                    .flatMap(column -> column.gates().stream())
                                    .map(gate -> roads.end(gate, !forwards))
                                    .toList(),
                            forwards);
            rows = new ScratchPool<>(() -> byIndex(gates.rows()));
        }
    }

    public Row row(Terminal terminal) {
        return rows.call(row -> row.apply(terminal));
    }

    private Function<Terminal, Row> byIndex(Function<TripEnd, double[]> toGates) {
        int[] owners = IntStream.range(0, columns.size())
                .flatMap(column -> columns.get(column).gates().stream().mapToInt(gate -> column))
                .toArray();
        return terminal -> {
            double[] costs = new double[columns.size()];
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
            for (EdgePoint gate : terminal.gates()) {
                double[] found = toGates.apply(roads.end(gate, forwards));
                for (int i = 0; i < owners.length; i++) {
                    costs[owners[i]] = Math.min(costs[owners[i]], found[i]);
                }
            }
            for (int column : byRoad.beside(terminal)) {
                Terminal other = columns.get(column);
                EdgePart direct = forwards ? roads.directly(terminal, other) : roads.directly(other, terminal);
                costs[column] = Math.min(costs[column], roads.costs().of(Objects.requireNonNull(direct)));
            }
            return new Row(costs, new double[0]);
        };
    }

    private Function<Terminal, Row> byPaths() {
        Trips trips = new Trips(roads);
        return terminal -> {
            List<Trips.Trip> found = columns.stream()
                    .map(other -> forwards ? trips.between(terminal, other) : trips.between(other, terminal))
                    .toList();
            return new Row(
                    found.stream().mapToDouble(Trips.Trip::cost).toArray(),
                    found.stream()
                            .mapToDouble(trip -> trip.length(roads.shapes()))
                            .toArray());
        };
    }

    private Function<Terminal, Row> byTree() {
        NearestTree tree = new NearestTree(roads, 1, forwards, true);
        return terminal -> {
            tree.start(List.of(terminal));
            Labels found = tree.nearestTo(columns, Progress.NONE);
            return new Row(found.costs, found.metres);
        };
    }
}
