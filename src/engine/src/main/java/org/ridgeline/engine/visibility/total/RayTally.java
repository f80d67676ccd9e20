package org.ridgeline.engine.visibility.total;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.sky.WallCuts;

/**
 * What is seen along one ray, whose ground comes a straight piece at a time from the eye outwards. Distances are in the
 * ray's own unit, and a <em>rise</em> is in metres over the eye, after curvature. It is scratch space for one thread.
 */
final class RayTally {
    /** What is known of the last point. */
    private static final int HIDDEN = 0;

    private static final int SEEN = 1;
    private static final int UNSURE = 2;

    /** The horizon before anything is met. It is finite, so that it is 0 at the eye. */
    private static final double NONE = -1e30;

    private final SightBlockers blockers;
    private final WallCuts walls;
    private final Sight sight;
    private final double lift;

    /** The curvature, and the range, in the ray's unit. */
    double sag;

    double range;

    private double horizon;
    private double seen;
    private int state;

    RayTally(SightBlockers blockers, Sight sight) {
        this.blockers = blockers;
        this.sight = sight;
        walls = new WallCuts(blockers);
        lift = sight.targetHeight();
    }

    void restart(double metresPerUnit) {
        sag = sight.drop() * metresPerUnit * metresPerUnit;
        range = sight.range() / metresPerUnit;
        horizon = NONE;
        seen = 0;
        state = UNSURE;
    }

    /** The area per radian: half the difference of the squares of each visible stretch's ends, summed. */
    double area() {
        return seen / 2;
    }

    /** Whether nothing shows between two distances, where no top is higher over the eye. The stretch is then taken. */
    boolean passesOver(double near, double far, double top) {
        boolean isHidden = state != SEEN && top + lift - sag * near * near < horizon * (horizon >= 0 ? near : far);
        state = isHidden ? HIDDEN : state;
        return isHidden;
    }

    /** The next piece does not begin where the last one ended. */
    void leap() {
        state = UNSURE;
    }

    /** Takes open ground. Between two points that are both hidden, or both seen, there is little to do. */
    void crossOpen(double near, double nearRise, double far, double farRise) {
        double clear = farRise + lift - horizon * far;
        if (state == SEEN && clear >= 0 && far <= range) {
            seen += far * far - near * near;
            double slope = farRise / far;
            horizon = slope > horizon ? slope : horizon;
        } else if (state != HIDDEN || !(clear < 0)) {
            cross(near, nearRise, far, farRise, 0);
        }
    }

    /** Whether a blocker of some height may show on a piece. If not, the piece is taken. */
    boolean mayShow(double near, double nearRise, double far, double farRise, double blocker) {
        state = UNSURE;
        return farRise + blocker + lift >= horizon * far || nearRise + blocker + lift >= horizon * near;
    }

    /** Takes ground between two points of the frame, with the walls and the roofs on it. */
    void crossBlockers(Coordinate from, Coordinate to, double near, double nearRise, double far, double farRise) {
        double begin = 0;
        for (int cut = 0, cuts = walls.find(from.x, from.y, to.x, to.y); cut < cuts; cut++) {
            double end = walls.share(cut);
            double middle = (begin + end) / 2;
            double distance = near + end * (far - near);
            double rise = nearRise + end * (farRise - nearRise);
            double cover = blockers.coverAt(from.x + middle * (to.x - from.x), from.y + middle * (to.y - from.y));
            // An eye on a wall sees it edge-on, and is hidden only by a roof beside it.
            if (end > begin && distance > Tolerances.SNAP) {
                state = UNSURE;
                cross(near + begin * (far - near), nearRise + begin * (farRise - nearRise), distance, rise, cover);
            }
            if (distance > Tolerances.SNAP) {
                raise(distance, rise + walls.height(cut));
            }
            begin = end;
        }
        state = UNSURE;
    }

    /** Takes ground under one roof or none. An edge between two voids is not there. */
    private void cross(double near, double nearRise, double far, double farRise, double cover) {
        if (Double.isNaN(nearRise + farRise)) {
            state = UNSURE;
            return;
        }
        if (state == UNSURE) {
            raise(Math.max(near, Tolerances.GRAZING), nearRise + cover);
        }
        double nearClear = nearRise + lift - horizon * near;
        double farClear = farRise + lift - horizon * far;
        if ((farClear >= 0 || nearClear > 0) && cover <= lift) {
            double cut = nearClear < 0 || farClear < 0 ? near + (far - near) * nearClear / (nearClear - farClear) : 0;
            double begin = nearClear < 0 ? cut : near;
            double end = farClear < 0 ? cut : far;
            end = end < range ? end : range;
            seen += end > begin ? end * end - begin * begin : 0;
        }
        raise(far, farRise + cover);
        state = farClear < 0 ? HIDDEN : SEEN;
    }

    private void raise(double distance, double rise) {
        if (rise > horizon * distance) {
            horizon = rise / distance;
        }
    }
}
