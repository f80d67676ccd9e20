package org.ridgeline.engine.routing.labels;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.hierarchy.CustomizedHierarchy;
import org.ridgeline.engine.routing.hierarchy.Hierarchy;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * The table of a separator (Farrag, section 5.3.1), at every level of a nested dissection. A node's <em>label</em> is its
 * cost to and from each of its ancestors in a {@link Hierarchy}, by legs that only rise. The highest node of a shortest
 * path is an ancestor of both ends, so a cost is the least sum over the part that two labels share.
 *
 * <p>Paths come from the hierarchy, which is customized only when the first is wanted.
 */
public final class DistanceLabels extends RouteIndex {
    /** About what the roads, their shapes and the hierarchy take of the heap beside the labels. */
    private static final double BYTES_PER_NODE = 1000;

    private final Hierarchy hierarchy;
    private final LabelLayout layout;
    private final Supplier<CustomizedHierarchy> customized;
    private final Supplier<LabelTable> table;

    private DistanceLabels(
            Hierarchy hierarchy,
            double[] costs,
            LabelLayout layout,
            Supplier<CustomizedHierarchy> customized,
            Supplier<LabelTable> table) {
        super(hierarchy.graph, costs);
        this.hierarchy = hierarchy;
        this.layout = layout;
        this.customized = customized;
        this.table = table;
    }

    public static DistanceLabels of(Hierarchy hierarchy, double[] costs, Progress progress) {
        LabelLayout layout = new LabelLayout(hierarchy);
        CustomizedHierarchy customized = CustomizedHierarchy.of(hierarchy, costs);
        LabelTable table = new LabelFill(customized, layout).fill(progress);
        return new DistanceLabels(hierarchy, costs, layout, () -> customized, () -> table);
    }

    /** The labels stay in the file, and can be read after it is closed. */
    public static DistanceLabels read(Hierarchy hierarchy, double[] costs, SectionFile file) {
        LabelLayout layout = new LabelLayout(hierarchy);
        LabelTable table = LabelTable.map(layout, file);
        return new DistanceLabels(
                hierarchy, costs, layout, new Lazy<>(() -> CustomizedHierarchy.of(hierarchy, costs)), () -> table);
    }

    @Override
    public void write(SectionWriter file) {
        hierarchy.write(file);
        table.get().write(file);
    }

    @Override
    public RoutingMethod method() {
        return RoutingMethod.LABELS;
    }

    /** The labels are filled when a query first needs them. Where the heap has no room, the hierarchy answers alone. */
    @Override
    public RouteIndex withCosts(double[] changed) {
        CustomizedHierarchy other = CustomizedHierarchy.of(hierarchy, changed);
        LabelFill fill = new LabelFill(other, layout);
        return TableRoom.holds(fill.bytes() + BYTES_PER_NODE * graph.nodeCount())
                ? new DistanceLabels(
                        hierarchy, changed, layout, () -> other, new Lazy<>(() -> fill.fill(Progress.NONE)))
                : other;
    }

    @Override
    public Router router() {
        return new Query();
    }

    @Override
    public Matrix matrix(List<TripEnd> columns, boolean forwards) {
        int[] nodes = columns.stream().mapToInt(this::deepest).toArray();
        double[][] labels =
                columns.stream().map(column -> labelOf(column, !forwards)).toArray(double[][]::new);
        return () -> end -> {
            int node = deepest(end);
            double[] label = labelOf(end, forwards);
            double[] row = new double[nodes.length];
            for (int column = 0; column < row.length; column++) {
                row[column] = LabelTable.leastSum(label, labels[column], layout.shared(node, nodes[column]));
            }
            return row;
        };
    }

    /** An end's other nodes share edges with this one, so they are its ancestors, and their labels merge into one. */
    private int deepest(TripEnd end) {
        int deepest = end.nodes()[0];
        for (int node : end.nodes()) {
            deepest = layout.length(node) > layout.length(deepest) ? node : deepest;
        }
        return deepest;
    }

    private double[] labelOf(TripEnd end, boolean leaving) {
        double[] label = new double[layout.length(deepest(end))];
        Arrays.fill(label, Double.POSITIVE_INFINITY);
        for (int i = 0; i < end.nodes().length; i++) {
            table.get().offer(end.nodes()[i], leaving, end.costs()[i], label);
        }
        return label;
    }

    private final class Query implements Router {
        private final LabelTable.Reader labels = table.get().new Reader();
        private final Supplier<Router> paths = new Lazy<>(() -> customized.get().router());

        /** The nodes between which the last query's way runs. */
        private int first;

        private int last;

        @Override
        public double cost(TripEnd from, TripEnd to) {
            int[] starts = from.nodes();
            int[] ends = to.nodes();
            double best = Double.POSITIVE_INFINITY;
            for (int i = 0; i < starts.length; i++) {
                for (int k = 0; k < ends.length; k++) {
                    double cost = from.costs()[i] + labels.cost(starts[i], ends[k]) + to.costs()[k];
                    if (cost < best) {
                        best = cost;
                        first = starts[i];
                        last = ends[k];
                    }
                }
            }
            return best;
        }

        @Override
        public int trace(IntList arcs) {
            paths.get().cost(TripEnd.at(first), TripEnd.at(last));
            return paths.get().trace(arcs);
        }

        @Override
        public int settled() {
            return 2;
        }
    }
}
