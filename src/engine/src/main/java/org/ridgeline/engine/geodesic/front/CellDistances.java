package org.ridgeline.engine.geodesic.front;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import org.ridgeline.engine.geodesic.mesh.GridMesh;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.mesh.Placement;

/** Reads a field at a raster's cell centres. A DEM's own are vertices; any others become targets. */
public final class CellDistances {
    private final int columns;
    private final MeshPoints targets;
    private final int[] targetOf;

    public CellDistances(WalkableMesh mesh, int columns, int rows, Placement centres) {
        this.columns = columns;
        targets = new MeshPoints(mesh);
        targetOf = new int[mesh instanceof GridMesh ? 0 : columns * rows];
        for (int i = 0; i < targetOf.length; i++) {
            // Rows run to and fro, so that each cell is beside the one before.
            int row = i / columns;
            int column = row % 2 == 0 ? i % columns : columns - 1 - i % columns;
            targetOf[row * columns + column] = targets.addNext(centres.x(column, row), centres.y(column, row));
        }
    }

    /** What the query must have as its targets. */
    public MeshPoints targets() {
        return targets;
    }

    /** Infinite where the front did not get. */
    public double at(int column, int row, CostField field) {
        if (field.mesh() instanceof GridMesh grid) {
            int refinement = (grid.columns() - 1) / (columns - 1);
            return grid.valueAt(refinement * column, refinement * row, field.vertices());
        }
        int target = targetOf[row * columns + column];
        return target == NONE ? Double.POSITIVE_INFINITY : field.atTarget(target);
    }
}
