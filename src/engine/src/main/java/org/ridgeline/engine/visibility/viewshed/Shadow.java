package org.ridgeline.engine.visibility.viewshed;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.HorizonDip;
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

    /** No horizon dips by more degrees. */
    private static final double DEEPEST_DIP = 10;

    /** In so many strips across the beam, it is asked whether rays from below level come over known ground. */
    private static final int STRIPS = 2048;

    private Shadow() {}

    /** The patches of shade on the finest ground of a landscape that has no sea round it. */
    public static List<Polygon> of(
            Landscape landscape, Viewpoint middle, double bearing, double altitude, Progress progress) {
        return of(landscape, Double.NaN, middle, bearing, altitude, progress);
    }

    /**
     * The patches of shade on a landscape's finest ground. Rays from below level reach it only where a {@link HorizonDip} lets
     * them, or over the sea.
     *
     * @param seaLevel of all that lies beyond the landscape; NaN if that is not known
     * @param middle where the rays come from a bearing and an altitude, in degrees, and from where the ground curves
     */
    public static List<Polygon> of(
            Landscape landscape,
            double seaLevel,
            Viewpoint middle,
            double bearing,
            double altitude,
            Progress progress) {
        Beam beam = new Beam(middle, ROOM * landscape.radiusAbout(middle.x(), middle.y()), bearing, altitude);
        BorderLog border = new BorderLog(beam);
        boolean isNight = altitude <= 0 && (altitude < -DEEPEST_DIP || middle.drop() <= 0);
        UpperEnvelope beyond = new UpperEnvelope();
        if (isNight) {
            beyond.replace(night(), -1, 1);
        } else if (altitude <= 0) {
            shadeFromBeyond(new HorizonDip(landscape), seaLevel, beam, bearing, altitude, beyond);
        }
        BeamSweep.run(
                isNight ? Landscape.of(landscape.surface()) : landscape,
                beam,
                beyond,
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

    /** Parallel rays are lowest along one line across them. Where that is beyond the data, the sea there stops them, or else all are. */
    private static void shadeFromBeyond(
            HorizonDip dip, double seaLevel, Beam beam, double bearing, double altitude, UpperEnvelope envelope) {
        double lowest = HorizonDip.toLowestPoint(altitude, beam.eye.drop());
        double east = Math.sin(Math.toRadians(bearing));
        double north = Math.cos(Math.toRadians(bearing));
        ProjectedEdge sea = new ProjectedEdge();
        for (int strip = 0; strip < STRIPS; strip++) {
            double from = 2.0 * strip / STRIPS - 1;
            double to = 2.0 * (strip + 1) / STRIPS - 1;
            Coordinate right = beam.upstream(lowest, from);
            Coordinate left = beam.upstream(lowest, to);
            if (Double.isNaN(dip.firstGround(right.x, right.y, east, north))
                    && Double.isNaN(dip.firstGround(left.x, left.y, east, north))) {
                sea.anchor = from;
                sea.s = beam.rayThrough(right, seaLevel);
                sea.sPerU = (beam.rayThrough(left, seaLevel) - sea.s) / (to - from);
                envelope.replace(Double.isNaN(seaLevel) ? night() : sea, from, to);
            }
        }
    }

    private static ProjectedEdge night() {
        ProjectedEdge sky = new ProjectedEdge();
        sky.s = Float.MAX_VALUE;
        return sky;
    }
}
