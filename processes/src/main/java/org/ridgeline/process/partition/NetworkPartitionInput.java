package org.ridgeline.process.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.routing.network.Network;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.routing.RoadNetwork;

/** A network's edges, which are its lines between junctions. */
public record NetworkPartitionInput(RoadNetwork roads, Elements elements) implements PartitionInput {
    /** A feature's weight is shared among its edges by length. */
    public static NetworkPartitionInput of(RoadNetwork roads, @Nullable String weightField) {
        Network network = roads.network();
        double[] weights = null;
        if (weightField != null) {
            Layer.Field field = roads.layer().field(weightField);
            weights = IntStream.range(0, network.edgeCount())
                    .mapToDouble(edge -> {
                        Layer.Row row = roads.rowOf(edge);
                        return PartitionInput.weight(roads.layer(), field, row)
                                * Shapes.FACTORY
                                        .createLineString(roads.shape(edge))
                                        .getLength()
                                / row.geometry().getLength();
                    })
                    .toArray();
        }
        return new NetworkPartitionInput(
                roads, new Elements(2, network.ends(), new double[][] {network.x(), network.y()}, weights));
    }

    @Override
    public Frame frame() {
        return roads.frame();
    }

    /** A row per input feature and part, so a line is cut only where it passes the separator. */
    @Override
    public SimpleFeatureCollection parts(Partition partition, Progress progress) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (int first = 0, end = 0; first < elements.count(); first = end) {
            while (end < elements.count()
                    && roads.rowOf(end).number() == roads.rowOf(first).number()) {
                end++;
            }
            Object id = roads.rowOf(first).id();
            IntStream.range(first, end)
                    .boxed()
                    .collect(Collectors.groupingBy(partition::partOf, TreeMap::new, Collectors.toList()))
                    .forEach((part, edges) -> rows.add(
                            ResultTable.row(join(edges), part + 1, partition.size(part), partition.weight(part), id)));
        }
        return ResultTable.flat("parts", MultiLineString.class, frame().crs())
                .field("part", Integer.class)
                .field("size", Integer.class)
                .field("weight", Double.class)
                .field("id", idType())
                .of(rows);
    }

    @Override
    public SimpleFeatureCollection members(Partition partition) {
        return ResultTable.flat("members", LineString.class, frame().crs())
                .field("part", Integer.class)
                .field("id", idType())
                .of(
                        elements.count(),
                        edge -> ResultTable.row(
                                Shapes.FACTORY.createLineString(roads.shape(edge)),
                                partition.partOf(edge) + 1,
                                roads.rowOf(edge).id()));
    }

    /** The end of one of its edges, as the layer has it. */
    @Override
    public Coordinate node(int node) {
        int edge = elements.anyAt(node);
        Coordinate[] shape = roads.shape(edge);
        return shape[roads.network().ends()[2 * edge] == node ? 0 : shape.length - 1];
    }

    private Class<?> idType() {
        return Layer.typeOfIds(roads.rows().stream().map(Layer.Row::id));
    }

    private MultiLineString join(List<Integer> edges) {
        List<CoordinateList> runs = new ArrayList<>();
        int[] lines = roads.network().lines();
        for (int i = 0; i < edges.size(); i++) {
            int edge = edges.get(i);
            if (i == 0 || edges.get(i - 1) != edge - 1 || lines[edge - 1] != lines[edge]) {
                runs.add(new CoordinateList());
            }
            runs.get(runs.size() - 1).add(roads.shape(edge), false);
        }
        return Shapes.FACTORY.createMultiLineString(runs.stream()
                .map(run -> Shapes.FACTORY.createLineString(run.toCoordinateArray()))
                .toArray(LineString[]::new));
    }
}
