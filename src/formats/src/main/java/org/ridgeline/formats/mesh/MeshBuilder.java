package org.ridgeline.formats.mesh;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.volume.Tetrahedra;

/** Collects the nodes and tetrahedra of a file, each under the number that the file gives it. */
final class MeshBuilder {
    private static final int MAX_ATTRIBUTES = 200;

    private final DoubleList points = new DoubleList();
    private final LongIntMap nodes = new LongIntMap(1024);
    private final LongIntMap cells = new LongIntMap(1024);
    private final IntList corners = new IntList();
    private final Map<String, DoubleList> attributes = new LinkedHashMap<>();
    private int otherSolids;

    void addNode(double tag, double x, double y, double z) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < Tolerances.LARGEST_COORDINATE)) {
            throw new BadInputException("Node " + (long) tag + " has no position.");
        }
        nodes.put(key(tag), points.size() / 3);
        points.add(x, y);
        points.add(z);
    }

    /** Takes the first four nodes from a place in an array. Any others lie on its edges. */
    void addTetrahedron(double tag, double[] nodeTags, int first) {
        if (first < 0 || first + 4 > nodeTags.length) {
            throw new BadInputException("Cell " + (long) tag + " has too few nodes.");
        }
        cells.put(key(tag), corners.size() / 4);
        for (int i = first; i < first + 4; i++) {
            int node = nodes.get(key(nodeTags[i]));
            if (node == LongIntMap.ABSENT) {
                throw new BadInputException(
                        "Cell " + (long) tag + " names node " + (long) nodeTags[i] + ", which there is not.");
            }
            corners.add(node);
        }
    }

    void skipSolid() {
        otherSolids++;
    }

    /** Sets one of an attribute's components, from 0, if the cell is a tetrahedron. */
    void set(String name, int component, int components, double tag, double value) {
        int cell = cells.get(key(tag));
        if (cell != LongIntMap.ABSENT) {
            DoubleList values = attributes.computeIfAbsent(
                    components == 1 ? name : name + "_" + (component + 1), added -> new DoubleList());
            if (attributes.size() > MAX_ATTRIBUTES) {
                throw new BadInputException(
                        "Its cells have more than " + MAX_ATTRIBUTES + " attributes, which is the limit.");
            }
            pad(values, cell + 1);
            values.set(cell, value);
        }
    }

    Tetrahedra build(Consumer<String> warn) {
        if (corners.isEmpty()) {
            throw new BadInputException("It has no tetrahedra"
                    + (otherSolids > 0 ? ", only other solids. Split those into tetrahedra." : "."));
        }
        if (otherSolids > 0) {
            warn.accept(otherSolids + " cells are solids other than tetrahedra. They are left out, and leave gaps.");
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        attributes.forEach((name, values) ->
                columns.put(name, pad(values, corners.size() / 4).toArray()));
        return new Tetrahedra(points.toArray(), corners.toArray(), columns);
    }

    private static DoubleList pad(DoubleList values, int size) {
        while (values.size() < size) {
            values.add(Double.NaN);
        }
        return values;
    }

    private static long key(double tag) {
        if (!(tag >= 0 && tag < 0x1p53)) {
            throw new BadInputException("It has a node or a cell whose number is " + tag + ".");
        }
        return (long) tag;
    }
}
