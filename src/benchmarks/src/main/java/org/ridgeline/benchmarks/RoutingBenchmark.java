package org.ridgeline.benchmarks;

import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.SpeedWeighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.PMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.RouteIndexes;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.SearchTree;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.routing.trips.NearestTree;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.routing.CostInputs;
import org.ridgeline.process.routing.NetworkInputs;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.PreparedRoadsBuilder;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.RuleInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** Routing on New York's travel times, beside GraphHopper's contraction hierarchy on the same graph. */
final class RoutingBenchmark {
    private static final int QUERIES = 1000;
    private static final int SLOW_QUERIES = 100;
    private static final int WARMING_ROUNDS = 20;
    private static final int ROUNDS = 9;
    private static final int COPIES = 10;
    private static final int MICRODEGREES_APART = 1_000_000;

    private RoutingBenchmark() {}

    static void againstGraphHopper() {
        RouteIndex plain = newYork().index();
        Graph graph = plain.graph();
        int[] nodes = new Random(1).ints(2L * QUERIES, 0, graph.nodeCount()).toArray();
        RouteIndex cch = RouteIndexes.prepare(RoutingMethod.CCH, graph, plain.costs(), Progress.NONE);
        double preparation =
                Figures.secondsOnce(() -> RouteIndexes.prepare(RoutingMethod.CCH, graph, plain.costs(), Progress.NONE));
        double customization = Figures.seconds(9, () -> cch.withCosts(plain.costs()));
        Router router = cch.router();
        double distance = onNewPairs(cch, false);
        double path = onNewPairs(cch, true);
        List<TripEnd> points = Arrays.stream(nodes).mapToObj(TripEnd::at).toList();
        double matrix = Figures.seconds(
                9,
                () -> Figures.keep(points.subList(0, QUERIES).stream()
                        .map(cch.matrix(points.subList(QUERIES, 2 * QUERIES), true)
                                .rows())
                        .toList()));

        hopper(plain);
        long start = System.nanoTime();
        CHRoutingAlgorithmFactory hopper = hopper(plain);
        double theirPreparation = (System.nanoTime() - start) / 1e9;
        double theirs = onNewPairs(
                graph,
                () -> pairs -> Figures.keep(IntStream.range(0, QUERIES)
                        .mapToDouble(query -> costOfPath(hopper, pairs, query))
                        .sum()));
        double difference = IntStream.range(0, QUERIES)
                .mapToDouble(query -> Math.abs(costOfPath(hopper, nodes, query)
                        - router.cost(points.get(2 * query), points.get(2 * query + 1))))
                .max()
                .orElseThrow();
        Figures.print(
                "engines, on new pairs. GraphHopper: preparation %.2f s, a path %.0f us; costs differ by at most %.3f",
                theirPreparation, 1e6 * theirs, difference);
        Figures.print("preparation %.2f s: %.2f of its time", preparation, preparation / theirPreparation);
        Figures.print(
                "customization %.0f ms: 1/%.0f of its preparation",
                1e3 * customization, theirPreparation / customization);
        Figures.print("a path %.1f us: %.1f times as fast", 1e6 * path, theirs / path);
        Figures.print("a distance alone %.1f us; a 1,000 x 1,000 matrix %.0f ms", 1e6 * distance, 1e3 * matrix);
    }

    private static double costOfPath(CHRoutingAlgorithmFactory hopper, int[] nodes, int query) {
        return hopper.createAlgo(new PMap())
                .calcPath(nodes[2 * query], nodes[2 * query + 1])
                .getWeight();
    }

    /** The seconds of each of the first thousand queries after a customization, when no shortcut has been unpacked. */
    static double onNewPairs(RouteIndex index, boolean withPaths) {
        return onNewPairs(index.graph(), () -> {
            Router router = index.withCosts(index.costs()).router();
            return pairs -> ask(router, pairs, QUERIES, withPaths);
        });
    }

