package org.ridgeline.formats.mesh;

import static org.ridgeline.formats.mesh.Tokens.NumberType.FLOAT64;
import static org.ridgeline.formats.mesh.Tokens.NumberType.INT32;
import static org.ridgeline.formats.mesh.Tokens.NumberType.INT64;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ridgeline.engine.BadInputException;

/** Gmsh 2.2 and 4.1, as text or binary. A cell gets its physical groups, its entity and any element data. */
final class GmshReader {
    /** The nodes of each type of element. */
    private static final int[] NODES = {
        0, 2, 3, 4, 4, 8, 6, 5, 3, 6, 9, 10, 27, 18, 14, 1, 8, 20, 15, 13, 9, 10, 12, 15, 15, 21, 4, 5, 6, 20, 35, 56
    };

    private static final Set<Integer> TETRAHEDRA = Set.of(4, 11, 29, 30, 31);
    private static final Set<Integer> OTHER_SOLIDS = Set.of(5, 6, 7, 12, 13, 14, 17, 18, 19);
    private static final double[] NO_GROUPS = {};

    private final Tokens in;
    private final MeshBuilder mesh;
    private final Map<Double, double[]> groupsOfVolume = new HashMap<>();
    private final PhysicalGroups groups = new PhysicalGroups();
    private boolean old;

    GmshReader(Tokens in, MeshBuilder mesh) {
        this.in = in;
        this.mesh = mesh;
    }

    void read() {
        if (!in.skip("$MeshFormat")) {
            throw new BadInputException("It is not a Gmsh mesh.");
        }
        String version = in.word();
        old = version.startsWith("2");
        if (!old && !version.equals("4.1")) {
            throw new BadInputException("It is in Gmsh's format " + version + ". Save it in 4.1 or 2.2.");
        }
        if (in.line().startsWith("1") && in.binary(ByteOrder.LITTLE_ENDIAN).number(INT32) != 1) {
            in.binary(ByteOrder.BIG_ENDIAN);
        }
        endSection("$MeshFormat");
        for (String section = in.word(); !section.isEmpty(); section = in.word()) {
            in.line();
            switch (section) {
                case "$PhysicalNames" -> readNames();
                case "$Entities" -> readEntities(false);
                case "$PartitionedEntities" -> readEntities(true);
                case "$Nodes" -> readNodes();
                case "$Elements" -> readElements();
                case "$ElementData" -> readData();
                case "$NodeData", "$ElementNodeData" -> {
                    mesh.skipArray(MeshBuilder.Unread.AT_NODES, readDataName());
                    skipSection(section);
                }
                default -> skipSection(section);
            }
        }
        groups.label(mesh);
    }

    /** A file that is cut within its last number shows it only here. */
    private void endSection(String section) {
        if (!in.skip(endOf(section))) {
            throw new BadInputException(
                    "Its section " + section + " does not end where it should. It may be cut short.");
        }
    }

    /** Text between sections is a comment. */
    private void skipSection(String section) {
        while (section.startsWith("$") && !in.word().endsWith(endOf(section))) {
            if (in.isAtEnd()) {
                throw new BadInputException(
                        "Its section " + Tokens.start(section) + " does not end. It may be cut short.");
            }
        }
    }

    private static String endOf(String section) {
        return "$End" + section.substring(1);
    }

    private void readNames() {
        for (int left = in.count(); left > 0; left--) {
            double dimension = in.number();
            double group = in.number();
            String name = in.shared(Tokens.decode(in.line().replace("\"", "")));
            if (dimension == 3) {
                groups.name(group, name);
            }
        }
        endSection("$PhysicalNames");
    }

