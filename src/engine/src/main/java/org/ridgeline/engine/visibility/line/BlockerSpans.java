package org.ridgeline.engine.visibility.line;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.sweep.Wedge;

/** Lifts the spans of a {@link GroundProfile} onto the blockers over them, and drops what is in the ground's hole. */
final class BlockerSpans {
    private final Ground ground;
    private final Viewpoint eye;
    private final Wedge axes;
    private final DoubleList walls = new DoubleList();
    private final DoubleList cuts = new DoubleList();

    /** Depth runs along the line, in metres. */
    BlockerSpans(Ground ground, Viewpoint eye, Wedge axes) {
        this.ground = ground;
        this.eye = eye;
        this.axes = axes;
    }

    /** Adds what stands on a span. A wall is a span of no length. */
    void add(double near, double nearRise, double far, double farRise, DoubleList spans) {
        double slope = far > near ? (farRise - nearRise) / (far - near) : 0;
        Envelope box = new Envelope(x(near), x(far), y(near), y(far));
        box.expandBy(Tolerances.SNAP);
        walls.clear();
        ground.hole.wallsIn(box, walls);
        int rimNumbers = walls.size();
        ground.blockers.wallsIn(box, walls);
        cuts.clear();
        cuts.add(near, far);
        for (int at = 0; at < walls.size(); at += SightBlockers.WALL_NUMBERS) {
            double distance = crossing(at);
            if (distance >= near - Tolerances.ON_SURFACE && distance <= far + Tolerances.ON_SURFACE) {
                distance = Math.max(near, Math.min(far, distance));
                cuts.add(distance);
                if (at >= rimNumbers
                        && distance > Tolerances.SNAP
                        && ground.hole.coverAt(x(distance), y(distance)) == 0) {
                    double top = nearRise + slope * (distance - near) + walls.get(at + 4);
                    spans.add(distance, top);
                    spans.add(distance, top);
                }
            }
        }
        double[] sorted = cuts.toArray();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            double middle = (sorted[i - 1] + sorted[i]) / 2;
            if (sorted[i] - sorted[i - 1] > Tolerances.ON_SURFACE && ground.hole.coverAt(x(middle), y(middle)) == 0) {
                double cover = ground.blockers.coverAt(x(middle), y(middle));
                spans.add(sorted[i - 1], nearRise + slope * (sorted[i - 1] - near) + cover);
                spans.add(sorted[i], nearRise + slope * (sorted[i] - near) + cover);
            }
        }
    }

    /** How far along the line a wall crosses it; NaN if it does not. */
    private double crossing(int at) {
        double fromSide = axes.side(walls.get(at) - eye.x(), walls.get(at + 1) - eye.y());
        double toSide = axes.side(walls.get(at + 2) - eye.x(), walls.get(at + 3) - eye.y());
        double from = axes.depth(walls.get(at) - eye.x(), walls.get(at + 1) - eye.y());
        double to = axes.depth(walls.get(at + 2) - eye.x(), walls.get(at + 3) - eye.y());
        return fromSide * toSide <= 0 && Math.abs(fromSide - toSide) > Tolerances.ON_SURFACE
                ? from + (to - from) * fromSide / (fromSide - toSide)
                : Double.NaN;
    }

    private double x(double distance) {
        return eye.x() + axes.east(distance, 0);
    }

    private double y(double distance) {
        return eye.y() + axes.north(distance, 0);
    }
}
