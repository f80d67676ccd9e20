package org.ridgeline.benchmarks;

import com.graphhopper.ResponsePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.area.AreaOutlines;
import org.ridgeline.engine.routing.area.ReachedRoads;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.engine.routing.trips.TripMatrix;
import org.ridgeline.engine.routing.trips.Trips;
import org.ridgeline.formats.osm.OpenStreetMap;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Globe;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.routing.CostInputs;
import org.ridgeline.process.routing.NetworkInputs;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.PreparedRoadsBuilder;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.RuleInputs;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.process.terrain.TerrainInputs;

/** Cars on OpenStreetMap's extracts: the whole job beside GraphHopper, the cost of turns, and how true service areas are. */
final class OsmBenchmark {
    private static final Path HEIDELBERG = Data.SHARED.resolve("data/osm/heidelberg.osm.pbf");
    private static final int TRIPS = 1000;
    private static final double NOTABLE = 0.05;
    private static final double SAMPLE_METRES = 2;

    /** A trip that GraphHopper makes. */
    private record Trip(Coordinate from, Coordinate to, ResponsePath theirs, boolean isOursToo) {}

    private OsmBenchmark() {}

    static void againstGraphHopper() {
        double ours = Figures.seconds(5, () -> prepare(read(HEIDELBERG)));
        for (boolean withTurns : new boolean[] {true, false}) {
            double theirs = Figures.seconds(3, () -> new Hopper(HEIDELBERG, withTurns).close());
            Figures.print(
                    "import and preparation %.2f s; GraphHopper %s turns %.2f s: %.2f of its time",
                    ours, withTurns ? "with" : "without", theirs, ours / theirs);
        }
        try (Hopper hopper = new Hopper(HEIDELBERG, true)) {
            explainDifferences(hopper);
        }
    }

    /** Takes over GraphHopper's choices one after another, and counts the trips whose lengths still differ. */
    private static void explainDifferences(Hopper hopper) {
        SimpleFeatureCollection layer = read(HEIDELBERG);
        PreparedRoads usual = prepare(layer);
        List<Trip> trips = tripsOf(usual, hopper);
        Map<Integer, double[]> weights = hopper.weights();
        compare("as they are", usual, trips);
        CostInputs weighted = new CostInputs("cost", "rev_cost", null, null, null, null);
        compare(
                "with its weights on the roads that both open",
                prepare(withWeights(layer, weights, false), weighted, 20),
                trips);
        SimpleFeatureCollection theirs = withWeights(layer, weights, true);
        compare("and its choice of roads", prepare(theirs, weighted, 20), trips);
        compare("and U-turns of an hour, as it makes none", prepare(theirs, weighted, 3600), trips);
        compare("and no barriers at all", prepare(without(OsmFields.NODE, theirs), weighted, 3600), trips);
    }

    /** Between random places on streets, which both programs take as they are. */
    private static List<Trip> tripsOf(PreparedRoads roads, Hopper hopper) {
        Random random = new Random(1);
        List<Trip> trips = new ArrayList<>();
        int onlyOurs = 0;
        for (int both = 0; both < TRIPS; ) {
            List<Coordinate> ends = Data.places(roads.roads(), 2, random).stream()
                    .map(place -> roads.line(place.parts()).getCoordinate())
                    .toList();
            Optional<ResponsePath> theirs = hopper.route(ends.get(0), ends.get(1))
                    .filter(path -> IntStream.of(0, 1)
                            .allMatch(end -> roads.frame()
                                            .metresBetween(
                                                    ends.get(end),
                                                    new Coordinate(
                                                            path.getWaypoints().getLon(end),
                                                            path.getWaypoints().getLat(end)))
                                    < 1));
            boolean isOurs =
                    Double.isFinite(trip(roads, ends.get(0), ends.get(1)).cost());
            theirs.ifPresent(path -> trips.add(new Trip(ends.get(0), ends.get(1), path, isOurs)));
            both += isOurs && theirs.isPresent() ? 1 : 0;
            onlyOurs += isOurs && theirs.isEmpty() ? 1 : 0;
        }
        Figures.print("beside %,d trips that both make, %d are made only here", TRIPS, onlyOurs);
        return trips;
    }