    /** Each round has a router and pairs of its own. The first rounds only warm the JVM. */
    private static double onNewPairs(Graph graph, Supplier<Consumer<int[]>> routers) {
        Random random = new Random(2);
        DoubleSupplier round = () -> {
            int[] pairs = random.ints(2L * QUERIES, 0, graph.nodeCount()).toArray();
            Consumer<int[]> router = routers.get();
            return Figures.cpuSecondsOnce(() -> router.accept(pairs)) / QUERIES;
        };
        Figures.keep(Figures.median(WARMING_ROUNDS, round));
        return Figures.median(ROUNDS, round);
    }

    static void methods() {
        RouteIndex plain = newYork().index();
        int[] nodes =
                new Random(1).ints(2L * QUERIES, 0, plain.graph().nodeCount()).toArray();
        for (RoutingMethod method : RoutingMethod.values()) {
            Figures.useThreads(2);
            long start = System.nanoTime();
            RouteIndex index = RouteIndexes.prepare(method, plain.graph(), plain.costs(), Progress.NONE);
            double preparation = (System.nanoTime() - start) / 1e9;
            Router router = index.router();
            Figures.print(
                    "%-13s prepared in %6.1f s on two threads, %,6.1f MB; settles %,7d; asked again: distance %,9.1f us, path %,7.0f us",
                    method,
                    preparation,
                    bytesOf(index) / 1e6,
                    ask(router, nodes, SLOW_QUERIES, false) / SLOW_QUERIES,
                    1e6 * Figures.seconds(3, () -> ask(router, nodes, SLOW_QUERIES, false)) / SLOW_QUERIES,
                    1e6 * Figures.seconds(3, () -> ask(router, nodes, SLOW_QUERIES, true)) / SLOW_QUERIES);
        }
    }

    static void memory() {
        Programs.inHeap(
                "preparing New York",
                1024,
                "prepare-routing",
                "--network",
                layer(1),
                "--cost-field",
                "cost",
                "--tolerance",
                0,
                "-o",
                "new_york.rix");
        Programs.inHeap(
                "a route from its index",
                1024,
                "route",
                "--index",
                "new_york.rix",
                "--sources",
                "-73.67,40.67",
                "--targets",
                "-74.12,41.01",
                "-o",
                "route.gpkg");
    }

    /** Ten New Yorks, side by side. */
    static void largeMemory() {
        Path layer = layer(COPIES);
        Programs.inHeap(
                "preparing ten times New York",
                4096,
                "prepare-routing",
                "--network",
                layer,
                "--cost-field",
                "cost",
                "--tolerance",
                0,
                "-o",
                "large.rix");
        Programs.inHeap(
                "a route across it from its index",
                3072,
                "route",
                "--index",
                "large.rix",
                "--sources",
                "-73.67,40.67",
                "--targets",
                "-65.12,41.01",
                "-o",
                "route.gpkg");
        Figures.print("the index has %,d MB", Data.scratch("large.rix").toFile().length() >> 20);
    }

    static void nearest() {
        Roads roads = newYork().roads();
        Random random = new Random(1);
        List<Terminal> facilities = Data.places(roads, 1000, random);
        List<Terminal> addresses = Data.places(roads, 100_000, random);
        double search = Figures.cpuSeconds(9, () -> {
            SearchTree tree = new SearchTree(roads.graph(), roads.index().costs(), true);
            tree.start(TripEnd.at(random.nextInt(roads.graph().nodeCount())));
            tree.growTo(Double.POSITIVE_INFINITY);
        });
        Figures.print("one search of the whole network: %.0f ms", 1e3 * search);
        for (int k : new int[] {1, 3}) {
            double nearest = Figures.cpuSeconds(9, () -> {
                NearestTree tree = new NearestTree(roads, k, false, false);
                tree.start(facilities);
                tree.nearestTo(addresses, Progress.NONE).sort();
            });
            Figures.print(
                    "the nearest %d of 1,000 facilities for 100,000 addresses: %.0f ms, %.2f searches",
                    k, 1e3 * nearest, nearest / search);
        }
    }

