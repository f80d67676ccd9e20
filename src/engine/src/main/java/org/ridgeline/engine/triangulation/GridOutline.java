package org.ridgeline.engine.triangulation;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.delaunay.Constraints;
import org.ridgeline.engine.delaunay.Delaunay;
import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.mesh.HeightGrid;

/** The coarsest triangulation of a grid's solid part: it has only the corners of the rim and of the voids. */
final class GridOutline {
    private final HeightGrid grid;
    private final Points corners = new Points();
    private final IntList segments = new IntList();

    private GridOutline(HeightGrid grid) {
        this.grid = grid;
    }

    /** In grid coordinates, with the solid part inside {@link Triangulation#BOUNDARY}. */
    static Triangulation triangulate(HeightGrid grid, double xWeight) {
        GridOutline outline = new GridOutline(grid);
        outline.trace();
        Points corners = outline.corners;
        Triangulation mesh =
                Delaunay.of(corners.xs(), corners.ys(), corners.zs(), new Envelope(), xWeight, Progress.NONE);
        Constraints constraints = new Constraints(mesh, 0);
        for (int i = 0; i < outline.segments.size(); i += 2) {
            constraints.add(outline.segments.get(i), outline.segments.get(i + 1), Triangulation.BOUNDARY);
        }
        mesh.restoreDelaunay();
        mesh.findRegions();
        return mesh;
    }

    private void trace() {
        // With no voids, every run starts at a corner of the grid.
        boolean whole = grid.voidCount() == 0;
        for (int row = 0; row < grid.rows(); row += whole ? grid.rows() - 1 : 1) {
            for (int column = 0; column < grid.columns(); column += whole ? grid.columns() - 1 : 1) {
                traceRun(column, row, 1, 0);
                traceRun(column, row, 0, 1);
                traceRun(column, row, 1, 1);
            }
        }
    }

    /** Adds the straight run of rim edges that starts at a vertex in a direction, if one does. */
    private void traceRun(int column, int row, int across, int down) {
        int side = solidSide(column, row, across, down);
        if (side == 0 || side == solidSide(column - across, row - down, across, down)) {
            return;
        }
        int length = 1;
        while (solidSide(column + length * across, row + length * down, across, down) == side) {
            length++;
        }
        segments.add(corner(column, row), corner(column + length * across, row + length * down));
    }

    /** Which side of an edge is solid, as 1 or -1; 0 for both or neither. */
    private int solidSide(int column, int row, int across, int down) {
        return Boolean.compare(
                grid.northEastIsSolid(column - 1 + across, row), grid.southWestIsSolid(column, row - 1 + down));
    }

    private int corner(int column, int row) {
        return corners.add(column, -row, grid.height(column, row));
    }
}