    /** In a partitioned mesh, cells belong to entities of their own, which say where they were cut from. */
    private void readEntities(boolean partitioned) {
        if (partitioned) {
            in.number(INT64);
            in.numbers(2 * in.number(INT64), INT32);
        }
        double[] counts = in.numbers(4, INT64);
        for (int dimension = 0; dimension < 4; dimension++) {
            for (int entity = in.checked(counts[dimension]); entity > 0; entity--) {
                double tag = in.number(INT32);
                in.numbers(partitioned ? 2 : 0, INT32);
                in.numbers(partitioned ? in.number(INT64) : 0, INT32);
                in.numbers(dimension == 0 ? 3 : 6, FLOAT64);
                double[] physical = in.numbers(in.number(INT64), INT32);
                in.numbers(dimension == 0 ? 0 : in.number(INT64), INT32);
                if (dimension == 3) {
                    groupsOfVolume.put(tag, physical);
                }
            }
        }
        endSection(partitioned ? "$PartitionedEntities" : "$Entities");
    }

    private void readNodes() {
        for (int left = header(); left > 0; left--) {
            double[] entity = in.numbers(old ? 0 : 3, INT32);
            for (double tag : old ? in.numbers(1, INT32) : in.numbers(in.number(INT64), INT64)) {
                mesh.addNode(tag, in.number(FLOAT64), in.number(FLOAT64), in.number(FLOAT64));
                in.numbers(old ? 0 : entity[0] * entity[2], FLOAT64);
            }
        }
        endSection("$Nodes");
    }

    private void readElements() {
        for (int left = header(); left > 0; ) {
            double[] head = in.numbers(3, INT32);
            if (!old) {
                for (int count = in.checked(in.number(INT64)); count > 0; count--) {
                    add(in.number(INT64), head[2], groupsOfVolume.getOrDefault(head[1], NO_GROUPS), head[1]);
                }
                left--;
            } else if (in.isBinary()) {
                for (int count = Math.max(1, in.checked(head[1])); count > 0; count--, left--) {
                    addOld(in.number(INT32), head[0], head[2]);
                }
            } else {
                addOld(head[0], head[1], head[2]);
                left--;
            }
        }
        endSection("$Elements");
    }

    /** The number of items, or in 4.1 of blocks. */
    private int header() {
        int count = old ? in.count() : in.checked(in.numbers(4, INT64)[0]);
        if (old) {
            in.line();
        }
        return count;
    }

    private void addOld(double tag, double type, double tagCount) {
        double[] tags = Arrays.copyOf(in.numbers(tagCount, INT32), 2);
        add(tag, type, tags[0] == 0 ? NO_GROUPS : new double[] {tags[0]}, tags[1]);
    }

    private void add(double tag, double type, double[] physical, double entity) {
        if (!(type >= 1 && type < NODES.length)) {
            throw new BadInputException("It has elements of type " + (long) type + ", which is not known.");
        }
        double[] nodes = in.numbers(NODES[(int) type], old ? INT32 : INT64);
        if (TETRAHEDRA.contains((int) type)) {
            mesh.addTetrahedron(tag, nodes, 0);
            mesh.set("physical", 0, 1, tag, physical.length == 0 ? 0 : physical[0]);
            groups.add(physical);
            mesh.set("entity", 0, 1, tag, entity);
        } else {
            mesh.skipCell(OTHER_SOLIDS.contains((int) type));
        }
    }

    /** The first of a data section's texts. */
    private String readDataName() {
        int texts = in.count();
        in.line();
        String name = texts == 0 ? "data" : Tokens.decode(in.line().replace("\"", ""));
        IntStream.range(1, texts).forEach(i -> in.line());
        return name;
    }

    private void readData() {
        String name = readDataName();
        IntStream.range(0, in.count()).forEach(i -> in.number());
        double[] sizes = Arrays.copyOf(
                IntStream.range(0, in.count()).mapToDouble(i -> in.number()).toArray(), 3);
        in.line();
        for (int left = in.checked(sizes[2]); left > 0; left--) {
            double tag = in.number(INT32);
            double[] values = in.numbers(sizes[1], FLOAT64);
            IntStream.range(0, values.length).forEach(i -> mesh.set(name, i, values.length, tag, values[i]));
        }
        endSection("$ElementData");
    }
}
