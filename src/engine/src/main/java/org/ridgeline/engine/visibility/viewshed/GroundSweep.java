package org.ridgeline.engine.visibility.viewshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.sweep.BorderSink;
import org.ridgeline.engine.visibility.sweep.BorderTracer;
import org.ridgeline.engine.visibility.sweep.GridSweep;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.Silhouette;
import org.ridgeline.engine.visibility.sweep.SliceTracer;
import org.ridgeline.engine.visibility.sweep.Slicer;
import org.ridgeline.engine.visibility.sweep.TinSweep;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;
import org.ridgeline.engine.visibility.sweep.WedgePart;

/** Sweeps one ground of a landscape in all four wedges, behind what the coarser grounds put in front of it. */
final class GroundSweep {
    private final Ground ground;
    private final Viewpoint eye;
    private final Silhouette before;
    private final Silhouette within;

    /** What lies in front of its hole. */
    final Silhouette beforeHole = new Silhouette();

    /** Prepares a wedge's envelope and tracer, and has them swept. */
    @FunctionalInterface
    interface Work {
        void trace(Wedge wedge, WedgePart part, Consumer<BorderTracer> sweep);
    }

    /** The silhouettes are of what is in front of the ground, and of what is in its hole. */
    private GroundSweep(Ground ground, Viewpoint eye, Silhouette before, Silhouette within) {
        this.ground = ground;
        this.eye = eye;
        this.before = before;
        this.within = within;
    }

    /** The sweep of a ground that is all there is. */
    static GroundSweep alone(Ground ground, Viewpoint eye) {
        return new GroundSweep(ground, eye, new Silhouette(), new Silhouette());
    }

    /** A sweep for each ground, from the coarsest to the finest, in which order they must be run. */
    static List<GroundSweep> of(Landscape landscape, Viewpoint eye, Progress progress) {
        List<GroundSweep> sweeps = new ArrayList<>();
        Silhouette before = new Silhouette();
        for (int level = landscape.grounds().size() - 1; level >= 0; level--) {
            Silhouette within = Horizon.silhouette(
                    landscape.grounds().subList(0, level), eye.lookingEverywhere(eye.range()), progress);
            sweeps.add(new GroundSweep(landscape.grounds().get(level), eye, before, within));
            before = sweeps.get(sweeps.size() - 1).beforeHole;
        }
        return sweeps;
    }

    /** What the coarser grounds put in front of the finest. */
    static Silhouette beforeFinest(Landscape landscape, Viewpoint eye, Progress progress) {
        Silhouette before = new Silhouette();
        for (int level = landscape.grounds().size() - 1; level > 0; level--) {
            Ground ground = landscape.grounds().get(level);
            if (!isInHole(ground, eye)) {
                double farthest = Arrays.stream(
                                ((GridSurface) landscape.grounds().get(level - 1).surface)
                                        .rim()
                                        .getCoordinates())
                        .mapToDouble(new Coordinate(eye.x(), eye.y())::distance)
                        .max()
                        .orElseThrow();
                GroundSweep sweep = new GroundSweep(
                        ground, eye.lookingEverywhere(Math.min(eye.range(), farthest)), before, new Silhouette());
                sweep.run(
                        (wedge, part, feed) ->
                                feed.accept(new BorderTracer(new UpperEnvelope(), true, 0, BorderSink.NOWHERE)),
                        progress);
                before = sweep.beforeHole;
            }
        }
        return before;
    }

    Ground ground() {
        return ground;
    }

    void run(Work work, Progress progress) {
        run(work, false, progress);
    }

    /** Work that allows it takes a large grid's wedges on threads. */
    void run(Work work, boolean onThreads, Progress progress) {
        if (ground.surface instanceof GridSurface grid) {
            // The pyramid is built first, so that all threads share that work too.
            grid.pyramid();
            WedgePart.forEach(
                    onThreads && grid.isLarge() && ground.hole == SightBlockers.NONE, progress, (part, step) -> {
                        GridWedge view = new GridWedge(ground, eye, part.quadrant());
                        work.trace(view.wedge, part, tracer -> {
                            part.mask(tracer.envelope, 0);
                            new GridSweep(view, tracer, prepare(view.wedge, tracer), step).run();
                        });
                    });
            return;
        }
        Viewpoint standing = eye.standingAt(ground.surface, eye.x(), eye.y());
        TinSweep sweep = new TinSweep((Tin) ground.surface, standing);
        WedgePart.forEach(false, progress, (part, step) -> {
            Wedge wedge = new Wedge(standing, part.quadrant());
            work.trace(wedge, part, tracer -> sweep.cast(wedge, tracer, prepare(wedge, tracer), step));
        });
    }

    /** The ground in the hole hides from where sight lines enter that: at once, if the eye is in it. */
    private @Nullable SliceTracer prepare(Wedge wedge, BorderTracer tracer) {
        before.raise(wedge, tracer.envelope);
        if (ground.isBare()) {
            return null;
        }
        if (ground.hole == SightBlockers.NONE || isInHole(ground, eye)) {
            within.raise(wedge, tracer.envelope);
            return new SliceTracer(tracer, new Slicer(ground, wedge), rim -> {});
        }
        UpperEnvelope inHole = new UpperEnvelope();
        within.raise(wedge, inHole);
        return new SliceTracer(tracer, new Slicer(ground, wedge), rim -> {
            beforeHole.addBefore(wedge, tracer.envelope, rim);
            tracer.envelope.raise(inHole, rim.from, rim.to);
        });
    }

    /** On its rim counts too. */
    private static boolean isInHole(Ground ground, Viewpoint eye) {
        double near = 2 * Tolerances.ON_SURFACE;
        return IntStream.range(0, 4)
                .anyMatch(corner -> ground.hole.coverAt(
                                eye.x() + (corner % 2 == 0 ? near : -near), eye.y() + (corner < 2 ? near : -near))
                        > 0);
    }
}
