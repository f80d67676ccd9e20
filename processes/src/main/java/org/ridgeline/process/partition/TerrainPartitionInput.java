package org.ridgeline.process.partition;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.PartPolygons;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.terrain.TinSource;
import org.ridgeline.process.workspace.HeapBudget;

/** A terrain's triangles, as they are: none is split or dropped. */
public record TerrainPartitionInput(Frame frame, Triangles triangles, Elements elements, List<Object> ids)
        implements PartitionInput {
    public static TerrainPartitionInput of(
            TerrainInputs inputs, @Nullable String weightField, Progress progress, Run run) {
        TerrainSource source = inputs.open(run);
        List<Object> ids = new ArrayList<>();
        DoubleList weights = new DoubleList();
        Triangles triangles;
        if (source instanceof TinSource tin) {
            Layer.Field field = weightField == null ? null : tin.layer().field(weightField);
            triangles = tin.triangles(row -> {
                ids.add(row.id());
                weights.add(field == null ? 1 : PartitionInput.weight(tin.layer(), field, row));
            });
        } else if (weightField == null) {
            triangles = source.needing(HeapBudget.PER_STORED_VERTEX).ownTriangles(progress);
        } else {
            throw new BadInputException("`weightField` needs a `tin` or a `network`; this terrain has no fields.");
        }
        run.report("vertices", triangles.vertexCount());
        run.report("triangles", triangles.count());
        Elements elements =
                Elements.of(source.frame().toMetres().map(triangles), weightField == null ? null : weights.toArray());
        return new TerrainPartitionInput(source.frame(), triangles, elements, ids);
    }

    @Override
    public SimpleFeatureCollection parts(Partition partition, Progress progress) {
        List<MultiPolygon> districts = PartPolygons.of(triangles, partition, progress);
        return ResultTable.flat("parts", MultiPolygon.class, frame.crs())
                .field("part", Integer.class)
                .field("size", Integer.class)
                .field("weight", Double.class)
                .of(
                        districts.size(),
                        part -> ResultTable.row(
                                districts.get(part), part + 1, partition.size(part), partition.weight(part)));
    }

    @Override
    public SimpleFeatureCollection members(Partition partition) {
        return ResultTable.withHeights("members", Polygon.class, frame.crs())
                .field("part", Integer.class)
                .field("id", Layer.typeOfIds(ids.stream()))
                .of(
                        triangles.count(),
                        i -> ResultTable.row(
                                triangles.polygon(i), partition.partOf(i) + 1, ids.isEmpty() ? i + 1 : ids.get(i)));
    }

    @Override
    public Coordinate node(int node) {
        return triangles.vertex(node);
    }
}
