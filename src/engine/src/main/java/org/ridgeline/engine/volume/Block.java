package org.ridgeline.engine.volume;

import static org.ridgeline.engine.volume.Cell.NONE;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * One region's cells and their neighbourhoods, as stored.
 *
 * <pre>
 * counts    own cells, all cells, vertices (int)
 * cells     id, number, four neighbours (int); four of the block's vertices, down face (short); attributes (double)
 * vertices  x, y, z (double)
 * </pre>
 *
 * The region's own cells come first, in order of id, and then the others, in order of id.
 */
record Block(ByteBuffer bytes, int attributeCount) {
    private static final int HEADER = 3 * Integer.BYTES;
    private static final int CORNERS = 6 * Integer.BYTES;
    private static final int DOWN_FACE = CORNERS + 4 * Short.BYTES;
    private static final int ATTRIBUTES = DOWN_FACE + Short.BYTES;

    static ByteBuffer encode(DualGraph graph, int[] cells, int own, int[] ids) {
        int[] vertices = Arrays.stream(cells)
                .flatMap(cell -> Arrays.stream(graph.corners, 4 * cell, 4 * cell + 4))
                .sorted()
                .distinct()
                .toArray();
        if (vertices.length > Character.MAX_VALUE) {
            throw new BadInputException("A block would have over 65,535 vertices. Give a smaller `blockSize`.");
        }
        Collection<double[]> attributes = graph.mesh.attributes().values();
        ByteBuffer bytes = SectionWriter.buffer(
                HEADER + (long) cells.length * cellBytes(attributes.size()) + 3L * Double.BYTES * vertices.length);
        bytes.putInt(own).putInt(cells.length).putInt(vertices.length);
        for (int cell : cells) {
            bytes.putInt(ids[cell]).putInt(graph.numbers[cell]);
            Arrays.stream(graph.neighbours, 4 * cell, 4 * cell + 4)
                    .forEach(other -> bytes.putInt(other == NONE ? NONE : ids[other]));
            Arrays.stream(graph.corners, 4 * cell, 4 * cell + 4)
                    .forEach(vertex -> bytes.putChar((char) Arrays.binarySearch(vertices, vertex)));
            bytes.putShort(graph.downFaces[cell]);
            attributes.forEach(values -> bytes.putDouble(values[graph.numbers[cell]]));
        }
        Arrays.stream(vertices)
                .mapToObj(graph.mesh::point)
                .flatMapToDouble(Arrays::stream)
                .forEach(bytes::putDouble);
        return bytes.flip();
    }

    int ownCount() {
        return bytes.getInt(0);
    }

    /** The place of the cell with an id, or {@code NONE}. */
    int find(int id) {
        int own = id - bytes.getInt(start(0));
        if (own >= 0 && own < ownCount()) {
            return own;
        }
        for (int low = ownCount(), high = bytes.getInt(Integer.BYTES) - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            int found = bytes.getInt(start(middle));
            if (found == id) {
                return middle;
            }
            low = found < id ? middle + 1 : low;
            high = found < id ? high : middle - 1;
        }
        return NONE;
    }

    Cell cell(int place) {
        int at = start(place);
        int firstVertex = start(bytes.getInt(Integer.BYTES));
        double[][] corners = new double[4][];
        int[] neighbours = new int[4];
        for (int i = 0; i < 4; i++) {
            neighbours[i] = bytes.getInt(at + (2 + i) * Integer.BYTES);
            corners[i] = doubles(firstVertex + 3 * Double.BYTES * bytes.getChar(at + CORNERS + i * Short.BYTES), 3);
        }
        return new Cell(
                bytes.getInt(at),
                bytes.getInt(at + Integer.BYTES),
                corners,
                neighbours,
                bytes.getShort(at + DOWN_FACE),
                doubles(at + ATTRIBUTES, attributeCount));
    }

    private double[] doubles(int at, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> bytes.getDouble(at + i * Double.BYTES));
        return values;
    }

    private int start(int place) {
        return HEADER + place * cellBytes(attributeCount);
    }

    private static int cellBytes(int attributeCount) {
        return ATTRIBUTES + attributeCount * Double.BYTES;
    }
}
