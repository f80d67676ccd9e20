package org.ridgeline.engine.volume;

import static org.ridgeline.engine.volume.Cell.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.geometry.SpacePredicates;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The cells that a segment passes through, in order. The segment counts as moved by an infinitesimal, so it enters and
 * leaves each cell by one face. A walk starts in the cell that holds its start, and wherever it enters the mesh. Beyond
 * the scan for those places, the cost is linear in the cells crossed. Where it runs on the mesh's surface, it is
 * in the cells behind that.
 */
public final class LineWalk {
    private final Volume volume;
    private final double[] from;
    private final double[] to;
    private final double length;
    private final List<Passage> passages = new ArrayList<>();

    /** A cell, and the shares of the segment at which that enters and leaves it. */
    public record Passage(Cell cell, double enters, double leaves) {}

    private LineWalk(Volume volume, double[] from, double[] to) {
        this.volume = volume;
        this.from = from;
        this.to = to;
        length = Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(axis -> Math.pow(to[axis] - from[axis], 2))
                .sum());
    }

    public static List<Passage> passages(Volume volume, double[] from, double[] to) {
        LineWalk walk = new LineWalk(volume, from, to);
        volume.scan(box -> box.meets(new Box(from, from)), cell -> {
            int entry = walk.face(cell, -1);
            if (entry != NONE && cell.side(entry, from) <= 0 && cell.side(walk.face(cell, 1), from) < 0) {
                walk.follow(cell, 0);
            }
        });
        SurfaceStretches stretches = new SurfaceStretches(from, to, walk.length);
        volume.scanSurface(box -> box.meets(from, to), cell -> {
            stretches.consider(cell);
            int entry = walk.face(cell, -1);
            if (entry != NONE && cell.leadsTo(entry, NONE) && cell.side(entry, from) > 0 && cell.side(entry, to) < 0) {
                walk.follow(cell, walk.shareAt(cell, entry));
            }
        });
        walk.passages.sort(Comparator.comparingDouble(Passage::enters));
        return stretches.fill(walk.passages);
    }

    private void follow(Cell first, double start) {
        double enters = start;
        for (Cell cell = first; ; ) {
            int exit = face(cell, 1);
            boolean ends = cell.side(exit, to) <= 0;
            double leaves = ends ? 1 : shareAt(cell, exit);
            if ((leaves - enters) * length > Tolerances.GRAZING) {
                passages.add(new Passage(cell, enters, leaves));
                enters = leaves;
            }
            if (ends || cell.leadsTo(exit, NONE)) {
                return;
            }
            cell = volume.cell(cell.neighbours()[exit]);
        }
    }

    /** The face by which the whole line leaves a cell (1) or enters it (-1), or {@code NONE}. */
    private int face(Cell cell, int way) {
        for (int face = 0; face < 4; face++) {
            int edge = 0;
            while (edge < 3
                    && SpacePredicates.passing(from, to, cell.corner(face, edge), cell.corner(face, edge + 1)) == way) {
                edge++;
            }
            if (edge == 3) {
                return face;
            }
        }
        return NONE;
    }

    private double shareAt(Cell cell, int face) {
        double atStart = Math.abs(
                SpacePredicates.volume(cell.corner(face, 0), cell.corner(face, 1), cell.corner(face, 2), from));
        double atEnd =
                Math.abs(SpacePredicates.volume(cell.corner(face, 0), cell.corner(face, 1), cell.corner(face, 2), to));
        return atStart == 0 ? 0 : atStart / (atStart + atEnd);
    }
}
