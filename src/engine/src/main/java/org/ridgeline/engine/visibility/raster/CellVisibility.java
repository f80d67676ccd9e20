package org.ridgeline.engine.visibility.raster;

import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.line.SteepestGround;
import org.ridgeline.engine.visibility.sweep.FieldOfViewMask;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Silhouette;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * Judges the cells that a sweep meets against the envelope in front of them and the field of view. An envelope cannot tell
 * whether a line that touches a wall is blocked, so those few cells are judged by their own sight lines.
 */
final class CellVisibility {

    /** The targets' height, or infinity when each cell's least height is wanted. */
    final double lift;

    private final RasterCells.Sink sink;
    private final Landscape landscape;
    private final SightBlockers blockers;
    private final Silhouette foreground;
    private final LongIntMap metOnSeams = new LongIntMap(64);

    CellVisibility(double lift, Landscape landscape, Silhouette foreground, RasterCells.Sink sink) {
        this.landscape = landscape;
        blockers = landscape.blockers();
        this.foreground = foreground;
        this.lift = lift;
        this.sink = sink;
    }

    /** The envelope with which a wedge starts. */
    UpperEnvelope maskedEnvelope(Wedge wedge) {
        UpperEnvelope envelope = new UpperEnvelope();
        FieldOfViewMask.besideSector(wedge, envelope, Tolerances.SECTOR_MARGIN);
        foreground.raise(wedge, envelope);
        return envelope;
    }

    /** Takes a cell that is in a wedge, and the greatest slope in front of it. */
    void meet(int cell, Wedge wedge, ProjectedVertex ground, double slopeInFront) {
        double needed = slopeInFront * ground.depth - ground.rise;
        if (needed <= lift + Tolerances.SNAP && mayTell(cell, ground)) {
            judge(cell, wedge, ground, needed <= Tolerances.SNAP ? 0 : needed);
        }
    }

    /**
     * Takes a cell of a grid with blockers, whose envelope holds all up to the cell's own depth and nothing beyond. Near a seam
     * it judges one side of the cell's line, and the next wedge the other.
     */
    void meetAmongWalls(int cell, Wedge wedge, ProjectedVertex ground, UpperEnvelope envelope) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double own = ground.side / ground.depth;
        int piece = envelope.find(Math.max(-1, own - Tolerances.NEAR_CORNER));
        for (; envelope.start(piece) < Math.min(1, own + Tolerances.NEAR_CORNER); piece = envelope.next(piece)) {
            double u = envelope.nearestTo(piece, own);
            // A wall that the cell is on does not hide it, and what that wall has replaced is not known.
            boolean isAtCell = envelope.nearnessAt(piece, u) * ground.depth <= 1 + Tolerances.NEAR_CORNER;
            least = isAtCell ? Double.NEGATIVE_INFINITY : Math.min(least, envelope.slopeAt(piece, u));
            greatest = Math.max(greatest, envelope.slopeAt(piece, u));
        }
        if (isInDoubt(wedge, ground, least * ground.depth - ground.rise, greatest * ground.depth - ground.rise)) {
            meetByOwnLine(cell, wedge, ground);
        } else {
            meet(cell, wedge, ground, greatest);
        }
    }

    /** Whether it matters where between two bounds the height lies that a cell needs. */
    private boolean isInDoubt(Wedge wedge, ProjectedVertex ground, double least, double greatest) {
        boolean wantsHeight = lift == Double.POSITIVE_INFINITY;
        if (least > lift + Tolerances.SNAP || greatest <= (wantsHeight ? Math.max(0, least) : lift) + Tolerances.SNAP) {
            return false;
        }
        double cover = coverOver(wedge, ground);
        return wantsHeight ? greatest > cover + Tolerances.SNAP : cover <= lift + Tolerances.SNAP;
    }

    /** Takes a cell that is in a wedge or near its seam, whatever the envelope. */
    void meetByOwnLine(int cell, Wedge wedge, ProjectedVertex ground) {
        double east = wedge.east(ground.depth, ground.side);
        double north = wedge.north(ground.depth, ground.side);
        double distance = Math.sqrt(east * east + north * north);
        if (distance <= wedge.eye.range() + Tolerances.SNAP && mayTell(cell, ground)) {
            double enough = ground.rise + (lift == Double.POSITIVE_INFINITY ? 0 : lift);
            double slope = SteepestGround.toward(
                    landscape, wedge.eye, wedge.eye.x() + east, wedge.eye.y() + north, enough / distance);
            double needed = slope * distance - ground.rise;
            judge(cell, wedge, ground, needed <= Tolerances.SNAP ? 0 : needed);
        }
    }

    /** A cell that two wedges see counts once. Of the heights that they need, the sink keeps the least. */
    private boolean mayTell(int cell, ProjectedVertex ground) {
        return lift == Double.POSITIVE_INFINITY || !isNearSeam(ground) || isNew(cell);
    }

    /** Whether two wedges may meet it. */
    static boolean isNearSeam(ProjectedVertex ground) {
        return Math.abs(Math.abs(ground.side) - ground.depth) < Tolerances.NEAR_CORNER * ground.depth;
    }

    /** Takes the cell under the eye, which is in no wedge. */
    void meetUnderEye(int cell, Wedge wedge, ProjectedVertex ground) {
        if (isNew(cell)) {
            judge(cell, wedge, ground, 0);
        }
    }

    private synchronized boolean isNew(int cell) {
        return metOnSeams.put(cell, 0) == LongIntMap.ABSENT;
    }

    private void judge(int cell, Wedge wedge, ProjectedVertex ground, double overCrests) {
        Viewpoint eye = wedge.eye;
        if (eye.seesEverywhere() && blockers == SightBlockers.NONE) {
            sink.accept(cell, overCrests);
            return;
        }
        double east = wedge.east(ground.depth, ground.side);
        double north = wedge.north(ground.depth, ground.side);
        double needed = blockers == SightBlockers.NONE ? overCrests : Math.max(overCrests, coverOver(wedge, ground));
        double height = lift;
        if (lift == Double.POSITIVE_INFINITY) {
            double pitchMin = eye.field().pitchMin();
            height = pitchMin <= -90
                    ? needed
                    : Math.max(
                            needed,
                            Math.tan(Math.toRadians(pitchMin)) * Math.sqrt(east * east + north * north) - ground.rise);
        }
        if (needed <= lift + Tolerances.SNAP
                && height < Double.POSITIVE_INFINITY
                && eye.takesIn(east, north, ground.rise + height)) {
            sink.accept(cell, lift == Double.POSITIVE_INFINITY ? height : needed);
        }
    }

    private double coverOver(Wedge wedge, ProjectedVertex ground) {
        return blockers.leastCoverAround(
                wedge.eye.x() + wedge.east(ground.depth, ground.side),
                wedge.eye.y() + wedge.north(ground.depth, ground.side));
    }
}
