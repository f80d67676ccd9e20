package org.ridgeline.engine.triangulation;

import java.util.Arrays;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.HeightGrid;

/**
 * Simplifies a DEM by adding its worst-fitting cell to a Delaunay triangulation, again and again (Garland and Heckbert,
 * "Fast polygonal approximation of terrains and height fields", 1995, algorithm III).
 *
 * <p>The TIN covers exactly the solid part of the grid. Every triangle that misses a cell by more than the tolerance is
 * in a heap with its worst cell, so the bound holds at all cells when the heap is empty. An insertion rescans only the
 * triangles round the new vertex, once, after all flips: expected O((cells + vertices) log vertices) in all.
 */
public final class GreedyInsertion {
    private static final int INSERTIONS_PER_REPORT = 256;

    private final HeightGrid grid;
    private final Triangulation mesh;
    private final TriangleScan scan;
    private final double tolerance;
    private final IndexedHeap worstFirst = new IndexedHeap();
    private int[] worstCells = new int[1024];

    /**
     * A TIN and how well it fits.
     *
     * @param triangles in grid coordinates
     * @param errorBound no cell is further from the TIN; the greatest error itself if the vertices ran out first
     */
    public record Result(Triangles triangles, double errorBound) {}

    private GreedyInsertion(HeightGrid grid, double cellAspect, double maxError) {
        this.grid = grid;
        mesh = GridOutline.triangulate(grid, cellAspect * cellAspect);
        scan = new TriangleScan(grid, mesh);
        tolerance = Math.max(maxError, Tolerances.GRAZING);
    }

    /**
     * Inserts cells until the error or the number of vertices reaches its limit.
     *
     * @param grid with at least one solid triangle
     * @param cellAspect a cell's width over its height, on the ground
     */
    public static Result simplify(
            HeightGrid grid, double cellAspect, double maxError, int maxPoints, Progress progress) {
        GreedyInsertion greedy = new GreedyInsertion(grid, cellAspect, maxError);
        Triangulation mesh = greedy.mesh;
        if (mesh.siteCount() > maxPoints) {
            throw new BadInputException("`maxPoints` is " + maxPoints + ", but the outline of the DEM and of its voids"
                    + " alone needs " + mesh.siteCount() + " points.");
        }
        greedy.refine(maxPoints, progress);
        return new Result(
                mesh.select(triangle -> mesh.isInside(triangle, Triangulation.BOUNDARY)),
                greedy.worstFirst.isEmpty() ? maxError : -greedy.worstFirst.minKey());
    }

    private void refine(int maxPoints, Progress progress) {
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            rescan(triangle);
        }
        while (!worstFirst.isEmpty() && mesh.siteCount() < maxPoints) {
            if (mesh.siteCount() % INSERTIONS_PER_REPORT == 0) {
                // On real terrain the vertices needed grow about as the inverse of the error.
                progress.reached(Math.max((double) mesh.siteCount() / maxPoints, tolerance / -worstFirst.minKey()));
            }
            int triangle = worstFirst.minId();
            int column = worstCells[triangle] % grid.columns();
            int row = worstCells[triangle] / grid.columns();
            int first = mesh.firstLeaving(mesh.insert(triangle, column, -row, grid.height(column, row)));
            int spoke = first;
            do {
                rescan(spoke / 3);
                spoke = mesh.turn(spoke);
            } while (spoke != first);
        }
    }

    private void rescan(int triangle) {
        double error = mesh.isInside(triangle, Triangulation.BOUNDARY) ? scan.worstError(triangle) : 0;
        if (error <= tolerance) {
            worstFirst.remove(triangle);
            return;
        }
        if (triangle >= worstCells.length) {
            worstCells = Arrays.copyOf(worstCells, 2 * triangle);
        }
        worstCells[triangle] = scan.worstCell();
        worstFirst.put(triangle, -error);
    }
}
