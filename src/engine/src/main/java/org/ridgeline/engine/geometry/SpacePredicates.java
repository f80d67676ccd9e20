package org.ridgeline.engine.geometry;

import java.util.stream.IntStream;

/** The {@link Predicates} of three dimensions. A point is an array of x, y and z. */
public final class SpacePredicates {
    static final double ERROR = 0x1p-49;

    private SpacePredicates() {}

    /** 1 if d is on the side from which a, b, c turn counter-clockwise, -1 on the other, 0 in their plane. */
    public static int orientation(double[] a, double[] b, double[] c, double[] d) {
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            size += Math.abs(d[axis] - a[axis])
                    * (Math.abs((b[next] - a[next]) * (c[last] - a[last]))
                            + Math.abs((b[last] - a[last]) * (c[next] - a[next])));
        }
        double volume = volume(a, b, c, d);
        if (Math.abs(volume) > ERROR * size || size == 0) {
            return (int) Math.signum(volume);
        }
        return IntStream.range(0, 3)
                .mapToObj(axis -> cross(a, b, a, c, axis).times(Expansion.difference(d[axis], a[axis])))
                .reduce(Expansion::plus)
                .orElseThrow()
                .sign();
    }

    /** Six times the signed volume, rounded. */
    public static double volume(double[] a, double[] b, double[] c, double[] d) {
        double volume = 0;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            volume += (d[axis] - a[axis])
                    * ((b[next] - a[next]) * (c[last] - a[last]) - (b[last] - a[last]) * (c[next] - a[next]));
        }
        return volume;
    }

    /** Which way round an edge a line passes, once it is moved by (ε, ε², ε³). It is 0 only if the two are parallel. */
    public static int passing(double[] lineFrom, double[] lineTo, double[] edgeFrom, double[] edgeTo) {
        int sign = orientation(lineFrom, lineTo, edgeFrom, edgeTo);
        for (int axis = 0; sign == 0 && axis < 3; axis++) {
            sign = cross(lineFrom, lineTo, edgeFrom, edgeTo, axis).sign();
        }
        return sign;
    }

    /** A component of (b - a) × (d - c). */
    private static Expansion cross(double[] a, double[] b, double[] c, double[] d, int axis) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        return Expansion.difference(b[next], a[next])
                .times(Expansion.difference(d[last], c[last]))
                .minus(Expansion.difference(b[last], a[last]).times(Expansion.difference(d[next], c[next])));
    }
}
