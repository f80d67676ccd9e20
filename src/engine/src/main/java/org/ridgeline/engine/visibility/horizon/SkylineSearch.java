package org.ridgeline.engine.visibility.horizon;

import java.util.Arrays;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.mesh.HeightPyramid;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Slicer;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * Finds the triangles that form a wedge's skyline. A horizon needs no depth order, so a grid's blocks are opened
 * steepest first: the envelope is then nearly final at once, and almost every other block lies under it. A block is
 * dropped only when the envelope is above all of it, so the order affects the time alone: at worst every edge is
 * raised, as on a TIN.
 */
final class SkylineSearch {
    private static final int STEPS_PER_REPORT = 1 << 12;
    private static final int LEAF = HeightPyramid.side(0);

    private final GridWedge grid;
    private final UpperEnvelope envelope = new UpperEnvelope();
    private final Skyline skyline;
    private final Slicer slicer;
    private boolean hasBlockers;
    private final IndexedHeap steepestFirst = new IndexedHeap();

    /** Level, rank and file of each block that has been in the heap. */
    private final IntList blocks = new IntList();

    private final ProjectedVertex[] corners = new ProjectedVertex[(LEAF + 1) * (LEAF + 1)];

    private SkylineSearch(Ground ground, GridWedge grid) {
        slicer = new Slicer(ground, grid.wedge);
        this.grid = grid;
        skyline = new Skyline(grid.wedge, envelope::raise);
        Arrays.setAll(corners, i -> new ProjectedVertex());
    }

    static Horizon.Quarter of(Ground ground, GridWedge grid, Progress progress) {
        SkylineSearch search = new SkylineSearch(ground, grid);
        search.offer(grid.topLevel(), grid.topBlockRank(), grid.topBlockFile());
        for (int step = 0; !search.steepestFirst.isEmpty(); step++) {
            if (step % STEPS_PER_REPORT == 0) {
                progress.reached(0);
            }
            search.open(3 * search.steepestFirst.pop());
        }
        return new Horizon.Quarter(grid.wedge, search.envelope);
    }

    static Horizon.Quarter of(Ground ground, Wedge wedge, Progress progress) {
        Tin tin = (Tin) ground.surface;
        Slicer slicer = new Slicer(ground, wedge);
        UpperEnvelope envelope = new UpperEnvelope();
        Skyline skyline = new Skyline(wedge, envelope::raise);
        ProjectedVertex[] scratch = {new ProjectedVertex(), new ProjectedVertex(), new ProjectedVertex()};
        for (int triangle = 0; tin.isSolid(triangle); triangle++) {
            if (triangle % STEPS_PER_REPORT == 0) {
                progress.reached((double) triangle / tin.cover().count());
            }
            int lastNeighbour =
                    Math.max(tin.twin(3 * triangle), Math.max(tin.twin(3 * triangle + 1), tin.twin(3 * triangle + 2)))
                            / 3;
            skyline.add(tin.cover(), triangle, scratch, !tin.isSolid(lastNeighbour));
            if (!ground.isBare() && slicer.takes(scratch[0], scratch[1], scratch[2], envelope)) {
                slicer.show(scratch[0], scratch[1], scratch[2], skyline);
            }
        }
        return new Horizon.Quarter(wedge, envelope);
    }

    private void offer(int level, int rank, int file) {
        double slope = grid.measureBlock(level, rank, file, 0);
        if (slope != Double.NEGATIVE_INFINITY && !envelope.hides(grid.blockFrom, grid.blockTo, slope)) {
            steepestFirst.put(blocks.size() / 3, -slope);
            blocks.add(level, rank, file);
        }
    }

    private void open(int block) {
        int level = blocks.get(block);
        int rank = blocks.get(block + 1);
        int file = blocks.get(block + 2);
        double slope = grid.measureBlock(level, rank, file, 0);
        if (envelope.hides(grid.blockFrom, grid.blockTo, slope)) {
            return;
        }
        if (level == 0) {
            addLeaf(rank * LEAF, file * LEAF);
            return;
        }
        for (int child = 0; child < 4; child++) {
            offer(level - 1, 2 * rank + (child & 1), 2 * file + (child >> 1));
        }
    }

    private void addLeaf(int nearRank, int rightFile) {
        int firstRank = Math.max(grid.firstRank, nearRank);
        int firstFile = Math.max(grid.firstFile, rightFile);
        int ranks = Math.min(grid.lastRank, nearRank + LEAF) - firstRank;
        int files = Math.min(grid.lastFile, rightFile + LEAF) - firstFile;
        hasBlockers = grid.mayHaveBlockers(firstRank, firstFile);
        for (int rank = 0; rank <= ranks; rank++) {
            for (int file = 0; file <= files; file++) {
                int at = rank * (LEAF + 1) + file;
                grid.project(corners[at], firstRank + rank, firstFile + file);
                if (rank > 0 && file > 0) {
                    addSquare(corners[at - LEAF - 2], corners[at - 1], corners[at], corners[at - LEAF - 1]);
                }
            }
        }
    }

    private void addSquare(
            ProjectedVertex nearRight, ProjectedVertex farRight, ProjectedVertex farLeft, ProjectedVertex nearLeft) {
        if (grid.diagonalsRunLeft()) {
            add(nearRight, farRight, farLeft);
            add(nearRight, farLeft, nearLeft);
        } else {
            add(nearRight, farRight, nearLeft);
            add(farRight, farLeft, nearLeft);
        }
    }

    private void add(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c) {
        if (hasBlockers && slicer.takes(a, b, c, envelope)) {
            slicer.show(a, b, c, skyline);
        } else {
            skyline.add(a, b, c, true);
        }
    }
}