    private static void compare(String stage, PreparedRoads roads, List<Trip> trips) {
        long missed = trips.stream()
                .filter(trip ->
                        Double.isInfinite(trip(roads, trip.from, trip.to).cost()))
                .count();
        double[] errors = trips.stream()
                .filter(Trip::isOursToo)
                .mapToDouble(trip -> Math.abs(
                        trip(roads, trip.from, trip.to).length(roads.shapes()) / trip.theirs.getDistance() - 1))
                .toArray();
        Figures.print(
                "%s: %d differ in length by over 5%%; the median difference is %.2f%%; %d more are made only by GraphHopper",
                stage,
                Arrays.stream(errors).filter(error -> error > NOTABLE).count(),
                100 * Arrays.stream(errors).sorted().toArray()[errors.length / 2],
                missed);
    }

    private static Trips.Trip trip(PreparedRoads roads, Coordinate from, Coordinate to) {
        List<Terminal> ends = Stream.of(from, to)
                .map(end -> Shapes.FACTORY.createPoint(roads.frame().toMetres().map(end)))
                .map(end -> roads.snapper()
                        .snap(end, new Snapper.Rule(Snapper.Role.PASS, 100, 0, true))
                        .map(Snapper.Snap::terminal)
                        .orElse(Terminal.NONE))
                .toList();
        return roads.trip(ends.get(0), ends.get(1));
    }

