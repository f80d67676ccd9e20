package org.ridgeline.process.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.network.Network;
import org.ridgeline.engine.routing.network.NetworkBuilder;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.Frame;

/**
 * A layer of lines with its topology.
 *
 * @param rows the feature of each of the network's lines
 * @param lines their vertices in the layer's own coordinates
 */
public record RoadNetwork(Layer layer, Frame frame, Network network, List<Layer.Row> rows, List<Coordinate[]> lines) {
    public static RoadNetwork read(
            SimpleFeatureCollection features, NetworkInputs inputs, @Nullable CoordinateReferenceSystem crs, Run run) {
        return read(new Layer("network", features), inputs, crs, run);
    }

    private static RoadNetwork read(
            Layer layer, NetworkInputs inputs, @Nullable CoordinateReferenceSystem crs, Run run) {
        Layer.Field level = layer.fieldIfNamed(inputs.levelField());
        List<Layer.Row> rows = new ArrayList<>();
        List<Coordinate[]> lines = new ArrayList<>();
        Envelope bounds = new Envelope();
        SkippedFeatures skipped = new SkippedFeatures("Line");
        AtomicBoolean lost = new AtomicBoolean();
        layer.forEach(row -> {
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
        });
        if (lines.isEmpty()) {
            throw skipped.nothingLeft(layer);
        }
        run.assumed(layer.assumed());
        Optional<Layer> joined = layer.joined(bounds, crs);
        if (joined.isPresent()) {
            return read(joined.get(), inputs, crs, run);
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
        NetworkBuilder builder = new NetworkBuilder(lines.stream()
                .map(line -> Arrays.stream(line).map(frame.toMetres()::map).toArray(Coordinate[]::new))
                .toList());
        if (inputs.noding().equals("crossings")) {
            builder.joinCrossings(rows.stream().map(row -> levelOf(row, level)).toList());
        }
        run.report("looseEndsJoined", builder.joinLooseEnds(inputs.tolerance()));
        Network network = builder.build();
        run.report("nodes", network.nodeCount());
        run.report("edges", network.edgeCount());
        run.report("islands", network.islandCount());
        run.report("danglingEnds", network.danglingEndCount());
        return new RoadNetwork(layer, frame, network, rows, lines);
    }

    /** 1, 1.0 and "1" are one level. */
    private static Object levelOf(Layer.Row row, Layer.@Nullable Field level) {
        Object value = level == null ? null : level.of(row);
        return value == null ? 0.0 : Double.isNaN(Numbers.parse(value)) ? value : Numbers.parse(value) + 0.0;
    }

    public Layer.Row rowOf(int edge) {
        return rows.get(network.lines()[edge]);
    }

    /** An edge in the layer's own coordinates. */
    public Coordinate[] shape(int edge) {
        return network.shape(edge, lines.get(network.lines()[edge]));
    }
}
