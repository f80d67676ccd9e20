package org.ridgeline.engine.visibility.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.HeightPyramid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Viewpoint;

/**
 * A grid turned to face a wedge. Its vertices are numbered by <em>rank</em>, which grows with depth, and by
 * <em>file</em>, which grows to the left. Each is a column or a row, or minus one, so blocks of the pyramid keep their
 * alignment and one sweep serves all four wedges.
 */
public final class GridWedge {
    /** An eye within rounding of such a fraction of a cell is put exactly there, so that vertices line up exactly. */
    private static final double EYE_LATTICE = 4;

    public final Wedge wedge;
    public final int firstRank;
    public final int lastRank;
    public final int firstFile;
    public final int lastFile;

    /** The directions that the last block measured spans. */
    public double blockFrom;

    public double blockTo;

    private final HeightGrid heights;
    private final HeightPyramid pyramid;
    private final @Nullable HeightPyramid tops;
    private final Placement placement;
    private final double eyeRank;
    private final double eyeFile;
    private final double bend;
    private final ProjectedVertex probe = new ProjectedVertex();

    public GridWedge(GridSurface grid, Viewpoint viewpoint, int quadrant) {
        this(Ground.bare(grid), viewpoint, quadrant);
    }

    /** The ground is a grid. */
    public GridWedge(Ground ground, Viewpoint viewpoint, int quadrant) {
        GridSurface grid = (GridSurface) ground.surface;
        tops = ground.isBare() ? null : ground.tops();
        heights = grid.heights();
        pyramid = grid.pyramid();
        placement = grid.placement();
        GridSurface.Position found = grid.locate(viewpoint.x(), viewpoint.y());
        Placement.Affine axes = grid.tangentAt(found);
        double width = Math.hypot(axes.columnX(), axes.columnY());
        double height = Math.hypot(axes.rowX(), axes.rowY());
        GridSurface.Position at = new GridSurface.Position(snap(found.column(), width), snap(found.row(), height));
        Coordinate place = grid.place(at);
        Viewpoint eye = viewpoint.standingAt(grid, place.x, place.y);
        wedge = new Wedge(eye, quadrant, axes.columnX(), axes.columnY(), -axes.rowX(), -axes.rowY());
        eyeRank = wedge.cos * at.column() - wedge.sin * at.row();
        eyeFile = -wedge.sin * at.column() - wedge.cos * at.row();
        int rankSpan = wedge.cos * (heights.columns() - 1) - wedge.sin * (heights.rows() - 1);
        int fileSpan = -wedge.sin * (heights.columns() - 1) - wedge.cos * (heights.rows() - 1);
        firstRank = Math.min(0, rankSpan);
        lastRank = Math.max(0, rankSpan);
        firstFile = Math.min(0, fileSpan);
        lastFile = Math.max(0, fileSpan);
        bend = grid.bendInCells(found);
    }

    public int topLevel() {
        return pyramid.topLevel();
    }

    /** The rank and the file of the one block on the top level. */
    public int topBlockRank() {
        return firstRank < 0 ? -1 : 0;
    }

    public int topBlockFile() {
        return firstFile < 0 ? -1 : 0;
    }

    /** Whether squares are split from their near right to their far left corner, rather than the other way. */
    public boolean diagonalsRunLeft() {
        return wedge.cos == 0;
    }

    /** Room for the vertices of a rank, counted from the right. */
    public ProjectedVertex[] newRank() {
        ProjectedVertex[] corners = new ProjectedVertex[lastFile - firstFile + 1];
        Arrays.setAll(corners, i -> new ProjectedVertex());
        return corners;
    }

    /** The number of a vertex's cell, row by row. */
    public int cell(int rank, int file) {
        return row(rank, file) * heights.columns() + column(rank, file);
    }

    public boolean isOnSurface(int rank, int file) {
        return heights.isOnSurface(column(rank, file), row(rank, file));
    }

    /** Whether a blocker or the hole may touch the square beyond a vertex and to its left. */
    public boolean mayHaveBlockers(int rank, int file) {
        int side = HeightPyramid.side(0);
        return tops != null
                && highest(tops, 0, Math.floorDiv(rank, side), Math.floorDiv(file, side)) > Double.NEGATIVE_INFINITY;
    }

    /** Projects the vertex under the eye and returns its cell; -1 if the eye is over none. */
    public int projectUnderEye(ProjectedVertex corner) {
        if (eyeRank != Math.rint(eyeRank)
                || eyeFile != Math.rint(eyeFile)
                || eyeRank < firstRank
                || eyeRank > lastRank
                || eyeFile < firstFile
                || eyeFile > lastFile) {
            return -1;
        }
        project(corner, (int) eyeRank, (int) eyeFile);
        return cell((int) eyeRank, (int) eyeFile);
    }

