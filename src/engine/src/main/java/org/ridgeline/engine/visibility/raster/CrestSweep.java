package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.sweep.BlockBands;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.ProjectedEdge;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Slicer;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.WedgePart;

/**
 * Judges a grid's vertices rank by rank, against an envelope of <em>crests</em> alone.
 *
 * <p>If anything hides a vertex, the steepest point before it on its sight line does, and there the ground turns from
 * facing the eye to facing away, or meets a void. Only such edges are raised, a small share of all. Within a strip they
 * need no order, as all lie in front of the far rank. The cost is linear in the vertices of the blocks that {@link
 * BlockBands} opens.
 */
final class CrestSweep {
    private static final int FACING = 1;
    private static final int AWAY = 2;

    /** A void, or a triangle that the sweep has skipped. Its edges are crests wherever the other side allows. */
    private static final int EITHER = FACING | AWAY;

    private final GridWedge grid;
    private final WedgePart part;
    private final CellVisibility visibility;
    private final UpperEnvelope envelope;
    private final @Nullable Slicer slicer;
    private final boolean hasVoids;
    private final BlockerTops tops;
    private final ProjectedEdge edge = new ProjectedEdge();

    /** Per square, the side of the triangle in front of its near edge, and the rank for which that holds. */
    private final int[] inFront;

    private final int[] inFrontAt;

    /** The steepest vertex so far on each seam. Ground that touches it from the next wedge is not in the envelope. */
    private final double[] seamSlopes = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

    private ProjectedVertex[] near;
    private ProjectedVertex[] far;

    CrestSweep(Ground ground, GridWedge grid, WedgePart part, CellVisibility visibility) {
        slicer = ground.blockers == SightBlockers.NONE ? null : new Slicer(ground, grid.wedge);
        hasVoids = ((GridSurface) ground.surface).heights().voidCount() > 0;
        this.grid = grid;
        this.part = part;
        this.visibility = visibility;
        envelope = visibility.maskedEnvelope(grid.wedge);
        part.mask(envelope, Tolerances.SECTOR_MARGIN);
        tops = new BlockerTops(envelope);
        near = grid.newRank();
        far = grid.newRank();
        inFront = new int[near.length];
        inFrontAt = new int[near.length];
        Arrays.fill(inFrontAt, Integer.MIN_VALUE);
    }

    void run(Progress progress) {
        int underEye = grid.projectUnderEye(near[0]);
        if (underEye >= 0) {
            visibility.meetUnderEye(underEye, grid.wedge, near[0]);
        }
        BlockBands.walk(grid, envelope, visibility.lift, progress, this::sweep);
    }

    private void sweep(int firstRank, int lastRank, int[] runs) {
        grid.project(far, firstRank, runs);
        // An eye that is off the grid sees its first rank too.
        for (int i = 0; i < runs.length && firstRank == grid.firstRank; i += 2) {
            judge(firstRank, runs[i], runs[i + 1]);
        }
        for (int rank = firstRank; rank < lastRank; rank++) {
            ProjectedVertex[] spare = near;
            near = far;
            far = spare;
            grid.project(far, rank + 1, runs);
            for (int i = 0; i < runs.length; i += 2) {
                raiseCrests(rank, runs[i], runs[i + 1]);
                if (slicer != null) {
                    raiseBlockers(slicer, rank, runs[i], runs[i + 1]);
                }
            }
            for (int i = 0; i < runs.length; i += 2) {
                judge(rank + 1, runs[i], runs[i + 1]);
            }
        }
    }

