package org.ridgeline.engine.visibility;

import java.util.function.Consumer;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;

/**
 * The part of a surface where a target can be seen from a viewpoint, as valid polygons that cut through triangles.
 *
 * <p>A target is visible if the sight line to it does not pass under the surface; voids hide nothing. Triangles are
 * taken from front to back against the envelope of those before, and only the region's boundary is kept. On a grid the
 * cost follows the area that is not plainly hidden, and on a TIN the triangles in range.
 */
public final class Viewshed {
    private static final double SWEEP_SHARE = 0.8;

    private Viewshed() {}

    /** The viewshed for targets at a height above the ground, which is not negative. */
    public static MultiPolygon of(Surface surface, Viewpoint viewpoint, double targetHeight, Progress progress) {
        Outline outline = new Outline();
        if (surface instanceof GridSurface grid) {
            for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
                GridWedge view = new GridWedge(grid, viewpoint, quadrant);
                Progress step = stepOf(progress, quadrant);
                sweep(view.wedge, targetHeight, outline, caster -> new GridSweep(view, caster, step).run());
            }
        } else {
            Viewpoint eye = viewpoint.standingAt(surface, viewpoint.x(), viewpoint.y());
            TinSweep tinSweep = new TinSweep((Tin) surface, eye);
            for (int quadrant = 0; quadrant < Wedge.COUNT; quadrant++) {
                Wedge wedge = new Wedge(eye, quadrant);
                Progress step = stepOf(progress, quadrant);
                sweep(wedge, targetHeight, outline, caster -> tinSweep.run(wedge, caster, step));
            }
        }
        MultiPolygon polygons = outline.polygons();
        progress.reached(SWEEP_SHARE);
        return Shapes.valid(polygons);
    }

    private static void sweep(Wedge wedge, double targetHeight, Outline outline, Consumer<ShadowCaster> feed) {
        Border border = outline.borderOf(wedge);
        if (wedge.eye.range() == Double.POSITIVE_INFINITY) {
            feed.accept(new ShadowCaster(targetHeight, border));
        } else {
            RangeClip clip = new RangeClip(wedge, border);
            feed.accept(new ShadowCaster(targetHeight, clip));
            clip.finish();
        }
    }

    private static Progress stepOf(Progress progress, int quadrant) {
        return progress.step(SWEEP_SHARE * quadrant / Wedge.COUNT, SWEEP_SHARE * (quadrant + 1) / Wedge.COUNT);
    }
}