    static long ask(Router router, int[] nodes, int count, boolean withPaths) {
        IntList arcs = new IntList();
        long settled = 0;
        for (int query = 0; query < count; query++) {
            router.cost(TripEnd.at(nodes[2 * query]), TripEnd.at(nodes[2 * query + 1]));
            settled += router.settled();
            if (withPaths) {
                arcs.clear();
                router.trace(arcs);
            }
        }
        return settled;
    }

    private static CHRoutingAlgorithmFactory hopper(RouteIndex roads) {
        DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 5, 1, true);
        BaseGraph graph =
                new BaseGraph.Builder(EncodingManager.start().add(speed).build()).create();
        for (int arc = 0; arc < roads.costs().length; arc += 2) {
            graph.edge(roads.graph().tail(arc), roads.graph().head(arc))
                    .setDistance(roads.costs()[arc])
                    .set(speed, 1, 1);
        }
        graph.freeze();
        PrepareContractionHierarchies.Result result = PrepareContractionHierarchies.fromGraph(
                        graph, CHConfig.nodeBased("time", new SpeedWeighting(speed)))
                .doWork();
        return new CHRoutingAlgorithmFactory(
                RoutingCHGraphImpl.fromGraph(graph, result.getCHStorage(), result.getCHConfig()));
    }

    static PreparedRoads newYork() {
        try (InputFiles files = new InputFiles(warning -> {})) {
            RoadInputs inputs = new RoadInputs(
                    new NetworkInputs(files.features(new DataFile(layer(1), null)), 0.0, "vertices", null),
                    new CostInputs("cost", null, null, null, null, null),
                    RuleInputs.NONE,
                    TerrainInputs.NONE,
                    null,
                    null);
            return PreparedRoadsBuilder.build(inputs, RoutingMethod.DIJKSTRA, Cluster.THREADS, Progress.NONE);
        }
    }

    /** The DIMACS graph as a layer with a line per pair of arcs. Further copies lie to the east, each joined to the last. */
    private static Path layer(int copies) {
        List<String[]> nodes = rows("USA-road-d.NY.co.gz", "v");
        BiFunction<Integer, String, String> place = (copy, node) -> {
            String[] row = nodes.get(Integer.parseInt(node) - 1);
            return Integer.parseInt(row[2]) + copy * MICRODEGREES_APART + "e-6 " + row[3] + "e-6";
        };
        List<String[]> edges = rows("USA-road-t.NY.gr.gz", "a").stream()
                .filter(row -> Integer.parseInt(row[1]) < Integer.parseInt(row[2]))
                .toList();
        String line = "%s,\"LINESTRING (%s, %s)\"";
        Stream<String> lines = IntStream.range(0, copies)
                .boxed()
                .flatMap(copy -> Stream.concat(
                        edges.stream()
                                .map(row ->
                                        line.formatted(row[3], place.apply(copy, row[1]), place.apply(copy, row[2]))),
                        Stream.of(line.formatted(1_000_000, place.apply(copy - 1, "1"), place.apply(copy, "1")))
                                .filter(link -> copy > 0)));
        Data.write("new_york_" + copies + ".prj", Stream.of(Prj.format(Crs.lonLat())));
        return Data.write("new_york_" + copies + ".csv", Stream.concat(Stream.of("cost,WKT"), lines));
    }

    private static List<String[]> rows(String file, String kind) {
        try (InputStream bytes = new GZIPInputStream(
                Files.newInputStream(Data.SHARED.resolve("data/roads").resolve(file)))) {
            return new String(bytes.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .map(line -> line.split(" ", -1))
                    .filter(row -> row[0].equals(kind))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long bytesOf(RouteIndex index) {
        try {
            Path file = Data.scratch("tables");
            SectionWriter.write(file, SectionFile.Kind.ROUTE_INDEX, index::write);
            long bytes = Files.size(file);
            Files.delete(file);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
