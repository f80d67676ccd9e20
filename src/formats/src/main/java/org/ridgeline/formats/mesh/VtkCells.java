package org.ridgeline.formats.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ridgeline.engine.BadInputException;

/** What VTK's two formats share: arrays of points, of cells with their types, and of values by cell. */
final class VtkCells {
    private static final Set<Integer> TETRAHEDRA = Set.of(10, 24, 71, 78);
    private static final Set<Integer> WITHOUT_VOLUME =
            Set.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 21, 22, 23, 28, 30, 34, 35, 36, 68, 69, 70, 75, 76, 77);

    private final MeshBuilder mesh;
    private int firstNode;
    private int firstCell;
    private int nodeCount;
    private int cellCount;

    VtkCells(MeshBuilder mesh) {
        this.mesh = mesh;
    }

    /** Starts a piece, whose nodes and cells are numbered from 0. */
    void addPoints(double[] points) {
        firstNode += nodeCount;
        firstCell += cellCount;
        nodeCount = points.length / 3;
        for (int node = 0; node < nodeCount; node++) {
            mesh.addNode(firstNode + node, points[3 * node], points[3 * node + 1], points[3 * node + 2]);
        }
    }

    /** The starts are each cell's place in the connectivity, which is used up. */
    void addCells(double[] types, double[] starts, double[] connectivity) {
        if (starts.length < types.length) {
            throw new BadInputException("It has more cell types than cells.");
        }
        cellCount = types.length;
        Arrays.setAll(connectivity, i -> connectivity[i] + firstNode);
        for (int cell = 0; cell < cellCount; cell++) {
            if (TETRAHEDRA.contains((int) types[cell])) {
                boolean isWhole = cell + 1 == starts.length || starts[cell + 1] - starts[cell] >= 4;
                mesh.addTetrahedron(
                        firstCell + cell,
                        connectivity,
                        isWhole ? (int) Math.min(starts[cell], connectivity.length) : -1);
            } else {
                mesh.skipCell(!WITHOUT_VOLUME.contains((int) types[cell]));
            }
        }
    }

    void addNumbers(String name, double[] values) {
        int components = componentsOf(name, values.length);
        for (int i = 0; i < values.length; i++) {
            int cell = i / components;
            mesh.set(name, i % components, components, firstCell + cell, values[i]);
        }
    }

    void addTexts(String name, List<String> values) {
        int components = componentsOf(name, values.size());
        for (int i = 0; i < values.size(); i++) {
            int cell = i / components;
            mesh.set(name, i % components, components, firstCell + cell, values.get(i));
        }
    }

    private int componentsOf(String name, int values) {
        if (cellCount == 0 ? values > 0 : values == 0 || values % cellCount != 0) {
            throw new BadInputException("Its array " + name + " does not have a value for each cell.");
        }
        return values / Math.max(1, cellCount);
    }
}
