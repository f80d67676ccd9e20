package org.ridgeline.engine.visibility;

import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Tolerances;

/** Judges the cells that a sweep meets against the envelope in front of them and the field of view. */
final class Sightings {

    /** The targets' height, or infinity when each cell's least height is wanted. */
    final double lift;

    private final Cells.Sink sink;
    private final LongIntMap metOnSeams = new LongIntMap(64);

    Sightings(double lift, Cells.Sink sink) {
        this.lift = lift;
        this.sink = sink;
    }

    /** The envelope with which a wedge starts. */
    static UpperEnvelope blinds(Wedge wedge) {
        UpperEnvelope envelope = new UpperEnvelope();
        Blinds.besideSector(wedge, envelope, Tolerances.SECTOR_MARGIN);
        return envelope;
    }

    /** Takes a cell that is in a wedge, and the greatest slope in front of it. */
    void meet(int cell, Wedge wedge, Corner ground, double slopeInFront) {
        double needed = slopeInFront * ground.depth - ground.rise;
        if (needed <= lift + Tolerances.GRAZING && (Math.abs(ground.u) < 1 || isNew(cell))) {
            judge(cell, wedge, ground, needed <= Tolerances.GRAZING ? 0 : needed);
        }
    }

    /** Takes the cell under the eye, which is in no wedge. */
    void meetUnderEye(int cell, Wedge wedge, Corner ground) {
        if (isNew(cell)) {
            judge(cell, wedge, ground, 0);
        }
    }

    private boolean isNew(int cell) {
        return metOnSeams.put(cell, 0) == LongIntMap.ABSENT;
    }

    private void judge(int cell, Wedge wedge, Corner ground, double needed) {
        Viewpoint eye = wedge.eye;
        if (eye.seesEverywhere()) {
            sink.accept(cell, needed);
            return;
        }
        double east = wedge.east(ground.depth, ground.side);
        double north = wedge.north(ground.depth, ground.side);
        double height = lift;
        if (lift == Double.POSITIVE_INFINITY) {
            double pitchMin = eye.field().pitchMin();
            height = pitchMin <= -90
                    ? needed
                    : Math.max(
                            needed,
                            Math.tan(Math.toRadians(pitchMin)) * Math.sqrt(east * east + north * north) - ground.rise);
        }
        if (height < Double.POSITIVE_INFINITY && eye.takesIn(east, north, ground.rise + height)) {
            sink.accept(cell, lift == Double.POSITIVE_INFINITY ? height : needed);
        }
    }
}
