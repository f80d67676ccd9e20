package org.ridgeline.process.routing.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.RoadCosts;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.routing.PreparedRoads;

/** Applies a layer of closures and new costs to a copy of a network's costs, just where each of them lies. */
final class RoadChanges {
    /** A line runs along a road where it is this near, in metres, for longer than a crossing would be. */
    private static final double NEAR = 0.05;

    private static final double LONGER_THAN_CROSSING = 2;

    /** A point means the nearest road within this many metres. */
    private static final double POINT_REACH = 25;

    private static final List<String> REVERSE_COST = List.of("rev_cost", "reverse_cost", "reverseCost");

    private final PreparedRoads roads;
    private final EdgeShapes shapes;
    private final Layer layer;
    private final RoadCosts.Editor costs;
    private final Supplier<Map<String, List<Integer>>> edgesById;

    private final Supplier<Set<String>> leftOut;

    /** They come last, so that no other change opens what they close. */
    private final List<Runnable> closures = new ArrayList<>();

    /**
     * A part of a road, in the direction of the change.
     *
     * @param cuts the positions on it that a closure cuts; none if it closes all of it
     */
    private record Match(EdgePart part, List<Double> cuts) {
        static Match of(EdgePart part) {
            return new Match(part, List.of());
        }
    }

    private RoadChanges(PreparedRoads roads, Layer layer) {
        this.roads = roads;
        this.layer = layer;
        shapes = roads.shapes();
        costs = roads.roads().costs().edit();
        leftOut = new Lazy<>(() -> Set.copyOf(roads.leftOut()));
        edgesById = new Lazy<>(
                () -> IntStream.range(0, roads.ids().size()).boxed().collect(Collectors.groupingBy(roads.ids()::get)));
    }

    static PreparedRoads apply(Layer layer, PreparedRoads roads, Run run) {
        RoadChanges changes = new RoadChanges(roads, layer);
        Mapping toMetres =
                roads.frame().sourceFrom(layer, run).then(roads.frame().toMetres());
        SkippedFeatures skipped = new SkippedFeatures("Change");
        layer.forEach(row -> {
            try {
                changes.apply(row, changes.matches(row, toMetres.map(row.geometry())));
            } catch (UnusableFeatureException cause) {
                skipped.add(row.id(), cause.getMessage());
            }
        });
        skipped.failIfAny(layer);
        changes.closures.forEach(Runnable::run);
        run.report("edgesChanged", changes.costs.edgeCount());
        Roads changed = roads.roads().with(changes.costs.build());
        if (changed.index().method() != roads.index().method()) {
            run.warn("The tables of " + Choices.nameOf(roads.index().method()) + " do not hold with `changes`, so "
                    + Choices.nameOf(changed.index().method()) + " is used. It is as exact, and slower.");
        }
        return roads.with(changed);
    }

    private void apply(Layer.Row row, List<Match> matches) throws UnusableFeatureException {
        double cost = number(row, List.of("cost"));
        double reverse = number(row, REVERSE_COST);
        double factor = number(row, List.of("factor"));
        // A line that is not open to this traveller is as it was, whatever is done to it.
        if (matches.isEmpty()
                && !(row.geometry().isEmpty()
                        && idOf(row).filter(leftOut.get()::contains).isPresent())) {
            throw new UnusableFeatureException(
                    row.geometry().isEmpty()
                            ? "has no geometry, and no road has its id"
                            : "meets no line of the network");
        }
        double whole =
                matches.stream().mapToDouble(match -> shapes.length(match.part)).sum();
        boolean closes = Double.isNaN(cost) && Double.isNaN(reverse) && Double.isNaN(factor) || factor < 0;
        for (Match match : matches) {
            for (boolean isBack : new boolean[] {false, true}) {
                EdgePart part = isBack ? match.part.reversed() : match.part;
                // Only a cost for this very direction opens a one-way street.
                boolean isOwn = isBack && !Double.isNaN(reverse);
                double given = isOwn ? reverse : cost;
                if (closes || given < 0) {
                    closures.add(
                            match.cuts.isEmpty()
                                    ? () -> costs.close(part)
                                    : () -> match.cuts.forEach(at -> costs.cut(part.arc(), at)));
                } else if (!Double.isNaN(given)) {
                    costs.set(part, whole > 0 ? given * shapes.length(part) / whole : given, isOwn);
                } else if (!Double.isNaN(factor)) {
                    costs.scale(part, factor);
                }
            }
        }
    }

