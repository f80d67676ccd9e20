package org.ridgeline.engine.visibility.raster;

import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.sweep.FieldOfViewMask;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Silhouette;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;

/** Judges the cells that a sweep meets against the envelope in front of them and the field of view. */
final class CellVisibility {

    /** The targets' height, or infinity when each cell's least height is wanted. */
    final double lift;

    private final RasterCells.Sink sink;
    private final SightBlockers blockers;
    private final Silhouette foreground;
    private final LongIntMap metOnSeams = new LongIntMap(64);

    CellVisibility(double lift, SightBlockers blockers, Silhouette foreground, RasterCells.Sink sink) {
        this.blockers = blockers;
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
        if (needed <= lift + Tolerances.GRAZING && (Math.abs(ground.u) < 1 || isNew(cell))) {
            judge(cell, wedge, ground, needed <= Tolerances.GRAZING ? 0 : needed);
        }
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
        double needed = blockers == SightBlockers.NONE
                ? overCrests
                : Math.max(overCrests, blockers.coverAt(eye.x() + east, eye.y() + north));
        double height = lift;
        if (lift == Double.POSITIVE_INFINITY) {
            double pitchMin = eye.field().pitchMin();
            height = pitchMin <= -90
                    ? needed
                    : Math.max(
                            needed,
                            Math.tan(Math.toRadians(pitchMin)) * Math.sqrt(east * east + north * north) - ground.rise);
        }
        if (needed <= lift + Tolerances.GRAZING
                && height < Double.POSITIVE_INFINITY
                && eye.takesIn(east, north, ground.rise + height)) {
            sink.accept(cell, lift == Double.POSITIVE_INFINITY ? height : needed);
        }
    }
}