    /** The layer with GraphHopper's weight of each way, where it has one. Without its access, the other ways are slow. */
    private static SimpleFeatureCollection withWeights(
            SimpleFeatureCollection layer, Map<Integer, double[]> weights, boolean withAccess) {
        ResultTable table = ResultTable.flat("weighted", Geometry.class, Crs.lonLat());
        Stream.concat(OsmFields.ALL.stream(), Stream.of("cost", "rev_cost", "motorcar"))
                .forEach(field -> table.field(field, Object.class));
        Globe globe = Globe.of(Crs.lonLat());
        List<@Nullable Object[]> rows = new ArrayList<>();
        new Layer("network", layer).forEach(row -> {
            List<@Nullable Object> values = new ArrayList<>(row.feature().getAttributes());
            Coordinate[] line = row.geometry().getCoordinates();
            double metres = IntStream.range(1, line.length)
                    .mapToDouble(i -> globe.metresBetween(line[i - 1], line[i]))
                    .sum();
            double[] own =
                    weights.getOrDefault(row.id(), new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY});
            boolean isOpen = Double.isFinite(Math.min(own[0], own[1]));
            Arrays.stream(own)
                    .forEach(weight -> values.add(
                            Double.isFinite(weight) ? weight * metres : isOpen || withAccess ? -1 : metres / 4));
            values.add(withAccess && isOpen && row.geometry().getDimension() == 1 ? "yes" : null);
            rows.add(values.toArray());
        });
        return table.of(rows);
    }

    private static SimpleFeatureCollection without(String type, SimpleFeatureCollection layer) {
        return new ListFeatureCollection(
                layer.getSchema(),
                DataUtilities.list(layer).stream()
                        .filter(row -> !type.equals(row.getAttribute(OsmFields.TYPE)))
                        .toList());
    }

    static void turns() {
        SimpleFeatureCollection layer = read(HEIDELBERG);
        PreparedRoads with = prepare(layer);
        PreparedRoads without = prepare(without(OsmFields.RELATION, layer));
        List<Terminal> places = Data.places(with.roads(), 20 * TRIPS, new Random(1));
        Figures.print(
                "%,d nodes with turns, %,d without",
                with.index().graph().nodeCount(), without.index().graph().nodeCount());
        for (boolean withPaths : new boolean[] {false, true}) {
            double[] seconds = Stream.of(without, with, without, with)
                    .mapToDouble(roads ->
                            Figures.cpuSeconds(15, () -> ask(roads.roads(), places, withPaths)) / (10 * TRIPS))
                    .toArray();
            Figures.print(
                    "%s: %.2f us with turns, %.2f us without: %.2f times",
                    withPaths ? "a path" : "a cost", 1e6 * seconds[3], 1e6 * seconds[2], seconds[3] / seconds[2]);
        }
    }

    private static void ask(Roads roads, List<Terminal> places, boolean withPaths) {
        Trips trips = new Trips(roads);
        Router router = roads.index().router();
        double sum = 0;
        for (int i = 0; i < places.size(); i += 2) {
            sum += withPaths
                    ? trips.between(places.get(i), places.get(i + 1)).cost()
                    : router.cost(
                            roads.end(places.get(i).gates().get(0), true),
                            roads.end(places.get(i + 1).gates().get(0), false));
        }
        Figures.keep(sum);
    }

    /** Samples every road, and asks the index what each sample costs. */
    static void serviceAreas() {
        double[] limits = {60, 180, 600};
        for (String town : List.of("heidelberg", "helsinki", "new-york")) {
            PreparedRoads roads = prepare(read(HEIDELBERG.resolveSibling(town + ".osm.pbf")));
            List<Terminal> samples = samplesOf(roads.shapes());
            List<Point> points = samples.stream()
                    .map(sample -> Shapes.FACTORY.createPoint(
                            roads.shapes().vertices(sample.parts().get(0)).get(0)))
                    .toList();
            TripMatrix matrix = new TripMatrix(roads.roads(), samples, true, true);
            double worst = 0;
            long lost = 0;
            for (Terminal source : Data.places(roads.roads(), 10, new Random(1))) {
                double[] costs = matrix.row(source).costs();
                List<MultiPolygon> areas = AreaOutlines.of(
                        new ReachedRoads(roads.roads(), limits, true).of(List.of(source)),
                        new AreaOutlines.Layout(1, limits.length, false),
                        roads.shapes(),
                        roads.finder(),
                        200,
                        Progress.NONE);
                for (int band = 0; band < limits.length; band++) {
                    double limit = limits[band];
                    PreparedGeometry area = PreparedGeometryFactory.prepare(areas.get(band));
                    int[] inside = IntStream.range(0, costs.length)
                            .filter(i -> area.intersects(points.get(i)))
                            .toArray();
                    long reached =
                            Arrays.stream(inside).filter(i -> costs[i] <= limit).count();
                    worst = Math.max(worst, (double) (inside.length - reached) / Math.max(1, inside.length));
                    lost += Arrays.stream(costs).filter(cost -> cost <= limit).count() - reached;
                }
            }
            Figures.print(
                    "%s, 30 areas: %d reached samples lie outside; at worst %.3f%% of those inside are beyond the limit",
                    town, lost, 100 * worst);
        }
    }

    private static List<Terminal> samplesOf(EdgeShapes shapes) {
        Random random = new Random(1);
        List<Terminal> samples = new ArrayList<>();
        for (int edge = 0; edge < shapes.edgeCount(); edge++) {
            for (int segment = 0; segment < shapes.end(edge); segment++) {
                double step = SAMPLE_METRES / shapes.segment(edge, segment).getLength();
                for (double at = random.nextDouble() * step; at < 1; at += step) {
                    samples.add(Terminal.at(new EdgePoint(edge, segment + at)));
                }
            }
        }
        return samples;
    }

    private static SimpleFeatureCollection read(Path file) {
        return OpenStreetMap.read(file, warning -> {});
    }

    private static PreparedRoads prepare(SimpleFeatureCollection layer) {
        return prepare(layer, CostInputs.NONE, 20);
    }

    private static PreparedRoads prepare(SimpleFeatureCollection layer, CostInputs costs, double uTurn) {
        RoadInputs inputs = new RoadInputs(
                new NetworkInputs(layer, 0.01, "vertices", null),
                costs,
                new RuleInputs("car", null, null, uTurn),
                TerrainInputs.NONE,
                null,
                null);
        return PreparedRoadsBuilder.build(inputs, RoutingMethod.CCH, Cluster.THREADS, Progress.NONE);
    }
}
