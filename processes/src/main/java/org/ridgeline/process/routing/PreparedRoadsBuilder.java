package org.ridgeline.process.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.network.Network;
import org.ridgeline.engine.routing.network.RoadCosts;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.routing.search.PlainIndex;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.turns.TurnGraph;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.routing.tags.Profile;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.HeapBudget;

/** Measures and prices the edges of a layer or of a terrain, and prepares them for a method. */
public final class PreparedRoadsBuilder {
    private final Frame frame;
    private final @Nullable CostModel model;
    private final IntList first = new IntList();
    private final DoubleList sourceX = new DoubleList();
    private final DoubleList sourceY = new DoubleList();
    private final DoubleList z = new DoubleList();
    private final DoubleList x = new DoubleList();
    private final DoubleList y = new DoubleList();
    private final DoubleList metres = new DoubleList();
    private final DoubleList forward = new DoubleList();
    private final DoubleList backward = new DoubleList();

    private PreparedRoadsBuilder(Frame frame, @Nullable String model) {
        this.frame = frame;
        this.model = model == null ? null : Choices.of(CostModel.class, model);
    }

    public static PreparedRoads build(RoadInputs inputs, RoutingMethod method, Cluster cluster, Progress progress) {
        Run notes = new Run("network", null);
        CostInputs costs = inputs.costs();
        SimpleFeatureCollection network = inputs.lines().network();
        if (network == null && !inputs.terrain().isGiven()) {
            throw new BadInputException("Give a `network` of lines, or a terrain whose edges are to be the network.");
        }
        if (Stream.of(costs.costField() != null, costs.hasSpeeds(), costs.model() != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException("Give only one of `costField`, a speed and `model`.");
        }
        if (costs.model() != null
                && !costs.model().equals("distance")
                && !inputs.terrain().isGiven()) {
            throw new BadInputException("A `model` needs a terrain, such as `dem`.");
        }
        Effort effort = inputs.effortFor(method);
        // The rows and lists of the first step take more memory than the index, and are let go before it.
        PreparedRoads plain =
                network == null ? ofTerrain(inputs, notes, progress) : ofLayer(network, inputs, notes, progress);
        return plain.indexed(method, effort, cluster, progress.step(0.2, 1));
    }

    private static PreparedRoads ofLayer(
            SimpleFeatureCollection features, RoadInputs inputs, Run notes, Progress progress) {
        Layer layer = new Layer("network", features);
        RoadTags tags = new RoadTags(
                layer, inputs.rules().open(layer, notes), inputs.lines().levelField());
        String model = modelOf(inputs, tags.profile());
        EdgeCosts edgeCosts = new EdgeCosts(layer, inputs.costs(), tags, model != null);
        RoadNetwork roads =
                RoadNetwork.read(layer, inputs.lines(), inputs.terrain().crs(), tags, notes);
        Network network = roads.network();
        List<String> ids = new ArrayList<>(network.edgeCount());
        BitSet offGround = new BitSet();
        BitSet offStreet = new BitSet();
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            Layer.Row row = roads.rowOf(edge);
            ids.add(
                    edge > 0 && roads.rowOf(edge - 1).number() == row.number()
                            ? ids.get(edge - 1)
                            : tags.id(row).toString());
            offGround.set(edge, tags.isOffGround(row));
            offStreet.set(edge, tags.isOffStreet(row));
        }
        Draper draper = inputs.terrain().isGiven()
                ? new Draper(inputs.terrain(), roads.frame(), notes, progress.step(0, 0.1))
                : null;
        IntFunction<Coordinate[]> shapes = draper == null ? roads::shape : draper.shapes(roads, offGround);
        PreparedRoadsBuilder builder = new PreparedRoadsBuilder(roads.frame(), model);
        double[] lengths = new double[roads.rows().get(roads.rows().size() - 1).number() + 1];
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            progress.reached(0.1 + 0.1 * edge / network.edgeCount());
            builder.add(shapes.apply(edge), draper != null);
            lengths[roads.rowOf(edge).number()] += builder.total(builder.metres, edge);
        }
        double[] arcCosts = new double[2 * network.edgeCount()];
        Arrays.setAll(arcCosts, arc -> {
            Layer.Row row = roads.rowOf(arc / 2);
            return edgeCosts.cost(row, arc % 2 == 0, builder.total(arc), lengths[row.number()]);
        });
        edgeCosts.report(notes);
        if (draper != null) {
            draper.report(notes);
        }
        String costField = inputs.costs().costField();
        notes.report(
                "costUnit", costField != null ? "as " + costField : edgeCosts.isBySpeed() ? "seconds" : unitOf(model));
        TurnGraph turns =
                new RoadTurns(roads, ids, arcCosts).expand(inputs.rules(), tags, edgeCosts.isBySpeed(), notes);
        tags.report(notes);
        boolean hasTextIds = roads.rows().stream().anyMatch(row -> tags.id(row) instanceof String);
        return builder.finish(turns, arcCosts, ids, hasTextIds, tags.leftOut(), offStreet, notes);
    }

    /** On a terrain, lines that have no other costs are walked. */
    private static @Nullable String modelOf(RoadInputs inputs, @Nullable Profile profile) {
        CostInputs costs = inputs.costs();
        boolean isWalked = inputs.terrain().isGiven()
                && costs.costField() == null
                && !costs.hasSpeeds()
                && (profile == null || profile.name().equals("foot"));
        return costs.model() == null && isWalked ? "tobler" : costs.model();
    }

    private static PreparedRoads ofTerrain(RoadInputs inputs, Run notes, Progress progress) {
        if (!inputs.costs()
                        .equals(new CostInputs(
                                null, null, null, null, null, inputs.costs().model()))
                || !inputs.rules().equals(RuleInputs.NONE)) {
            throw new BadInputException(
                    "A terrain's edges have no fields, speeds or turns. They cost their length, or what a `model` says.");
        }
        TerrainSource source = inputs.terrain().open(notes).needing(4 * HeapBudget.PER_STORED_VERTEX);
        Triangles mesh = source.surface(null, Double.POSITIVE_INFINITY, progress.step(0, 0.1))
                .triangles();
        Triangles own = source.frame().toSource().map(mesh);
        PreparedRoadsBuilder builder =
                new PreparedRoadsBuilder(source.frame(), inputs.costs().model());
        int[] corners = mesh.corners();
        int[] twins = HalfEdges.twins(corners, mesh.vertexCount());
        IntList ends = new IntList();
        for (int h = 0; h < corners.length; h++) {
            if (twins[h] < h) {
                progress.reached(0.1 + 0.1 * h / corners.length);
                ends.add(corners[h], corners[HalfEdges.next(h)]);
                builder.add(new Coordinate[] {own.vertex(corners[h]), own.vertex(corners[HalfEdges.next(h)])}, true);
            }
        }
        notes.report("nodes", mesh.vertexCount());
        notes.report("edges", ends.size() / 2);
        notes.report("costUnit", unitOf(inputs.costs().model()));
        return builder.finish(
                TurnGraph.of(new Graph(mesh.x(), mesh.y(), ends.toArray())),
                IntStream.range(0, ends.size()).mapToDouble(builder::total).toArray(),
                Collections.nCopies(ends.size() / 2, ""),
                false,
                List.of(),
                new BitSet(),
                notes);
    }

    private static String unitOf(@Nullable String model) {
        return model == null || model.equals("distance") ? "metres" : model.equals("minetti") ? "J/kg" : "seconds";
    }

    private void add(Coordinate[] shape, boolean withHeights) {
        first.add(x.size());
        double length = 0;
        double along = 0;
        double against = 0;
        for (int i = 0; i < shape.length; i++) {
            if (i > 0) {
                double run = frame.metresBetween(shape[i - 1], shape[i]);
                double rise = withHeights ? shape[i].getZ() - shape[i - 1].getZ() : 0;
                length += Math.sqrt(run * run + rise * rise);
                along = model == null ? length : along + model.cost(run, rise);
                against = model == null ? length : against + model.cost(run, -rise);
            }
            Coordinate metric = frame.toMetres().map(shape[i]);
            sourceX.add(shape[i].x);
            sourceY.add(shape[i].y);
            x.add(metric.x);
            y.add(metric.y);
            metres.add(length);
            forward.add(along);
            backward.add(against);
            if (withHeights) {
                z.add(shape[i].getZ());
            }
        }
    }

    private double total(int arc) {
        return total(arc % 2 == 0 ? forward : backward, arc / 2);
    }

    private double total(DoubleList running, int edge) {
        return running.get((edge + 1 < first.size() ? first.get(edge + 1) : running.size()) - 1);
    }

    private PreparedRoads finish(
            TurnGraph turns,
            double[] costs,
            List<String> ids,
            boolean hasTextIds,
            List<String> leftOut,
            BitSet offStreet,
            Run notes) {
        first.add(x.size());
        double[] lengths = metres.toArray();
        EdgeShapes shapes = new EdgeShapes(
                first.toArray(),
                x.toArray(),
                y.toArray(),
                lengths,
                model == null ? lengths : forward.toArray(),
                model == null ? lengths : backward.toArray());
        RouteIndex index = new PlainIndex(turns.graph(), turns.costs(costs), RoutingMethod.BIDIRECTIONAL);
        return new PreparedRoads(
                new PreparedRoads.Lines(
                        frame,
                        sourceX.toArray(),
                        sourceY.toArray(),
                        z.toArray(),
                        ids,
                        hasTextIds,
                        leftOut,
                        offStreet,
                        notes.notes()),
                new Roads(shapes, turns, new RoadCosts(shapes, costs), index));
    }
}
