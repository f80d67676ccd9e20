package org.ridgeline.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.routing.area.ReachedPart;
import org.ridgeline.engine.routing.area.ReachedRoads;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.trips.Labels;
import org.ridgeline.engine.routing.trips.NearestTree;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.engine.routing.trips.TripMatrix;
import org.ridgeline.engine.routing.trips.Trips;
import org.ridgeline.engine.routing.turns.TurnGraph;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

class RoutingTest {
    private static final double ROUNDING = 1e-9;

    /** Some terminals, and the oracle's costs from each to each. */
    private record Answers(RandomRoads roads, List<Terminal> terminals, double[][] costs) {
        static Answers of(RandomRoads roads, int count, Random random) {
            Roads plain = roads.prepare(RoutingMethod.DIJKSTRA);
            List<Terminal> terminals = Stream.generate(() -> roads.anyTerminal(random, plain))
                    .limit(count)
                    .toList();
            return new Answers(
                    roads,
                    terminals,
                    terminals.stream()
                            .map(roads::costsFrom)
                            .map(marks -> terminals.stream()
                                    .mapToDouble(target -> RandomRoads.costTo(target, marks))
                                    .toArray())
                            .toArray(double[][]::new));
        }

        double cost(int one, int other, boolean forwards) {
            return forwards ? costs[one][other] : costs[other][one];
        }
    }

    @ParameterizedTest
    @MethodSource(RandomRoads.SEEDS)
    void everyMethodEqualsTheOracleBeforeAndAfterChanges(int seed) {
        Random random = Terrains.random(seed);
        Answers before = Answers.of(RandomRoads.of(random), 5, random);
        Answers after = Answers.of(before.roads.changed(random), 5, random);
        for (RoutingMethod method : RoutingMethod.values()) {
            Roads roads = before.roads.prepare(method);
            check(roads.with(after.roads.costs()), after);
            check(roads, before);
        }
    }

    @ParameterizedTest
    @MethodSource(RandomRoads.SEEDS)
    void oneTreeFindsTheNearestFewOfEveryPlace(int seed) {
        Random random = Terrains.random(seed);
        Answers answers = Answers.of(RandomRoads.of(random), 9, random);
        int k = 1 + random.nextInt(4);
        boolean forwards = random.nextBoolean();
        NearestTree tree = new NearestTree(answers.roads.prepare(RoutingMethod.DIJKSTRA), k, forwards, false);
        tree.start(answers.terminals.subList(0, 5));
        Labels found = tree.nearestTo(answers.terminals, Progress.NONE);
        found.sort();
        for (int i = 0; i < answers.terminals.size(); i++) {
            int place = i;
            assertThat(IntStream.range(place * k, (place + 1) * k)
                            .mapToDouble(found::cost)
                            .toArray())
                    .containsExactly(
                            IntStream.range(0, 5)
                                    .mapToDouble(root -> answers.cost(root, place, forwards))
                                    .sorted()
                                    .limit(k)
                                    .toArray(),
                            within(ROUNDING));
            int[] slots = IntStream.range(place * k, (place + 1) * k)
                    .filter(slot -> found.owner(slot) != Labels.NOBODY)
                    .toArray();
            assertThat(Arrays.stream(slots).map(found::owner).toArray()).doesNotHaveDuplicates();
            Arrays.stream(slots)
                    .forEach(slot -> assertThat(found.cost(slot))
                            .isCloseTo(answers.cost(found.owner(slot), place, forwards), within(ROUNDING)));
        }
    }

