package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.ProjectedEdge;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Slicer;
import org.ridgeline.engine.visibility.sweep.TinSweep;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;

/** A raster's cells over a TIN, sorted by the triangles that hold them, and judged as the front reaches those. */
public final class TinCells extends RasterCells {
    private final Tin tin;
    private final int[] triangleOf;

    /** The cells of each triangle, as a linked list. */
    private final int[] firstCell;

    private final int[] nextCell;

    TinCells(Landscape landscape, Tin tin, int columns, int rows, Placement placement) {
        super(landscape, columns, rows, placement);
        this.tin = tin;
        triangleOf = new int[count()];
        nextCell = new int[count()];
        firstCell = new int[(int) tin.triangleCount()];
        Arrays.fill(firstCell, HalfEdges.NONE);
        for (int row = 0, start = 0; row < rows; row++) {
            for (int step = 0; step < columns; step++) {
                int cell = row * columns + (row % 2 == 0 ? step : columns - 1 - step);
                int holder = tin.locate(start, x(cell), y(cell));
                start = holder == HalfEdges.NONE ? start : holder;
                triangleOf[cell] = tin.solidAt(holder, x(cell), y(cell));
                if (triangleOf[cell] != HalfEdges.NONE) {
                    nextCell[cell] = firstCell[triangleOf[cell]];
                    firstCell[triangleOf[cell]] = cell;
                }
            }
        }
    }

    @Override
    public double z(int cell) {
        return triangleOf[cell] == HalfEdges.NONE
                ? Double.NaN
                : tin.cover().heightAt(triangleOf[cell], x(cell), y(cell));
    }

    @Override
    void sweep(Viewpoint viewpoint, CellVisibility visibility, boolean onThreads, Progress progress) {
        Viewpoint eye = viewpoint.standingAt(tin, viewpoint.x(), viewpoint.y());
        TinSweep front = new TinSweep(tin, eye);
        for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
            Wedge wedge = new Wedge(eye, quadrant);
            front.run(wedge, new Judge(wedge, visibility), Wedge.stepOf(progress, quadrant));
        }
    }

    private final class Judge implements TinSweep.Visitor, Slicer.Visitor {
        private final Wedge wedge;
        private final CellVisibility visibility;
        private final UpperEnvelope envelope;
        private final ProjectedEdge edge = new ProjectedEdge();
        private final ProjectedVertex ground = new ProjectedVertex();
        private final Slicer slicer;

        /** The directions in which the walls and roofs so far end, in steps of {@link Tolerances#NEAR_CORNER}. */
        private final LongIntMap wallEnds = new LongIntMap(64);

        /** The present triangle's corners, and its cells that are yet to be judged. */
        private ProjectedVertex[] at = new ProjectedVertex[0];

        private final IntList waiting = new IntList();

        Judge(Wedge wedge, CellVisibility visibility) {
            this.wedge = wedge;
            this.visibility = visibility;
            envelope = visibility.maskedEnvelope(wedge);
            slicer = new Slicer(ground(), wedge);
        }

        @Override
        public void take(int triangle, ProjectedVertex[] corners) {
            double from = 1;
            double to = -1;
            for (int i = 0; i < 3; i++) {
                if (edge.aim(corners[i], corners[HalfEdges.next(i)]) != ProjectedEdge.EDGE_ON) {
                    from = Math.min(from, edge.from);
                    to = Math.max(to, edge.to);
                    raiseIf(edge.facing == ProjectedEdge.NEAR);
                }
            }
            at = corners;
            for (int cell = firstCell[triangle]; cell != HalfEdges.NONE; cell = nextCell[cell]) {
                waiting.add(cell);
            }
            if (!ground().isBare() && slicer.takes(at[0], at[1], at[2], envelope)) {
                slicer.show(at[0], at[1], at[2], this);
            }
            while (!waiting.isEmpty()) {
                judge(place(waiting.pop()), from, to);
            }
            for (int i = 0; i < 3; i++) {
                raiseIf(!tin.isSolid(tin.twin(3 * triangle + i) / 3)
                        && edge.aim(corners[i], corners[HalfEdges.next(i)]) == ProjectedEdge.FAR);
            }
        }

        @Override
        public void cross(Slicer.Slice slice) {
            if (slice.cover > 0) {
                noteEnds(slice.near);
            }
            envelope.raise(slice.near.lift(slice.cover));
            for (int i = waiting.size() - 1; i >= 0; i--) {
                int cell = place(waiting.get(i));
                if (ground.inside
                        && ground.u >= slice.far.from
                        && ground.u <= slice.far.to
                        && ground.depth * slice.far.nearnessAt(ground.u) <= 1) {
                    judge(cell, slice.far.from, slice.far.to);
                    waiting.set(i, waiting.get(waiting.size() - 1));
                    waiting.pop();
                }
            }
            if (slice.cover > 0) {
                envelope.raise(slice.far.lift(slice.cover));
            }
        }

        @Override
        public void meetWall(ProjectedEdge top) {
            noteEnds(top);
            envelope.raise(top);
        }

        private void noteEnds(ProjectedEdge top) {
            wallEnds.put(stepOf(top.from), 0);
            wallEnds.put(stepOf(top.to), 0);
        }

        /** Whether the present cell's line may touch a wall, given the envelope's piece in its direction. */
        private boolean mayTouchWall(int piece, double u) {
            long step = stepOf(ground.u);
            boolean passesCorner = wallEnds.get(step - 1) != LongIntMap.ABSENT
                    || wallEnds.get(step) != LongIntMap.ABSENT
                    || wallEnds.get(step + 1) != LongIntMap.ABSENT;
            double nearness = envelope.nearnessAt(piece, u);
            double slope = envelope.slopeAt(piece, u);
            boolean endsOnWall = Math.abs(nearness * ground.depth - 1) <= Tolerances.NEAR_CORNER
                    && slope * ground.depth > ground.rise + Tolerances.SNAP;
            // Along an edge from the eye, the triangle on one side may be all the ground that has been met.
            boolean hasMetNothing = nearness * Tolerances.SNAP > 1 && slope < 0;
            return passesCorner || endsOnWall || hasMetNothing;
        }

        private static long stepOf(double u) {
            return (long) ((u + 2) / Tolerances.NEAR_CORNER);
        }

        /** Puts the ground at a cell, and returns that. */
        private int place(int cell) {
            double east = x(cell) - wedge.eye.x();
            double north = y(cell) - wedge.eye.y();
            ground.setOn(at[0], at[1], at[2], wedge.depth(east, north), wedge.side(east, north));
            return cell;
        }

        private void judge(int cell, double from, double to) {
            if (wedge.squaredDistance(ground.depth, ground.side) <= Tolerances.SNAP * Tolerances.SNAP) {
                visibility.meetUnderEye(cell, wedge, ground);
            } else if (ground.inside && from < to) {
                // Beside these directions, the envelope may already hold what is behind the cell.
                double u = Math.max(from, Math.min(ground.u, Math.nextDown(to)));
                int piece = envelope.find(u);
                if (!ground().isBare() && mayTouchWall(piece, u)) {
                    visibility.meetByOwnLine(cell, wedge, ground);
                } else {
                    visibility.meet(cell, wedge, ground, envelope.slopeAt(piece, u));
                }
            }
        }

        private void raiseIf(boolean wanted) {
            if (wanted) {
                edge.fit();
                envelope.raise(edge);
            }
        }
    }
}
