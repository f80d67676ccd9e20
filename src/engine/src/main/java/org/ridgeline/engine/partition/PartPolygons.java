package org.ridgeline.engine.partition;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.PolygonAssembler;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;

/** The parts of a triangle mesh as polygons. They keep every vertex of their borders, so they tile the mesh exactly. */
public final class PartPolygons {
    /** The assembler drops what is thinner than a micrometre. This scale is exact, and puts degrees well above that. */
    private static final double SCALE = 0x1p20;

    private PartPolygons() {}

    /** A polygon per part, in the coordinates of the triangles, which are counter-clockwise there. */
    public static List<MultiPolygon> of(Triangles mesh, Partition partition, Progress progress) {
        int[] twins = HalfEdges.twins(mesh.corners(), mesh.vertexCount());
        return Parallel.map(partition.count(), progress, (part, own) -> dissolve(mesh, twins, partition, part));
    }

    private static MultiPolygon dissolve(Triangles mesh, int[] twins, Partition partition, int part) {
        PolygonAssembler assembler = PolygonAssembler.keepingAllNodes();
        LongIntMap nodes = new LongIntMap(1024);
        IntUnaryOperator nodeAt = h -> {
            int vertex = mesh.corners()[h];
            if (nodes.get(vertex) == LongIntMap.ABSENT) {
                nodes.put(vertex, assembler.addNode(SCALE * mesh.x()[vertex], SCALE * mesh.y()[vertex]));
            }
            return nodes.get(vertex);
        };
        for (int triangle : partition.members(part)) {
            for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
                if (twins[h] < 0 || partition.partOf(twins[h] / 3) != part) {
                    assembler.addEdge(nodeAt.applyAsInt(h), nodeAt.applyAsInt(HalfEdges.next(h)));
                }
            }
        }
        return Shapes.valid(
                AffineTransformation.scaleInstance(1 / SCALE, 1 / SCALE).transform(assembler.assemble()));
    }
}
