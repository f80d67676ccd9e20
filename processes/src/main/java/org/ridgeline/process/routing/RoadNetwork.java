package org.ridgeline.process.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.network.Network;
import org.ridgeline.engine.routing.network.NetworkBuilder;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.routing.tags.Profile;

/**
 * A layer of lines with its topology.
 *
 * @param rows the feature of each of the network's lines
 * @param lines their vertices in the layer's own coordinates
 * @param restrictions the rows that are OpenStreetMap's turn restrictions
 */
public record RoadNetwork(
        Layer layer,
        Frame frame,
        Network network,
        List<Layer.Row> rows,
        List<Coordinate[]> lines,
        List<Layer.Row> restrictions) {
    /** All lines, whatever their tags. */
    public static RoadNetwork read(
            SimpleFeatureCollection features, NetworkInputs inputs, @Nullable CoordinateReferenceSystem crs, Run run) {
        Layer layer = new Layer("network", features);
        return read(layer, inputs, crs, new RoadTags(layer, null, inputs.levelField()), run);
    }

    /** The lines that the tags admit, cut at the barriers that they do not let through. */
    static RoadNetwork read(
            Layer layer, NetworkInputs inputs, @Nullable CoordinateReferenceSystem crs, RoadTags tags, Run run) {
        List<Layer.Row> restrictions = new ArrayList<>();
        List<Coordinate> barriers = new ArrayList<>();
        List<Layer.Row> rows = new ArrayList<>();
        List<Coordinate[]> lines = new ArrayList<>();
        Envelope bounds = new Envelope();
        SkippedFeatures skipped = new SkippedFeatures("Line");
        AtomicBoolean lost = new AtomicBoolean();
        Consumer<Layer.Row> roads = row -> {
            List<LineString> parts = Shapes.parts(row.geometry(), LineString.class).stream()
                    .filter(part -> part.getLength() > 0 && Shapes.isFinite(part))
                    .toList();
            boolean damaged = !Shapes.isFinite(row.geometry());
            if (parts.isEmpty() || damaged) {
                skipped.add(row.id(), parts.isEmpty() ? "is not a line with length" : "has a part with no coordinates");
                lost.compareAndSet(false, damaged || row.geometry().getDimension() == 2);
            }
            for (LineString part : parts) {
                rows.add(row);
                lines.add(part.getCoordinates());
                bounds.expandToInclude(part.getEnvelopeInternal());
            }
        };
        layer.forEach(row -> {
            switch (tags.kindOf(row)) {
                case ROAD -> roads.accept(row);
                case BARRIER -> barriers.addAll(List.of(row.geometry().getCoordinates()));
                case RESTRICTION -> restrictions.add(row);
                case OTHER -> {}
            }
        });
        if (lines.isEmpty()) {
            Profile profile = tags.profile();
            throw profile != null && skipped.count() == 0
                    ? new BadInputException("No line of `network` is open to the `profile` " + profile.name() + ".")
                    : skipped.nothingLeft(layer);
        }
        run.assumed(layer.assumed());
        Optional<Layer> joined = layer.joined(bounds, crs);
        if (joined.isPresent()) {
            return read(joined.get(), inputs, crs, tags, run);
        }
        skipped.warn(run);
        // A line with no length joins nothing, but a damaged one or an area may have been a way.
        if (lost.get()) {
            run.assumed(Assumption.ROADS_LEFT_OUT);
        }
        Frame frame = Frame.ofNetwork(
                layer.name(),
                layer.crs(),
                crs,
                bounds,
                lines.stream().mapToLong(line -> line.length).sum(),
                run);
        NetworkBuilder builder = new NetworkBuilder(
                lines.stream()
                        .map(line ->
                                Arrays.stream(line).map(frame.toMetres()::map).toArray(Coordinate[]::new))
                        .toList(),
                levelsOf(rows, tags),
                barriers.stream().map(frame.toMetres()::map).toList());
        if (inputs.noding().equals("crossings")) {
            builder.joinCrossings();
        }
        run.report("looseEndsJoined", builder.joinLooseEnds(inputs.tolerance()));
        Network network = builder.build();
        run.report("nodes", network.nodeCount());
        run.report("edges", network.edgeCount());
        run.report("islands", network.islandCount());
        run.report("danglingEnds", network.danglingEndCount());
        return new RoadNetwork(layer, frame, network, rows, lines, restrictions);
    }

    /** Numbers the levels: those that are numbers in their order, and then the others. */
    private static int[] levelsOf(List<Layer.Row> rows, RoadTags tags) {
        Map<Object, Integer> numbers = new HashMap<>();
        rows.stream()
                .map(tags::levelOf)
                .distinct()
                .sorted(Comparator.comparingDouble(Numbers::parse))
                .forEachOrdered(level -> numbers.put(level, numbers.size()));
        return rows.stream()
                .map(tags::levelOf)
                .mapToInt(level -> numbers.getOrDefault(level, 0))
                .toArray();
    }

    public Layer.Row rowOf(int edge) {
        return rows.get(network.lines()[edge]);
    }

    /** An edge in the layer's own coordinates. */
    public Coordinate[] shape(int edge) {
        return network.shape(edge, lines.get(network.lines()[edge]));
    }
}
