package org.ridgeline.formats.mesh;

import java.util.Arrays;
import java.util.Set;
import org.ridgeline.engine.BadInputException;

/** What VTK's two formats share: arrays of points, of cells with their types, and of values by cell. */
final class VtkCells {
    private static final Set<Integer> TETRAHEDRA = Set.of(10, 24, 71, 78);
    private static final Set<Integer> OTHER_SOLIDS = Set.of(11, 12, 13, 14, 15, 16, 25, 26, 27, 29, 41, 42);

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

    /** The starts are each cell's place in the connectivity. */
    void addCells(double[] types, double[] starts, double[] connectivity) {
        if (starts.length < types.length) {
            throw new BadInputException("It has more cell types than cells.");
        }
        cellCount = types.length;
        double[] nodes =
                Arrays.stream(connectivity).map(node -> node + firstNode).toArray();
        for (int cell = 0; cell < cellCount; cell++) {
            if (TETRAHEDRA.contains((int) types[cell])) {
                mesh.addTetrahedron(firstCell + cell, nodes, (int) Math.min(starts[cell], nodes.length));
            } else if (OTHER_SOLIDS.contains((int) types[cell])) {
                mesh.skipSolid();
            }
        }
    }

    void addAttribute(String name, double[] values) {
        if (cellCount == 0 || values.length % cellCount != 0) {
            throw new BadInputException("Its array " + name + " does not have a value for each cell.");
        }
        int components = values.length / cellCount;
        for (int i = 0; i < values.length; i++) {
            int cell = i / components;
            mesh.set(name, i % components, components, firstCell + cell, values[i]);
        }
    }
}