    /** Projects the vertices of a rank that bound runs of squares. */
    public void project(ProjectedVertex[] corners, int rank, int[] runs) {
        for (int i = 0; i < runs.length; i += 2) {
            for (int file = runs[i]; file <= runs[i + 1]; file++) {
                project(corners[file], rank, firstFile + file);
            }
        }
    }

    public void project(ProjectedVertex corner, int rank, int file) {
        int column = column(rank, file);
        int row = row(rank, file);
        double height = heights.height(column, row);
        if (placement instanceof Placement.Affine) {
            wedge.project(corner, rank - eyeRank, file - eyeFile, height);
        } else {
            double east = placement.x(column, row) - wedge.eye.x();
            double north = placement.y(column, row) - wedge.eye.y();
            wedge.project(corner, wedge.depth(east, north), wedge.side(east, north), height);
        }
    }

    /**
     * A bound on the slope of any target {@code lift} above a block, and of its blockers; -∞ if it has none in the wedge and in range. Sets
     * {@link #blockFrom} and {@link #blockTo}.
     */
    public double measureBlock(int level, int blockRank, int blockFile, double lift) {
        double ground = highest(pyramid, level, blockRank, blockFile);
        double highest = ground == Double.NEGATIVE_INFINITY ? ground : ground + lift;
        highest = tops == null ? highest : Math.max(highest, highest(tops, level, blockRank, blockFile));
        if (highest == Double.NEGATIVE_INFINITY) {
            return highest;
        }
        int size = HeightPyramid.side(level);
        double near = Math.max(firstRank, blockRank * size) - eyeRank;
        double far = Math.min(lastRank, (blockRank + 1) * size) - eyeRank;
        double right = Math.max(firstFile, blockFile * size) - eyeFile;
        double left = Math.min(lastFile, (blockFile + 1) * size) - eyeFile;
        if (!(placement instanceof Placement.Affine)) {
            double margin = bend * size * size;
            near = right = Double.POSITIVE_INFINITY;
            far = left = Double.NEGATIVE_INFINITY;
            for (int corner = 0; corner < 4; corner++) {
                project(
                        probe,
                        Math.max(firstRank, Math.min(lastRank, (blockRank + (corner & 1)) * size)),
                        Math.max(firstFile, Math.min(lastFile, (blockFile + (corner >> 1)) * size)));
                near = Math.min(near, probe.depth - margin);
                far = Math.max(far, probe.depth + margin);
                right = Math.min(right, probe.side - margin);
                left = Math.max(left, probe.side + margin);
            }
        }
        return measureBox(near, far, right, left, highest);
    }

    private double measureBox(double near, double far, double right, double left, double highest) {
        if (far <= 0 || right >= far || left <= -far) {
            return Double.NEGATIVE_INFINITY;
        }
        Viewpoint eye = wedge.eye;
        double centre = Math.sqrt(wedge.squaredDistance((near + far) / 2, (right + left) / 2));
        double diameter = Math.sqrt(Math.max(
                wedge.squaredDistance(far - near, left - right), wedge.squaredDistance(far - near, right - left)));
        if (centre - diameter / 2 > eye.range() + Tolerances.SNAP) {
            return Double.NEGATIVE_INFINITY;
        }
        blockFrom = near <= 0 ? -1 : Math.max(-1, right / (right < 0 ? near : far));
        blockTo = near <= 0 ? 1 : Math.min(1, left / (left > 0 ? near : far));
        if (blockFrom >= blockTo) {
            return Double.NEGATIVE_INFINITY;
        }
        if (tops != null) {
            // A corner of the block may be seen along the very edge of a wall's shadow.
            blockFrom = Math.max(-1, blockFrom - Tolerances.NEAR_CORNER);
            blockTo = Math.min(1, blockTo + Tolerances.NEAR_CORNER);
        }
        double leastDropped = eye.drop() >= 0 ? Math.max(0, centre - diameter / 2) : centre + diameter / 2;
        double rise = highest - eye.z() - eye.drop() * leastDropped * leastDropped + 2 * Tolerances.SNAP;
        return near <= 0 ? Double.POSITIVE_INFINITY : rise / (rise > 0 ? near : far);
    }

    private double highest(HeightPyramid blocks, int level, int blockRank, int blockFile) {
        // Twice the block's centre, turned back to columns and rows.
        int rank = 2 * blockRank + 1;
        int file = 2 * blockFile + 1;
        return blocks.highest(level, column(rank, file) / 2, row(rank, file) / 2);
    }

    private int column(int rank, int file) {
        return wedge.cos * rank - wedge.sin * file;
    }

    private int row(int rank, int file) {
        return -wedge.sin * rank - wedge.cos * file;
    }

    private static double snap(double cells, double cellSize) {
        double snapped = Math.rint(cells * EYE_LATTICE) / EYE_LATTICE;
        return Math.abs(snapped - cells) * cellSize <= Tolerances.ON_SURFACE ? snapped : cells;
    }
}
