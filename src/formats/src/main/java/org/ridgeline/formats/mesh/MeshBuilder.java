package org.ridgeline.formats.mesh;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Warnings;

/** Collects the nodes and tetrahedra of a file, each under the number that the file gives it, and notes what is left out. */
final class MeshBuilder {
    private static final int MAX_ATTRIBUTES = 200;

    /** What a node or a cell takes in its list and its index, a value in its list, and a text beside its letters. */
    private static final int ITEM_BYTES = 80;

    private static final int VALUE_BYTES = 12;
    private static final int TEXT_BYTES = 100;

    private final ReadBudget memory;
    private final DoubleList points = new DoubleList();
    private final LongIntMap nodes = new LongIntMap(1024);
    private final LongIntMap cells = new LongIntMap(1024);
    private final IntList corners = new IntList();
    private final Map<String, DoubleList> numbers = new LinkedHashMap<>();
    private final Map<String, DoubleList> codes = new LinkedHashMap<>();
    private final Map<String, Map<String, Integer>> codeOfText = new LinkedHashMap<>();
    private final Map<Unread, Set<String>> unread = new LinkedHashMap<>();
    private int otherSolids;
    private int flatCells;

    /** Why an array does not reach the results. */
    enum Unread {
        AT_NODES("Only cells' attributes are read, so its data at nodes is left out"),
        OF_WHOLE("Only cells' attributes are read, so its data about the whole mesh is left out"),
        REPEATED("Only the last values are kept of attributes that it gives more than once, as for several times");

        private final String sentence;

        Unread(String sentence) {
            this.sentence = sentence;
        }
    }

    MeshBuilder(ReadBudget memory) {
        this.memory = memory;
    }

    void addNode(double tag, double x, double y, double z) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < Tolerances.LARGEST_COORDINATE)) {
            throw new BadInputException("Node " + (long) tag + " has no position.");
        }
        memory.take(ITEM_BYTES);
        int earlier = nodes.put(key(tag), points.size() / 3);
        if (earlier != LongIntMap.ABSENT
                && (points.get(3 * earlier) != x
                        || points.get(3 * earlier + 1) != y
                        || points.get(3 * earlier + 2) != z)) {
            throw new BadInputException("It has node " + (long) tag + " at two places.");
        }
        points.add(x, y);
        points.add(z);
    }

    /** Takes the first four nodes from a place in an array. Any others lie on its edges. */
    void addTetrahedron(double tag, double[] nodeTags, int first) {
        if (first < 0 || first + 4 > nodeTags.length) {
            throw new BadInputException("Cell " + (long) tag + " has too few nodes.");
        }
        memory.take(ITEM_BYTES);
        cells.put(key(tag), count());
        for (int i = first; i < first + 4; i++) {
            int node = nodes.get(key(nodeTags[i]));
            if (node == LongIntMap.ABSENT) {
                throw new BadInputException(
                        "Cell " + (long) tag + " names node " + (long) nodeTags[i] + ", which there is not.");
            }
            corners.add(node);
        }
    }

    void skipCell(boolean isSolid) {
        otherSolids += isSolid ? 1 : 0;
        flatCells += isSolid ? 0 : 1;
    }

    void skipArray(Unread reason, String name) {
        Set<String> names = unread.computeIfAbsent(reason, added -> new LinkedHashSet<>());
        names.add(names.size() < MAX_ATTRIBUTES ? name : "more");
    }

    /** Sets one of an attribute's components, from 0, if the cell is a tetrahedron. */
    void set(String name, int component, int components, double tag, double value) {
        int cell = cells.get(key(tag));
        if (cell != LongIntMap.ABSENT) {
            put(numbers, nameOf(name, component, components), cell, value);
        }
    }

    void set(String name, int component, int components, double tag, String text) {
        int cell = cells.get(key(tag));
        if (cell != LongIntMap.ABSENT) {
            label(nameOf(name, component, components), cell, text);
        }
    }

    /** Sets a text of a tetrahedron, which is counted from 0. */
    void label(String name, int cell, String text) {
        Map<String, Integer> known = codeOfText.computeIfAbsent(name, added -> new LinkedHashMap<>());
        if (known.putIfAbsent(text, known.size()) == null) {
            memory.take(TEXT_BYTES + (long) text.length());
        }
        put(codes, name, cell, known.getOrDefault(text, 0));
    }

    /** For each tetrahedron so far, the first that has its corners. */
    int[] originals() {
        return new Tetrahedra(points.toArray(), corners.toArray(), Map.of()).originals();
    }

    /** Gives each repeated cell's original the values that only the repeat has. */
    void shareValues(int[] originals) {
        for (DoubleList values : numbers.values()) {
            pad(values, count());
            for (int cell = 0; cell < originals.length; cell++) {
                if (Double.isNaN(values.get(originals[cell]))) {
                    values.set(originals[cell], values.get(cell));
                }
            }
        }
    }

    /** Numbers come before texts. */
    Tetrahedra build(Warnings warn) {
        if (corners.isEmpty()) {
            throw new BadInputException("It has no tetrahedra"
                    + (otherSolids > 0 ? ", only other solids. Split those into tetrahedra." : "."));
        }
        if (otherSolids > 0) {
            warn.assume(
                    Assumption.SOLIDS_LEFT_OUT,
                    otherSolids + " cells are solids other than tetrahedra. They are left out, and leave gaps.");
        }
        if (flatCells > 0) {
            warn.accept(flatCells + " cells are points, lines or faces. They have no volume, and are left out.");
        }
        unread.forEach((reason, names) -> warn.accept(reason.sentence + ": " + String.join(", ", names) + "."));
        Map<String, double[]> columns = new LinkedHashMap<>();
        Map<String, List<String>> labels = new LinkedHashMap<>();
        numbers.forEach((name, values) -> columns.put(name, pad(values, count()).toArray()));
        codeOfText.forEach((name, known) -> {
            String unique = name;
            while (columns.containsKey(unique)) {
                unique += "_text";
            }
            columns.put(
                    unique,
                    pad(codes.getOrDefault(name, new DoubleList()), count()).toArray());
            labels.put(unique, List.copyOf(known.keySet()));
        });
        return new Tetrahedra(points.toArray(), corners.toArray(), columns, labels);
    }

    private int count() {
        return corners.size() / 4;
    }

    private void put(Map<String, DoubleList> attributes, String name, int cell, double value) {
        DoubleList values = attributes.computeIfAbsent(name, added -> new DoubleList());
        if (numbers.size() + codes.size() > MAX_ATTRIBUTES) {
            throw new BadInputException(
                    "Its cells have more than " + MAX_ATTRIBUTES + " attributes, which is the limit.");
        }
        if (!Double.isNaN(pad(values, cell + 1).get(cell)) && values.get(cell) != value) {
            skipArray(Unread.REPEATED, name);
        }
        values.set(cell, value);
    }

    private DoubleList pad(DoubleList values, int size) {
        memory.take((long) VALUE_BYTES * Math.max(0, size - values.size()));
        while (values.size() < size) {
            values.add(Double.NaN);
        }
        return values;
    }

    private static String nameOf(String name, int component, int components) {
        return components == 1 ? name : name + "_" + (component + 1);
    }

    private static long key(double tag) {
        if (!(tag >= 0 && tag < 0x1p53)) {
            throw new BadInputException("It has a node or a cell whose number is " + tag + ".");
        }
        return (long) tag;
    }
}
