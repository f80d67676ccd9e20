package org.ridgeline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.routing.RouteIndexes;
import org.ridgeline.engine.routing.hierarchy.CustomizedHierarchy;
import org.ridgeline.engine.routing.hierarchy.Hierarchy;
import org.ridgeline.engine.routing.labels.DistanceLabels;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.SearchTree;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/** The hierarchy's two orders, and the labels on it, on New York's travel times. Times are one thread's own. */
final class HierarchyBenchmark {
    private static final int SEARCHES = 10_000;

    /** So many that no cache holds their labels from one run to the next. */
    private static final int LOOKUPS = 400_000;

    private HierarchyBenchmark() {}

    static void orderings() {
        RouteIndex plain = RoutingBenchmark.newYork().index();
        int[] nodes = pairs(plain);
        double search = Figures.cpuSeconds(9, () -> {
            SearchTree tree = new SearchTree(plain.graph(), plain.costs(), true);
            tree.start(TripEnd.at(nodes[0]));
            tree.growTo(Double.POSITIVE_INFINITY);
        });
        Figures.print("one Dijkstra search of the whole network: %.0f ms", 1e3 * search);
        for (Effort effort : Effort.values()) {
            Hierarchy hierarchy = Hierarchy.prepare(plain.graph(), effort, Progress.NONE);
            double preparation = Figures.cpuSecondsOnce(() -> Hierarchy.prepare(plain.graph(), effort, Progress.NONE));
            RouteIndex index = CustomizedHierarchy.of(hierarchy, plain.costs());
            double customization = Figures.cpuSeconds(15, () -> index.withCosts(plain.costs()));
            Figures.print(
                    "%-8s %,d arcs, %.1f ancestors, in %.1f s; customization %.0f ms, or %.2f searches",
                    effort,
                    hierarchy.linkCount(),
                    hierarchy.meanAncestors(),
                    preparation,
                    1e3 * customization,
                    customization / search);
            Figures.print(
                    "         on new pairs: distance %.1f us, path %.1f us",
                    1e6 * RoutingBenchmark.onNewPairs(index, false), 1e6 * RoutingBenchmark.onNewPairs(index, true));
        }
    }

    static void labels() {
        RouteIndex plain = RoutingBenchmark.newYork().index();
        Hierarchy hierarchy = Hierarchy.prepare(plain.graph(), Effort.THOROUGH, Progress.NONE);
        RouteIndex cch = RouteIndexes.prepare(RoutingMethod.CCH, plain.graph(), plain.costs(), Progress.NONE);
        Random random = new Random(1);
        labels("whole, directed", hierarchy, cch, cost -> Math.rint(cost * (1 + random.nextDouble() / 4)));
        labels("whole, as published", hierarchy, cch, cost -> cost);
        labels("real, directed", hierarchy, cch, cost -> cost * (1 + random.nextDouble() / 4));
    }

    private static void labels(String name, Hierarchy hierarchy, RouteIndex cch, DoubleUnaryOperator change) {
        double[] costs = Arrays.stream(cch.costs()).map(change).toArray();
        int[] nodes = pairs(cch);
        RouteIndex filled = DistanceLabels.of(hierarchy, costs, Progress.NONE);
        RouteIndex customized = cch.withCosts(costs);
        Router searched = customized.router();
        Path file = Data.scratch("labels.rix");
        try {
            SectionWriter.write(file, SectionFile.Kind.ROUTE_INDEX, filled::write);
            try (SectionFile opened = SectionFile.open(file, SectionFile.Kind.ROUTE_INDEX, name)) {
                RouteIndex stored = DistanceLabels.read(hierarchy, costs, opened);
                Router mapped = stored.router();
                Figures.print(
                        "%s: %.0f MB, filled again in %.2f s; costs differ from cch's by at most %.1e",
                        name,
                        Files.size(file) / 1e6,
                        Figures.cpuSeconds(3, () -> filled.withCosts(costs).router()),
                        difference(searched, mapped, nodes));
                double baseline = each(searched, nodes, SEARCHES);
                double inHeap = each(filled.router(), nodes, LOOKUPS);
                double inFile = each(mapped, nodes, LOOKUPS);
                Figures.print(
                        "  cch %.1f us; labels in the heap %.0f ns, 1/%.0f; mapped %.0f ns, 1/%.0f; a path %.1f us",
                        1e6 * baseline,
                        1e9 * inHeap,
                        baseline / inHeap,
                        1e9 * inFile,
                        baseline / inFile,
                        1e6 * RoutingBenchmark.onNewPairs(filled, true));
                Figures.print(
                        "  over cch's time: a matrix of 1,000 x 1,000 %.2f, of 20,000 x 10 %.2f",
                        matrix(stored, nodes, 1000, 1000) / matrix(customized, nodes, 1000, 1000),
                        matrix(stored, nodes, 20_000, 10) / matrix(customized, nodes, 20_000, 10));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double matrix(RouteIndex index, int[] nodes, int rows, int columns) {
        List<TripEnd> ends =
                Arrays.stream(nodes, 0, rows + columns).mapToObj(TripEnd::at).toList();
        return Figures.median(
                15,
                () -> Figures.cpuSecondsOnce(() -> ends.subList(0, rows).stream()
                        .map(index.matrix(ends.subList(rows, ends.size()), true).rows())
                        .forEach(Figures::keep)));
    }

    private static double difference(Router one, Router other, int[] nodes) {
        return IntStream.range(0, SEARCHES)
                .mapToDouble(query -> {
                    TripEnd from = TripEnd.at(nodes[2 * query]);
                    TripEnd to = TripEnd.at(nodes[2 * query + 1]);
                    return Math.abs(one.cost(from, to) - other.cost(from, to));
                })
                .max()
                .orElseThrow();
    }

    private static double each(Router router, int[] nodes, int count) {
        return Figures.cpuSeconds(9, () -> RoutingBenchmark.ask(router, nodes, count, false)) / count;
    }

    private static int[] pairs(RouteIndex index) {
        return new Random(1).ints(2L * LOOKUPS, 0, index.graph().nodeCount()).toArray();
    }
}
