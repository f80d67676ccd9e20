package org.ridgeline.engine.visibility.viewshed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.FieldOfView;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.BorderSink;
import org.ridgeline.engine.visibility.sweep.BorderTracer;
import org.ridgeline.engine.visibility.sweep.FieldOfViewMask;
import org.ridgeline.engine.visibility.sweep.RangeClip;
import org.ridgeline.engine.visibility.sweep.Silhouette;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;
import org.ridgeline.engine.visibility.sweep.WedgePart;

/**
 * The part of a landscape where a target can be seen from a viewpoint, as valid polygons that cut through triangles.
 *
 * <p>A target is visible if the sight line to it passes neither under the ground nor through a blocker; voids hide nothing.
 * Triangles are taken from front to back against the envelope of those before, and only the region's boundary is kept. On a
 * grid the cost follows the area that is not plainly hidden, and on a TIN the triangles in range.
 */
public final class Viewshed {
    private static final double SWEEP_SHARE = 0.8;

    private final BorderLog[] borders = new BorderLog[WedgePart.MOST];
    private final double targetHeight;

    /** Whether this finds what is above the field of view, hidden or not, rather than what is visible. */
    private final boolean aboveView;

    private Viewshed(double targetHeight, boolean aboveView) {
        this.targetHeight = targetHeight;
        this.aboveView = aboveView;
    }

    /** The viewshed for targets at a height above the ground, which is not negative. */
    public static MultiPolygon of(Surface surface, Viewpoint viewpoint, double targetHeight, Progress progress) {
        return of(Landscape.of(surface), viewpoint, targetHeight, progress);
    }

    public static MultiPolygon of(Landscape landscape, Viewpoint viewpoint, double targetHeight, Progress progress) {
        Viewpoint eye = landscape.clear(viewpoint);
        List<GroundSweep> sweeps = GroundSweep.of(landscape, eye, progress.step(0, 0));
        MultiPolygon seen = Shapes.FACTORY.createMultiPolygon();
        for (int i = 0; i < sweeps.size(); i++) {
            GroundSweep sweep = sweeps.get(i);
            MultiPolygon part =
                    of(sweep, eye, targetHeight, progress.step((double) i / sweeps.size(), (i + 1.0) / sweeps.size()));
            seen = i == 0
                    ? part
                    : Shapes.joined(
                            seen,
                            part,
                            ((GridSurface) sweep.ground().surface).rim().getExteriorRing());
        }
        return seen;
    }

    /** What the coarser grounds of a landscape put between an eye and the finest. */
    public static Silhouette foreground(Landscape landscape, Viewpoint eye, Progress progress) {
        return GroundSweep.beforeFinest(landscape, eye, progress);
    }

    /** The visible edges behind which something is hidden, and the visible tops of walls. Some may be out of range. */
    public static Silhouette ridges(Landscape landscape, Viewpoint viewpoint, Progress progress) {
        Silhouette ridges = new Silhouette();
        for (GroundSweep sweep : GroundSweep.of(landscape, landscape.clear(viewpoint), progress.step(0, 0))) {
            sweep.run(
                    (wedge, part, feed) -> {
                        UpperEnvelope envelope = new UpperEnvelope();
                        FieldOfViewMask.besideSector(wedge, envelope, 0);
                        feed.accept(
                                new BorderTracer(envelope, true, 0, BorderSink.NOWHERE).findingRidges(wedge, ridges));
                    },
                    progress);
        }
        return ridges;
    }

    private static MultiPolygon of(GroundSweep sweep, Viewpoint eye, double targetHeight, Progress progress) {
        if (eye.field().pitchMax() >= 90) {
            return new Viewshed(targetHeight, false).trace(sweep, progress);
        }
        MultiPolygon seen = new Viewshed(targetHeight, false).trace(sweep, progress.step(0, 0.4));
        Viewpoint wider = new Viewpoint(eye.x(), eye.y(), eye.z(), 1.01 * eye.range(), eye.drop(), eye.field());
        GroundSweep bare = GroundSweep.alone(Ground.bare(sweep.ground().surface), wider);
        return Shapes.difference(seen, new Viewshed(targetHeight, true).trace(bare, progress.step(0.4, 0.8)));
    }

    private MultiPolygon trace(GroundSweep sweep, Progress progress) {
        sweep.run(this::sweep, true, progress.step(0, SWEEP_SHARE));
        MultiPolygon polygons = ViewshedOutline.polygonsOf(
                Arrays.stream(borders).filter(Objects::nonNull).toList());
        progress.reached(SWEEP_SHARE);
        return Shapes.valid(polygons);
    }

    private void sweep(Wedge wedge, WedgePart part, Consumer<BorderTracer> feed) {
        FieldOfView field = wedge.eye.field();
        UpperEnvelope envelope = new UpperEnvelope();
        FieldOfViewMask.below(aboveView ? field.pitchMax() : field.pitchMin(), wedge, envelope);
        BorderLog border = new BorderLog(wedge);
        borders[part.number()] = border;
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
