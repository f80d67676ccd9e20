package org.ridgeline.engine.visibility.sweep;

import java.util.Arrays;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Cuts a wedge's border to one side of a circle round the eye, which it draws as a polygon with its corners on that.
 *
 * <p>The senses of the pieces beyond the polygon cancel, except in the directions where the region reaches it. There the
 * polygon ends the region that is kept inside, or begins the one that is kept outside.
 */
public final class RangeClip implements BorderSink {
    private static final int MIN_SIDES = 16;
    private static final int MAX_SIDES = 4096;

    private final BorderSink inner;
    private final boolean keepsInside;
    private final double[] directions;
    private final double[] nearnesses;

    /** The directions at which the sum of the senses beyond the polygon goes up, and down, by one. */
    private final DoubleList ups = new DoubleList();

    private final DoubleList downs = new DoubleList();

    public RangeClip(Wedge wedge, double range, boolean keepsInside, BorderSink inner) {
        this.inner = inner;
        this.keepsInside = keepsInside;
        double first = Math.atan2(wedge.north(1, -1), wedge.east(1, -1));
        double sweep = (Math.atan2(wedge.north(1, 1), wedge.east(1, 1)) - first + 2 * Math.PI) % (2 * Math.PI);
        int sides = (int) Math.ceil(sweep / chordAngle(range));
        directions = new double[sides + 1];
        nearnesses = new double[sides + 1];
        for (int i = 0; i <= sides; i++) {
            double east = range * Math.cos(first + sweep * i / sides);
            double north = range * Math.sin(first + sweep * i / sides);
            nearnesses[i] = 1 / wedge.depth(east, north);
            directions[i] = i == 0 ? -1 : i == sides ? 1 : wedge.side(east, north) * nearnesses[i];
        }
    }

    /** The angle at the eye of one side of the polygon, in radians. */
    public static double chordAngle(double range) {
        double angle = Math.sqrt(8 * Tolerances.ARC_SAGITTA / range);
        return Math.max(Math.PI / 2 / MAX_SIDES, Math.min(angle, Math.PI / 2 / MIN_SIDES));
    }

    @Override
    public void add(double fromU, double fromW, double toU, double toW, int sense) {
        if (fromU >= toU) {
            return;
        }
        for (int side = sideAt(fromU); directions[side] < toU; side++) {
            double from = Math.max(fromU, directions[side]);
            double to = Math.min(toU, directions[side + 1]);
            double atFrom = interpolate(fromU, fromW, toU, toW, from);
            double atTo = interpolate(fromU, fromW, toU, toW, to);
            double insideFrom = atFrom - limit(side, from);
            double insideTo = atTo - limit(side, to);
            if (insideFrom >= 0 == insideTo >= 0) {
                pass(insideFrom >= 0, from, atFrom, to, atTo, sense);
            } else {
                double crossing = Math.min(to, from + (to - from) * insideFrom / (insideFrom - insideTo));
                pass(insideFrom >= 0, from, atFrom, crossing, limit(side, crossing), sense);
                pass(insideTo >= 0, crossing, limit(side, crossing), to, atTo, sense);
            }
        }
    }

    /** Adds the stretches of the polygon that bound the region. */
    public void finish() {
        double[] up = sorted(ups);
        double[] down = sorted(downs);
        int sum = 0;
        double from = -1;
        for (int i = 0, j = 0; i < up.length || j < down.length; ) {
            boolean rises = j == down.length || i < up.length && up[i] <= down[j];
            double to = rises ? up[i++] : down[j++];
            for (int copy = 0; from < to && copy < Math.abs(sum); copy++) {
                addArc(from, to, Integer.signum(keepsInside ? sum : -sum));
            }
            sum += rises ? 1 : -1;
            from = to;
        }
    }

    private void pass(boolean inRange, double from, double atFrom, double to, double atTo, int sense) {
        if (inRange == keepsInside) {
            inner.add(from, atFrom, to, atTo, sense);
        }
        if (!inRange) {
            ups.add(sense == ENDS ? from : to);
            downs.add(sense == ENDS ? to : from);
        }
    }

    private void addArc(double first, double last, int sense) {
        for (int side = sideAt(first); directions[side] < last; side++) {
            double from = Math.max(first, directions[side]);
            double to = Math.min(last, directions[side + 1]);
            inner.add(from, limit(side, from), to, limit(side, to), sense);
        }
    }

    private int sideAt(double u) {
        int found = Arrays.binarySearch(directions, u);
        return found >= 0 ? found : -found - 2;
    }

    private double limit(int side, double u) {
        return interpolate(directions[side], nearnesses[side], directions[side + 1], nearnesses[side + 1], u);
    }

    private static double interpolate(double fromU, double fromW, double toU, double toW, double u) {
        return ((toU - u) * fromW + (u - fromU) * toW) / (toU - fromU);
    }

    private static double[] sorted(DoubleList values) {
        double[] array = values.toArray();
        Arrays.sort(array);
        return array;
    }
}
