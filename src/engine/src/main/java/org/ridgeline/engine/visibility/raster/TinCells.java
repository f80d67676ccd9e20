package org.ridgeline.engine.visibility.raster;

import java.util.Arrays;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.ProjectedEdge;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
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

    TinCells(Tin tin, int columns, int rows, Placement placement) {
        super(columns, rows, placement);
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
    void sweep(Viewpoint viewpoint, CellVisibility visibility, Progress progress) {
        Viewpoint eye = viewpoint.standingAt(tin, viewpoint.x(), viewpoint.y());
        TinSweep front = new TinSweep(tin, eye);
        for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
            Wedge wedge = new Wedge(eye, quadrant);
            front.run(wedge, new Judge(wedge, visibility), Wedge.stepOf(progress, quadrant));
        }
    }

    private final class Judge implements TinSweep.Visitor {
        private final Wedge wedge;
        private final CellVisibility visibility;
        private final UpperEnvelope envelope;
        private final ProjectedEdge edge = new ProjectedEdge();
        private final ProjectedVertex ground = new ProjectedVertex();

        Judge(Wedge wedge, CellVisibility visibility) {
            this.wedge = wedge;
            this.visibility = visibility;
            envelope = CellVisibility.maskedEnvelope(wedge);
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
            for (int cell = firstCell[triangle]; cell != HalfEdges.NONE; cell = nextCell[cell]) {
                double east = x(cell) - wedge.eye.x();
                double north = y(cell) - wedge.eye.y();
                ground.setOn(corners[0], corners[1], corners[2], wedge.depth(east, north), wedge.side(east, north));
                if (east * east + north * north <= Tolerances.SNAP * Tolerances.SNAP) {
                    visibility.meetUnderEye(cell, wedge, ground);
                } else if (ground.inside && from < to) {
                    // Beside this triangle, the envelope may already hold what is behind the cell.
                    double u = Math.max(from, Math.min(ground.u, Math.nextDown(to)));
                    visibility.meet(cell, wedge, ground, envelope.slopeAt(envelope.find(u), u));
                }
            }
            for (int i = 0; i < 3; i++) {
                raiseIf(!tin.isSolid(tin.twin(3 * triangle + i) / 3)
                        && edge.aim(corners[i], corners[HalfEdges.next(i)]) == ProjectedEdge.FAR);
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
