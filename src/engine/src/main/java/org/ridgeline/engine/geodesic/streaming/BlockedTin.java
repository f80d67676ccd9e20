package org.ridgeline.engine.geodesic.streaming;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.partition.SeparatorTree;
import org.ridgeline.engine.storage.BlockCache;
import org.ridgeline.engine.storage.Blocks;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * A TIN's mesh in a file, for one thread. Triangles are in the order of a kd-tree's leaves, and vertices in the order of
 * their first use, so a block of 2,048 triangles, or of 1,024 vertices, is a compact patch.
 */
public final class BlockedTin implements WalkableMesh {
    private static final int VERTICES = Streaming.BLOCK_VERTICES;
    private static final int HALF_EDGES = 3 * 2048;
    private static final int LEAF = 256;
    private static final int LONGEST_WALK = 10_000;

    private final int halfEdges;
    private final double[] boxes;
    private final Streaming streaming;

    /** A corner and a twin per half-edge. */
    private final BlockCache<int[]> triangles;

    /** Per vertex: x, y, z and its first half-edge. */
    private final BlockCache<double[]> vertices;

    public BlockedTin(SectionFile file, Streaming streaming) {
        this.streaming = streaming;
        halfEdges = file.ints("halfEdges")[0];
        boxes = file.doubles("triangleBoxes");
        double[] middles = file.doubles("vertexMiddles");
        Blocks triangleBlocks = new Blocks(file, "triangleBlocks");
        Blocks vertexBlocks = new Blocks(file, "vertexBlocks");
        triangles = new BlockCache<>(
                streaming.pool(),
                2 * HALF_EDGES * Integer.BYTES,
                block -> SectionFile.ints(triangleBlocks.read(block)));
        vertices = streaming.open(
                vertexBlocks.count(),
                4 * VERTICES * Double.BYTES,
                block -> SectionFile.doubles(vertexBlocks.read(block)),
                block -> block.length / 4,
                block -> new Coordinate(middles[2 * block], middles[2 * block + 1]));
    }

    public static void write(SectionWriter file, Triangles metric, Progress progress) {
        int[] order = SeparatorTree.of(Elements.of(metric, null), Partitioner.KD, LEAF, 0, progress)
                .leaves()
                .flatMapToInt(Arrays::stream)
                .toArray();
        int[] corners = IntStream.range(0, 3 * order.length)
                .map(h -> metric.corners()[3 * order[h / 3] + h % 3])
                .toArray();
        WalkableMesh mesh = WalkableMesh.of(Tin.of(new Triangles(metric.x(), metric.y(), metric.z(), corners)));
        int vertexCount =
                IntStream.range(0, corners.length).map(mesh::corner).max().orElseThrow() + 1;
        DoubleList boxes = new DoubleList();
        DoubleList middles = new DoubleList();
        Blocks.write(file, "triangleBlocks", (corners.length - 1) / HALF_EDGES + 1, block -> {
            ByteBuffer bytes = SectionWriter.buffer(2L * HALF_EDGES * Integer.BYTES);
            Envelope box = new Envelope();
            for (int h = block * HALF_EDGES; h < Math.min(corners.length, (block + 1) * HALF_EDGES); h++) {
                bytes.putInt(mesh.corner(h)).putInt(mesh.twin(h));
                box.expandToInclude(mesh.vertex(mesh.corner(h)));
            }
            box.expandBy(Tolerances.ON_SURFACE);
            boxes.add(box.getMinX(), box.getMaxX());
            boxes.add(box.getMinY(), box.getMaxY());
            return bytes.flip();
        });
        Blocks.write(file, "vertexBlocks", (vertexCount - 1) / VERTICES + 1, block -> {
            ByteBuffer bytes = SectionWriter.buffer(4L * VERTICES * Double.BYTES);
            Envelope box = new Envelope();
            for (int v = block * VERTICES; v < Math.min(vertexCount, (block + 1) * VERTICES); v++) {
                bytes.putDouble(mesh.x(v))
                        .putDouble(mesh.y(v))
                        .putDouble(mesh.z(v))
                        .putDouble(mesh.firstLeaving(v));
                box.expandToInclude(mesh.vertex(v));
            }
            middles.add(box.centre().x, box.centre().y);
            return bytes.flip();
        });
        file.put("halfEdges", corners.length)
                .put("triangleBoxes", boxes.toArray())
                .put("vertexMiddles", middles.toArray());
    }

    @Override
    public Streaming streaming() {
        return streaming;
    }

    @Override
    public int triangleLimit() {
        return halfEdges / 3;
    }

    @Override
    public boolean isOpen(int triangle) {
        return true;
    }

    @Override
    public int corner(int halfEdge) {
        return triangles.get(halfEdge / HALF_EDGES)[2 * (halfEdge % HALF_EDGES)];
    }

    @Override
    public int twin(int halfEdge) {
        return triangles.get(halfEdge / HALF_EDGES)[2 * (halfEdge % HALF_EDGES) + 1];
    }

    @Override
    public int firstLeaving(int vertex) {
        return (int) field(vertex, 3);
    }

    @Override
    public double x(int vertex) {
        return field(vertex, 0);
    }

    @Override
    public double y(int vertex) {
        return field(vertex, 1);
    }

    @Override
    public double z(int vertex) {
        return field(vertex, 2);
    }

    /** Walks from the triangle near it. If that meets the rim, it scans the blocks whose bounds hold the point. */
    @Override
    public int locate(double x, double y, int near) {
        for (int step = 0, triangle = near; triangle != NONE && step < LONGEST_WALK; step++) {
            int exit = exitToward(triangle, x, y);
            if (exit == NONE) {
                return triangle;
            }
            triangle = twin(exit) == NONE ? NONE : twin(exit) / 3;
        }
        int touched = NONE;
        for (int block = 0; 4 * block < boxes.length; block++) {
            boolean mayHold = x >= boxes[4 * block]
                    && x <= boxes[4 * block + 1]
                    && y >= boxes[4 * block + 2]
                    && y <= boxes[4 * block + 3];
            for (int h = block * HALF_EDGES; mayHold && h < Math.min(halfEdges, (block + 1) * HALF_EDGES); h++) {
                if (h % 3 == 0 && exitToward(h / 3, x, y) == NONE) {
                    return h / 3;
                }
                touched = twin(h) == NONE && touches(h, new Coordinate(x, y)) ? h / 3 : touched;
            }
        }
        return touched;
    }

    private double field(int vertex, int field) {
        return vertices.get(vertex / VERTICES)[4 * (vertex % VERTICES) + field];
    }
}
