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

/** Gmsh 2.2 and 4.1, as text or binary. A cell gets its physical group, its entity and any element data. */
final class GmshReader {
    /** The nodes of each type of element. */
    private static final int[] NODES = {
        0, 2, 3, 4, 4, 8, 6, 5, 3, 6, 9, 10, 27, 18, 14, 1, 8, 20, 15, 13, 9, 10, 12, 15, 15, 21, 4, 5, 6, 20, 35, 56
    };

    private static final Set<Integer> TETRAHEDRA = Set.of(4, 11, 29, 30, 31);
    private static final Set<Integer> OTHER_SOLIDS = Set.of(5, 6, 7, 12, 13, 14, 17, 18, 19);

    private final Tokens in;
    private final MeshBuilder mesh;
    private final Map<Double, Double> groupOfVolume = new HashMap<>();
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
        for (String section = in.word(); !section.isEmpty(); section = in.word()) {
            in.line();
            switch (section) {
                case "$Entities" -> readEntities();
                case "$Nodes" -> readNodes();
                case "$Elements" -> readElements();
                case "$ElementData" -> readData();
                default -> {}
            }
        }
    }

    private void readEntities() {
        double[] counts = in.numbers(4, INT64);
        for (int dimension = 0; dimension < 4; dimension++) {
            for (int entity = in.checked(counts[dimension]); entity > 0; entity--) {
                double tag = in.number(INT32);
                in.numbers(dimension == 0 ? 3 : 6, FLOAT64);
                double[] groups = in.numbers(in.number(INT64), INT32);
                in.numbers(dimension == 0 ? 0 : in.number(INT64), INT32);
                if (dimension == 3 && groups.length > 0) {
                    groupOfVolume.put(tag, groups[0]);
                }
            }
        }
    }

    private void readNodes() {
        for (int left = header(); left > 0; left--) {
            double[] entity = in.numbers(old ? 0 : 3, INT32);
            for (double tag : old ? in.numbers(1, INT32) : in.numbers(in.number(INT64), INT64)) {
                mesh.addNode(tag, in.number(FLOAT64), in.number(FLOAT64), in.number(FLOAT64));
                in.numbers(old ? 0 : entity[0] * entity[2], FLOAT64);
            }
        }
    }

    private void readElements() {
        for (int left = header(); left > 0; ) {
            double[] head = in.numbers(3, INT32);
            if (!old) {
                for (int count = in.checked(in.number(INT64)); count > 0; count--) {
                    add(in.number(INT64), head[2], groupOfVolume.getOrDefault(head[1], 0.0), head[1]);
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
        add(tag, type, tags[0], tags[1]);
    }

    private void add(double tag, double type, double group, double entity) {
        if (!(type >= 1 && type < NODES.length)) {
            throw new BadInputException("It has elements of type " + (long) type + ", which is not known.");
        }
        double[] nodes = in.numbers(NODES[(int) type], old ? INT32 : INT64);
        if (TETRAHEDRA.contains((int) type)) {
            mesh.addTetrahedron(tag, nodes, 0);
            mesh.set("physical", 0, 1, tag, group);
            mesh.set("entity", 0, 1, tag, entity);
        } else if (OTHER_SOLIDS.contains((int) type)) {
            mesh.skipSolid();
        }
    }

    private void readData() {
        int texts = in.count();
        in.line();
        String name = IntStream.range(0, texts).mapToObj(i -> in.line().replace("\"", "")).toList().stream()
                .findFirst()
                .orElse("data");
        IntStream.range(0, in.count()).forEach(i -> in.number());
        double[] sizes = Arrays.copyOf(
                IntStream.range(0, in.count()).mapToDouble(i -> in.number()).toArray(), 3);
        in.line();
        for (int left = in.checked(sizes[2]); left > 0; left--) {
            double tag = in.number(INT32);
            double[] values = in.numbers(sizes[1], FLOAT64);
            IntStream.range(0, values.length).forEach(i -> mesh.set(name, i, values.length, tag, values[i]));
        }
    }
}