    private void raiseCrests(int rank, int first, int end) {
        boolean diagonalsRunLeft = grid.diagonalsRunLeft();
        int onRight = EITHER;
        for (int square = first; square < end; square++) {
            ProjectedVertex nearRight = near[square];
            ProjectedVertex nearLeft = near[square + 1];
            ProjectedVertex farRight = far[square];
            ProjectedVertex farLeft = far[square + 1];
            ProjectedVertex diagonalNear = diagonalsRunLeft ? nearRight : nearLeft;
            ProjectedVertex diagonalFar = diagonalsRunLeft ? farLeft : farRight;
            int right = sideOf(nearRight, farRight, diagonalsRunLeft ? farLeft : nearLeft);
            int left = sideOf(diagonalsRunLeft ? nearRight : farRight, farLeft, nearLeft);
            consider(nearRight, farRight, right, onRight);
            consider(diagonalNear, diagonalFar, left, right);
            consider(
                    nearRight,
                    nearLeft,
                    inFrontAt[square] == rank ? inFront[square] : EITHER,
                    diagonalsRunLeft ? left : right);
            inFront[square] = diagonalsRunLeft ? right : left;
            inFrontAt[square] = rank + 1;
            onRight = left;
        }
        consider(near[end], far[end], EITHER, onRight);
    }

    private void raiseBlockers(Slicer blockers, int rank, int first, int end) {
        boolean runLeft = grid.diagonalsRunLeft();
        for (int square = first; square < end; square++) {
            if (grid.mayHaveBlockers(rank, grid.firstFile + square)) {
                tops.raise(blockers, near[square], far[square], runLeft ? far[square + 1] : near[square + 1]);
                tops.raise(blockers, runLeft ? near[square] : far[square], far[square + 1], near[square + 1]);
            }
        }
    }

    /**
     * Which side of a counter-clockwise triangle the eye is on. The sign need not be exact: where rounding decides, the
     * triangle is edge-on, and its near and far edges hide the same.
     */
    private static int sideOf(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c) {
        double tilt = ProjectedVertex.tilt(a, b, c);
        return tilt < 0 ? FACING : tilt >= 0 ? AWAY : EITHER;
    }

    /** Raises the edge from p to q if it is a crest, given the triangles on its left and right. */
    private void consider(ProjectedVertex p, ProjectedVertex q, int left, int right) {
        if ((left | right) != EITHER || left == EITHER && right == EITHER) {
            return;
        }
        int facing = edge.aim(p, q);
        int before = facing == ProjectedEdge.FAR ? left : right;
        int behind = facing == ProjectedEdge.FAR ? right : left;
        if (facing != ProjectedEdge.EDGE_ON && (before & FACING) != 0 && (behind & AWAY) != 0) {
            edge.fit();
            envelope.raise(edge);
        }
    }

    private void judgeAmongWalls(int rank, int first, int last) {
        for (int file = first; file <= last; file++) {
            ProjectedVertex vertex = far[file];
            if (Double.isNaN(vertex.rise)) {
                continue;
            }
            int cell = grid.cell(rank, grid.firstFile + file);
            boolean isNearSeam = CellVisibility.isNearSeam(vertex);
            if (isNearSeam && hasVoids) {
                // Along the edge of a void, only one of the two wedges has ground and walls.
                visibility.meetByOwnLine(cell, grid.wedge, vertex);
            } else if (isNearSeam ? part.holds(Math.signum(vertex.side)) : vertex.inside && part.holds(vertex.u)) {
                visibility.meetAmongWalls(cell, grid.wedge, vertex, envelope);
            }
        }
    }

    private void judge(int rank, int first, int last) {
        if (slicer != null) {
            judgeAmongWalls(rank, first, last);
            return;
        }
        for (int file = first; file <= last; file++) {
            ProjectedVertex vertex = far[file];
            if (!vertex.inside || !part.holds(vertex.u) || Double.isNaN(vertex.rise)) {
                continue;
            }
            double slope = envelope.greatestAt(vertex.u);
            if (Math.abs(vertex.u) == 1) {
                int seam = vertex.u < 0 ? 0 : 1;
                slope = Math.max(slope, seamSlopes[seam]);
                seamSlopes[seam] = grid.isOnSurface(rank, grid.firstFile + file)
                        ? Math.max(seamSlopes[seam], vertex.s)
                        : seamSlopes[seam];
            }
            visibility.meet(grid.cell(rank, grid.firstFile + file), grid.wedge, vertex, slope);
        }
    }
}
