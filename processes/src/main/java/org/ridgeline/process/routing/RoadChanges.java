package org.ridgeline.process.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.store.MemoryCache;

/** Applies a layer of closures and new costs to a copy of a network's costs. */
final class RoadChanges {
    /** A line runs along a road where it is this near, in metres, for longer than a crossing would be. */
    private static final double NEAR = 0.05;

    private static final double LONGER_THAN_CROSSING = 2;

    /** A point means the nearest road within this many metres. */
    private static final double POINT_REACH = 25;

    private final PreparedRoads roads;
    private final Layer layer;
    private final double[] costs;
    private final Supplier<Map<String, List<Integer>>> edgesById;

    /** So many metres of an edge, which the change's line follows or opposes. */
    private record Match(int edge, double metres, boolean opposed) {}

    private RoadChanges(PreparedRoads roads, Layer layer) {
        this.roads = roads;
        this.layer = layer;
        costs = roads.index().costs().clone();
        edgesById = MemoryCache.once(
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
        double[] before = roads.index().costs();
        run.report(
                "edgesChanged",
                IntStream.range(0, before.length)
                        .filter(arc -> before[arc] != changes.costs[arc])
                        .map(arc -> arc / 2)
                        .distinct()
                        .count());
        RouteIndex changed = roads.index().withCosts(changes.costs);
        if (changed.method() != roads.index().method()) {
            run.warn("The tables of " + Choices.nameOf(roads.index().method()) + " do not hold with `changes`, so "
                    + Choices.nameOf(changed.method()) + " is used. It is as exact, and slower.");
        }
        return roads.with(changed);
    }

    private void apply(Layer.Row row, List<Match> matches) throws UnusableFeatureException {
        double cost = number(row, "cost");
        double reverse = number(row, "rev_cost", "reverse_cost", "reverseCost");
        double factor = number(row, "factor");
        if (matches.isEmpty()) {
            throw new UnusableFeatureException("meets no line of the network");
        }
        double whole = matches.stream().mapToDouble(Match::metres).sum();
        boolean closes = Double.isNaN(cost) && Double.isNaN(reverse) && Double.isNaN(factor) || factor < 0;
        for (Match match : matches) {
            double kept = Math.max(0, 1 - match.metres / lengthOf(match.edge));
            for (int arc = 2 * match.edge; arc < 2 * match.edge + 2; arc++) {
                boolean reverseIsGiven = (arc % 2 == 1) != match.opposed && !Double.isNaN(reverse);
                double given = reverseIsGiven ? reverse : cost;
                if (closes || given < 0) {
                    costs[arc] = Double.POSITIVE_INFINITY;
                } else if (Double.isInfinite(costs[arc])) {
                    // Only a cost for this very direction opens a one-way street.
                    costs[arc] = reverseIsGiven ? given * lengthOf(match.edge) / whole : costs[arc];
                } else if (!Double.isNaN(given)) {
                    costs[arc] = kept * costs[arc] + given * match.metres / whole;
                } else if (!Double.isNaN(factor)) {
                    costs[arc] *= kept + (1 - kept) * factor;
                }
            }
        }
    }

    private List<Match> matches(Layer.Row row, Geometry shape) throws UnusableFeatureException {
        if (shape.isEmpty()) {
            return layer.find("id").isEmpty()
                    ? List.of()
                    : edgesById.get().getOrDefault(row.id().toString(), List.of()).stream()
                            .map(this::wholly)
                            .toList();
        }
        if (!Shapes.isFinite(shape)) {
            throw new UnusableFeatureException("has no coordinates that can be read");
        }
        if (shape.getDimension() == 0) {
            return Arrays.stream(shape.getCoordinates())
                    .flatMap(point ->
                            roads.snapper().snap(point, POINT_REACH, 0).stream().limit(1))
                    .map(snap -> wholly(snap.place().edge()))
                    .distinct()
                    .toList();
        }
        int[] near = roads.finder().near(shape.getEnvelopeInternal(), NEAR);
        if (shape.getDimension() == 2) {
            return inside(Shapes.valid(shape), near, 0);
        }
        Geometry strip = BufferOp.bufferOp(shape, NEAR, new BufferParameters(2, BufferParameters.CAP_FLAT));
        List<Match> along = inside(strip, near, LONGER_THAN_CROSSING).stream()
                .map(match -> new Match(match.edge, match.metres, opposes(shape, match.edge)))
                .toList();
        return along.isEmpty()
                ? Arrays.stream(near)
                        .filter(edge -> shape.intersects(roads.shapes().line(edge)))
                        .mapToObj(this::wholly)
                        .toList()
                : along;
    }

    /** The edges with more than some metres in an area, or nearly all their length. */
    private List<Match> inside(Geometry area, int[] edges, double least) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
        List<Match> matches = new ArrayList<>();
        for (int edge : edges) {
            LineString line = roads.shapes().line(edge);
            double metres = prepared.covers(line)
                    ? line.getLength()
                    : prepared.intersects(line) ? area.intersection(line).getLength() : 0;
            if (metres > Math.min(least, 0.9 * line.getLength())) {
                matches.add(new Match(edge, line.getLength() - metres < NEAR ? line.getLength() : metres, false));
            }
        }
        return matches;
    }

    /** Compares directions in the middle of what they share. */
    private boolean opposes(Geometry change, int edge) {
        LengthIndexedLine onChange = new LengthIndexedLine(change);
        LengthIndexedLine onEdge = new LengthIndexedLine(roads.shapes().line(edge));
        double middle = onChange.project(onEdge.extractPoint(onEdge.getEndIndex() / 2));
        return onEdge.project(onChange.extractPoint(Math.max(0, middle - NEAR)))
                > onEdge.project(onChange.extractPoint(middle + NEAR));
    }

    private Match wholly(int edge) {
        return new Match(edge, lengthOf(edge), false);
    }

    private double lengthOf(int edge) {
        return roads.shapes().line(edge).getLength();
    }

    /** NaN where the layer has no such field, or the row no value. */
    private double number(Layer.Row row, String... names) throws UnusableFeatureException {
        Layer.Field field = Arrays.stream(names)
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
