package org.ridgeline.formats.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ridgeline.process.definition.Numbers;

/** The groups that Gmsh's tetrahedra are in. Format 2.2 writes a cell once for each of its groups. */
final class PhysicalGroups {
    private static final String ATTRIBUTE = "groups";

    /** More are a sign of damage, and joining them would take long. */
    private static final int MOST_OF_A_CELL = 100;

    private final Map<Double, String> names = new HashMap<>();
    private final List<double[]> ofCell = new ArrayList<>();

    void name(double group, String name) {
        names.put(group, name);
    }

    /** The groups of the next tetrahedron. */
    void add(double[] groups) {
        boolean asBefore = !ofCell.isEmpty() && Arrays.equals(ofCell.get(ofCell.size() - 1), groups);
        ofCell.add(asBefore ? ofCell.get(ofCell.size() - 1) : groups);
    }

    /** Lists each cell's groups as text, where the number of its first does not say all. */
    void label(MeshBuilder mesh) {
        int[] originals = mesh.originals();
        mesh.shareValues(originals);
        for (int cell = 0; cell < originals.length; cell++) {
            if (originals[cell] != cell) {
                ofCell.set(
                        originals[cell],
                        DoubleStream.concat(Arrays.stream(ofCell.get(originals[cell])), Arrays.stream(ofCell.get(cell)))
                                .distinct()
                                .limit(MOST_OF_A_CELL)
                                .toArray());
            }
        }
        if (!names.isEmpty() || ofCell.stream().anyMatch(groups -> groups.length > 1)) {
            for (int cell = 0; cell < originals.length; cell++) {
                mesh.label(
                        ATTRIBUTE,
                        cell,
                        Arrays.stream(ofCell.get(originals[cell]))
                                .limit(MOST_OF_A_CELL)
                                .mapToObj(group -> names.getOrDefault(group, Numbers.text(group)))
                                .collect(Collectors.joining(", ")));
            }
        }
    }
}
