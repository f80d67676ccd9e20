package org.ridgeline.engine.visibility.sweep;

import java.util.Arrays;
import org.ridgeline.engine.visibility.FieldOfView;

/** Puts a field of view into an envelope before any ground, where it hides like ground and so saves work too. */
public final class FieldOfViewMask {
    /** Chords that stand for a cone, per wedge. They are nearer than it by less than one part in ten million. */
    private static final int CHORDS = 4096;

    private FieldOfViewMask() {}

    /** Hides what is below an elevation angle. */
    public static void below(double pitch, Wedge wedge, UpperEnvelope envelope) {
        double tangent = Math.tan(Math.toRadians(pitch));
        int chords = pitch == 0 ? 1 : CHORDS;
        ProjectedEdge chord = new ProjectedEdge();
        for (int i = 0; i < chords && pitch > -90; i++) {
            double from = 2.0 * i / chords - 1;
            double to = 2.0 * (i + 1) / chords - 1;
            chord.anchor = from;
            chord.s = tangent * Math.sqrt(wedge.squaredDistance(1, from));
            chord.sPerU = (tangent * Math.sqrt(wedge.squaredDistance(1, to)) - chord.s) / (to - from);
            envelope.replace(chord, from, to);
        }
    }

    /** Hides what is outside the eye's sector, widened by an angle in u. */
    public static void besideSector(Wedge wedge, UpperEnvelope envelope, double margin) {
        FieldOfView field = wedge.eye.field();
        if (field.sweep() == 360) {
            return;
        }
        double[] cuts = {-1, direction(wedge, field.bearing()), direction(wedge, field.bearing() + field.sweep()), 1};
        Arrays.sort(cuts);
        ProjectedEdge wall = new ProjectedEdge();
        wall.s = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double middle = (cuts[i] + cuts[i + 1]) / 2;
            if (!field.allowsBearing(Math.toDegrees(Math.atan2(wedge.east(1, middle), wedge.north(1, middle))))) {
                envelope.replace(wall, cuts[i] + margin, cuts[i + 1] - margin);
            }
        }
    }

    /** The u of a bearing, or a seam if it is not in the wedge. */
    private static double direction(Wedge wedge, double bearing) {
        double east = Math.sin(Math.toRadians(bearing));
        double north = Math.cos(Math.toRadians(bearing));
        double depth = wedge.depth(east, north);
        return depth <= 0 ? 1 : Math.max(-1, Math.min(1, wedge.side(east, north) / depth));
    }
}
