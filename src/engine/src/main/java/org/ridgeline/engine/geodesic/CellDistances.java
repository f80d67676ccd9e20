package org.ridgeline.engine.geodesic;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;

/** Reads a front at a raster's cell centres. A DEM's own are its vertices; any others become targets. */
public final class CellDistances {
    private final int count;
    private final Spots targets;
    private final int[] targetOf;

    /** A centre with no height is a void. */
    public CellDistances(Mesh mesh, int count, IntFunction<Coordinate> centres) {
        this.count = count;
        targets = new Spots(mesh);
        targetOf = new int[mesh instanceof GridMesh ? 0 : count];
        Arrays.setAll(targetOf, cell -> {
            Coordinate centre = centres.apply(cell);
            return Double.isNaN(centre.getZ()) ? NONE : targets.addNext(centre.x, centre.y, centre.getZ());
        });
    }

    /** What the query must have as its targets. */
    public Spots targets() {
        return targets;
    }

    /** Infinite where the front did not get. */
    public double[] read(Front front) {
        double[] values = new double[count];
        Arrays.setAll(
                values,
                cell -> front.mesh instanceof GridMesh grid
                        ? grid.valueAt(cell, front)
                        : targetOf[cell] == NONE ? Double.POSITIVE_INFINITY : front.atTarget(targetOf[cell]));
        return values;
    }
}