    @ParameterizedTest
    @MethodSource(RandomRoads.SEEDS)
    void aPlaceIsReachedInItsOwnBandByItsCheapestTerminal(int seed) {
        Random random = Terrains.random(seed);
        RandomRoads before = RandomRoads.of(random);
        RandomRoads roads = before.changed(random);
        Roads changed = before.prepare(RoutingMethod.DIJKSTRA).with(roads.costs());
        List<Terminal> sources = Stream.generate(() -> roads.anyTerminal(random, changed))
                .limit(1L + random.nextInt(3))
                .toList();
        double limit = 0.1 + 60 * Math.pow(random.nextDouble(), 2);
        boolean forwards = random.nextBoolean();
        List<ReachedPart> reached = new ReachedRoads(changed, new double[] {limit / 2, limit}, forwards).of(sources);
        for (int i = 1; i < reached.size(); i++) {
            EdgePart last = reached.get(i - 1).part();
            assertThat(reached.get(i).part())
                    .matches(part ->
                            part.edge() > last.edge() || part.edge() == last.edge() && part.from() >= last.to());
        }
        List<double[][]> fromSources = sources.stream().map(roads::costsFrom).toList();
        for (int trial = 0; trial < 12; trial++) {
            EdgePoint place = new EdgePoint(random.nextInt(roads.graph().edgeCount()), (1 + random.nextInt(3)) / 4.0);
            double[][] fromPlace = forwards ? new double[0][] : roads.costsFrom(Terminal.at(place));
            double[] costs = IntStream.range(0, sources.size())
                    .mapToDouble(source -> forwards
                            ? RandomRoads.costTo(Terminal.at(place), fromSources.get(source))
                            : RandomRoads.costTo(sources.get(source), fromPlace))
                    .toArray();
            double least = Arrays.stream(costs).min().orElseThrow();
            List<ReachedPart> there = reached.stream()
                    .filter(own -> own.part().edge() == place.edge()
                            && own.part().from() <= place.position()
                            && place.position() <= own.part().to())
                    .toList();
            // A source that can go nowhere reaches only a part with no length.
            if (least > 0) {
                assertThat(there.isEmpty()).isEqualTo(least > limit);
            }
            if (least > 0 && !there.isEmpty()) {
                assertThat(there)
                        .anyMatch(own ->
                                own.band() == (least <= limit / 2 ? 0 : 1) && costs[own.owner()] <= least + ROUNDING);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStoredIndexServesManyThreads(RoutingMethod method, @TempDir Path folder) throws IOException {
        Random random = Terrains.random(5);
        RandomRoads roads = Stream.generate(() -> RandomRoads.of(random))
                .filter(some -> some.rules().size() > 9)
                .findFirst()
                .orElseThrow();
        Answers answers = Answers.of(roads, 4, random);
        Roads prepared = roads.prepare(method);
        SectionWriter.write(folder.resolve("index"), SectionFile.Kind.ROUTE_INDEX, file -> {
            prepared.turns().write(file);
            prepared.index().write(file);
        });
        try (SectionFile file = SectionFile.open(folder.resolve("index"), SectionFile.Kind.ROUTE_INDEX, "It")) {
            TurnGraph turns = TurnGraph.read(file);
            Roads read = new Roads(
                    roads.shapes(),
                    turns,
                    roads.costs(),
                    RouteIndexes.read(
                            method, turns.graph(), turns.costs(roads.costs().totals()), file));
            Parallel.forEach(20, Progress.NONE, (job, progress) -> check(read, answers));
        }
    }

    private static void check(Roads roads, Answers answers) {
        Trips trips = new Trips(roads);
        List<Terminal> terminals = answers.terminals;
        for (int form = 0; form < 4; form++) {
            boolean forwards = form % 2 == 0;
            TripMatrix matrix = new TripMatrix(roads, terminals, forwards, form >= 2);
            for (int i = 0; i < terminals.size(); i++) {
                int row = i;
                assertThat(matrix.row(terminals.get(row)).costs())
                        .as("%s", roads.index().method())
                        .containsExactly(
                                IntStream.range(0, terminals.size())
                                        .mapToDouble(column -> answers.cost(row, column, forwards))
                                        .toArray(),
                                within(ROUNDING));
            }
        }
        for (int from = 0; from < terminals.size(); from++) {
            for (int to = 0; to < terminals.size(); to++) {
                Trips.Trip trip = trips.between(terminals.get(from), terminals.get(to));
                assertThat(trip.cost())
                        .as("%s", roads.index().method())
                        .isCloseTo(answers.costs[from][to], within(ROUNDING));
                if (Double.isFinite(trip.cost())) {
                    assertThat(costOf(trip.parts(), terminals.get(from), terminals.get(to), answers.roads))
                            .as("%s by %s", trip, roads.index().method())
                            .isCloseTo(trip.cost(), within(ROUNDING));
                }
            }
        }
    }

    /** Adds up parts and the turns between them. They must lead from one terminal to the other with no gap. */
    private static double costOf(List<EdgePart> parts, Terminal from, Terminal to, RandomRoads roads) {
        List<Object> at = pointsOf(from, roads);
        List<Integer> arcs = new ArrayList<>();
        double cost = 0;
        for (EdgePart part : parts) {
            assertThat(at).contains(pointOf(part.edge(), part.from(), roads));
            at = List.of(pointOf(part.edge(), part.to(), roads));
            if (part.from() != part.to()) {
                arcs.add(part.arc());
                cost += roads.turnCost(arcs)
                        + Arrays.stream(
                                        roads.quarters()[part.arc()],
                                        (int) (4 * part.forwards().from()),
                                        (int) (4 * part.forwards().to()))
                                .sum();
            }
        }
        assertThat(pointsOf(to, roads)).containsAll(at);
        return cost;
    }

    private static List<Object> pointsOf(Terminal terminal, RandomRoads roads) {
        EdgePart own = terminal.parts().get(0);
        return List.of(pointOf(own.edge(), own.from(), roads), pointOf(own.edge(), own.to(), roads));
    }

    private static Object pointOf(int edge, double position, RandomRoads roads) {
        return position % 1 == 0 ? roads.graph().tail(2 * edge + (int) position) : List.of(edge, position);
    }
}
