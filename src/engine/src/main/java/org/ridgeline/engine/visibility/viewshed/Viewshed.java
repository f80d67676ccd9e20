package org.ridgeline.engine.visibility.viewshed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.FieldOfView;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.BorderSink;
import org.ridgeline.engine.visibility.sweep.BorderTracer;
import org.ridgeline.engine.visibility.sweep.FieldOfViewMask;
import org.ridgeline.engine.visibility.sweep.GridSweep;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.RangeClip;
import org.ridgeline.engine.visibility.sweep.TinSweep;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * The part of a surface where a target can be seen from a viewpoint, as valid polygons that cut through triangles.
 *
 * <p>A target is visible if the sight line to it does not pass under the surface; voids hide nothing. Triangles are
 * taken from front to back against the envelope of those before, and only the region's boundary is kept. On a grid the
 * cost follows the area that is not plainly hidden, and on a TIN the triangles in range.
 */
public final class Viewshed {
    private static final double SWEEP_SHARE = 0.8;

    private final ViewshedOutline outline = new ViewshedOutline();
    private final double targetHeight;

    /** Whether this finds what is above the field of view, hidden or not, rather than what is visible. */
    private final boolean aboveView;

    private Viewshed(double targetHeight, boolean aboveView) {
        this.targetHeight = targetHeight;
        this.aboveView = aboveView;
    }

    /** The viewshed for targets at a height above the ground, which is not negative. */
    public static MultiPolygon of(Surface surface, Viewpoint viewpoint, double targetHeight, Progress progress) {
        if (viewpoint.field().pitchMax() >= 90) {
            return new Viewshed(targetHeight, false).trace(surface, viewpoint, progress);
        }
        MultiPolygon seen = new Viewshed(targetHeight, false).trace(surface, viewpoint, progress.step(0, 0.4));
        Viewpoint wider = new Viewpoint(
                viewpoint.x(),
                viewpoint.y(),
                viewpoint.z(),
                1.01 * viewpoint.range(),
                viewpoint.drop(),
                viewpoint.field());
        MultiPolygon above = new Viewshed(targetHeight, true).trace(surface, wider, progress.step(0.4, 0.8));
        return Shapes.difference(seen, above);
    }

    private MultiPolygon trace(Surface surface, Viewpoint viewpoint, Progress progress) {
        if (surface instanceof GridSurface grid) {
            for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
                GridWedge view = new GridWedge(grid, viewpoint, quadrant);
                Progress step = Wedge.stepOf(progress.step(0, SWEEP_SHARE), quadrant);
                sweep(view.wedge, tracer -> new GridSweep(view, tracer, step).run());
            }
        } else {
            Viewpoint eye = viewpoint.standingAt(surface, viewpoint.x(), viewpoint.y());
            TinSweep tinSweep = new TinSweep((Tin) surface, eye);
            for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
                Wedge wedge = new Wedge(eye, quadrant);
                Progress step = Wedge.stepOf(progress.step(0, SWEEP_SHARE), quadrant);
                sweep(wedge, tracer -> tinSweep.cast(wedge, tracer, step));
            }
        }
        MultiPolygon polygons = outline.polygons();
        progress.reached(SWEEP_SHARE);
        return Shapes.valid(polygons);
    }

    private void sweep(Wedge wedge, Consumer<BorderTracer> feed) {
        FieldOfView field = wedge.eye.field();
        UpperEnvelope envelope = new UpperEnvelope();
        FieldOfViewMask.below(aboveView ? field.pitchMax() : field.pitchMin(), wedge, envelope);
        BorderSink border = outline.borderOf(wedge);
        Deque<RangeClip> clips = new ArrayDeque<>();
        if (!aboveView) {
            FieldOfViewMask.besideSector(wedge, envelope, 0);
            if (field.minDistance() > Tolerances.SNAP) {
                clips.push(new RangeClip(wedge, field.minDistance(), false, border));
            }
        }
        if (wedge.eye.range() < Double.POSITIVE_INFINITY) {
            clips.push(new RangeClip(wedge, wedge.eye.range(), true, clips.isEmpty() ? border : clips.getFirst()));
        }
        feed.accept(new BorderTracer(envelope, !aboveView, targetHeight, clips.isEmpty() ? border : clips.getFirst()));
        clips.forEach(RangeClip::finish);
    }
}