    private List<Match> matches(Layer.Row row, Geometry shape) throws UnusableFeatureException {
        if (shape.isEmpty()) {
            return idOf(row).stream()
                    .flatMap(id -> edgesById.get().getOrDefault(id, List.of()).stream())
                    .map(edge -> Match.of(shapes.whole(2 * edge)))
                    .toList();
        }
        if (!Shapes.isFinite(shape)) {
            throw new UnusableFeatureException("has no coordinates that can be read");
        }
        if (shape.getDimension() == 2) {
            return roads.finder().inside(Shapes.valid(shape)).stream()
                    .map(Match::of)
                    .toList();
        }
        if (shape.getDimension() == 0) {
            return atPlaces(Shapes.parts(shape, Point.class).stream()
                    .flatMap(this::nearestPlaces)
                    .toList());
        }
        Geometry strip = BufferOp.bufferOp(shape, NEAR, new BufferParameters(2, BufferParameters.CAP_FLAT));
        List<Match> along = roads.finder().inside(strip).stream()
                .filter(part -> shapes.length(part) > Math.min(LONGER_THAN_CROSSING, 0.9 * shapes.length(part.edge())))
                .map(part -> Match.of(directed(toNearEnds(part), shape)))
                .toList();
        return along.isEmpty() ? atPlaces(roads.finder().crossings(shape)) : along;
    }

    /** A row whose coordinates were not recognised must not close the road that happens to have its id. */
    private Optional<String> idOf(Layer.Row row) throws UnusableFeatureException {
        List<String> numbers = layer.fields().stream()
                .filter(field ->
                        !field.name().matches("(?i)id|fid|osm_id|cost|factor|" + String.join("|", REVERSE_COST)))
                .filter(field -> Double.isFinite(field.number(row))
                        && (field.number(row) % 1 != 0 || Math.abs(field.number(row)) >= 1e4))
                .map(Layer.Field::name)
                .toList();
        if (layer.isPlainTable() && numbers.size() >= 2) {
            throw new UnusableFeatureException("has no geometry, but " + numbers.get(0) + " and " + numbers.get(1)
                    + " may be coordinates. Name them x and y, or leave them out");
        }
        return layer.find("id")
                .or(() -> layer.find("osm_id"))
                .map(field -> field.of(row))
                .map(id -> Layer.asId(id).toString())
                // A table with gaps in its ids is often saved with decimals in all of them.
                .map(id -> edgesById.get().containsKey(id) ? id : id.replaceFirst("^(\\d+)\\.0$", "$1"));
    }

    /** At a junction, that is on all of its roads. */
    private Stream<EdgePoint> nearestPlaces(Point point) {
        RoadCosts before = roads.roads().costs();
        return roads.finder().nearest(point, POINT_REACH, place -> before.isOpen(place.edge())).stream()
                .flatMap(nearest -> {
                    double reach = nearest.distance() + Tolerances.SNAP;
                    return Arrays.stream(roads.finder().near(point.getEnvelopeInternal(), reach))
                            .mapToObj(edge -> roads.finder().nearestOn(edge, point))
                            .filter(found -> found.distance() <= reach)
                            .map(EdgeFinder.Found::place);
                });
    }

    /** A closure cuts at each place. A new cost is that of the whole road between its junctions. */
    private List<Match> atPlaces(List<EdgePoint> places) {
        return places.stream()
                .collect(Collectors.groupingBy(
                        EdgePoint::edge, TreeMap::new, Collectors.mapping(EdgePoint::position, Collectors.toList())))
                .entrySet()
                .stream()
                .map(edge -> new Match(shapes.whole(2 * edge.getKey()), edge.getValue()))
                .toList();
    }

    private EdgePart toNearEnds(EdgePart part) {
        int edge = part.edge();
        return new EdgePart(
                edge,
                shapes.length(new EdgePart(edge, 0, part.from())) < NEAR ? 0 : part.from(),
                shapes.length(new EdgePart(edge, part.to(), shapes.end(edge))) < NEAR ? shapes.end(edge) : part.to());
    }

    /** A part in the direction of a line that runs along it, as that is in its middle. */
    private EdgePart directed(EdgePart part, Geometry line) {
        double middle = (part.from() + part.to()) / 2;
        double step = (part.to() - part.from()) / 1000;
        List<Coordinate> ends = shapes.vertices(new EdgePart(part.edge(), middle, middle + step));
        LengthIndexedLine along = new LengthIndexedLine(line);
        return along.project(ends.get(0)) > along.project(ends.get(ends.size() - 1)) ? part.reversed() : part;
    }

    /** NaN where the layer has no such field, or the row no value. */
    private double number(Layer.Row row, List<String> names) throws UnusableFeatureException {
        Layer.Field field = names.stream()
                .flatMap(name -> layer.find(name).stream())
                .findFirst()
                .orElse(null);
        if (field != null && field.of(row) != null && !Double.isFinite(field.number(row))) {
            throw new UnusableFeatureException(
                    "has " + field.name() + " \"" + field.of(row) + "\", which is not a plain number");
        }
        return field == null ? Double.NaN : field.number(row);
    }
}
