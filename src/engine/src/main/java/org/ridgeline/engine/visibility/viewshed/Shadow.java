package org.ridgeline.engine.visibility.viewshed;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.Beam;
import org.ridgeline.engine.visibility.sweep.BeamSweep;
import org.ridgeline.engine.visibility.sweep.ProjectedEdge;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;

/**
 * The ground that parallel rays do not reach, as valid polygons that cut through triangles. It is what a {@link Viewshed}
 * from infinity leaves out. Ground under a roof is in shade, and a ray that touches the ground goes on.
 */
public final class Shadow {
    private static final double SWEEP_SHARE = 0.6;

    /** Keeps all the ground off the sides of the beam. */
    private static final double ROOM = 1.01;

    private Shadow() {}

    /**
     * The patches of shade on a landscape's finest ground. If the rays come from no higher than level, that is all of it.
     *
     * @param middle where they come from a bearing and an altitude, in degrees, and from where the ground curves
     */
    public static List<Polygon> of(
            Landscape landscape, Viewpoint middle, double bearing, double altitude, Progress progress) {
        Beam beam = new Beam(middle, ROOM * landscape.radiusAbout(middle.x(), middle.y()), bearing, altitude);
        BorderLog border = new BorderLog(beam);
        BeamSweep.run(
                altitude > 0 ? landscape : Landscape.of(landscape.surface()),
                beam,
                altitude > 0 ? new UpperEnvelope() : night(),
                border,
                progress.step(0, SWEEP_SHARE));
        List<Polygon> patches = Shapes.parts(ViewshedOutline.polygonsOf(List.of(border)), Polygon.class);
        return Parallel.map(
                        patches,
                        progress.step(SWEEP_SHARE, 1),
                        (patch, own) -> Shapes.parts(Shapes.valid(patch), Polygon.class))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static UpperEnvelope night() {
        ProjectedEdge sky = new ProjectedEdge();
        sky.s = Float.MAX_VALUE;
        UpperEnvelope envelope = new UpperEnvelope();
        envelope.replace(sky, -1, 1);
        return envelope;
    }
}
