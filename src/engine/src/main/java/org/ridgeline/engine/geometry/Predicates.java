package org.ridgeline.engine.geometry;

/**
 * The geometric decisions, each with the exact sign. A floating-point result is used when it exceeds its error bound
 * (Shewchuk, 1997); otherwise the determinant is evaluated as an {@link Expansion}.
 */
public final class Predicates {
    private static final double ROUNDOFF = 0x1p-53;
    private static final double ORIENTATION_BOUND = 4 * ROUNDOFF;
    private static final double IN_CIRCLE_BOUND = 13 * ROUNDOFF;

    private Predicates() {}

    /** 1 if a, b, c turn counter-clockwise, -1 if clockwise, 0 if they are collinear. */
    public static int orientation(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (ax - cx) * (by - cy);
        double right = (ay - cy) * (bx - cx);
        double determinant = left - right;
        if (Math.abs(determinant) > ORIENTATION_BOUND * (Math.abs(left) + Math.abs(right))) {
            return determinant > 0 ? 1 : -1;
        }
        return left == 0 && right == 0 ? 0 : exactOrientation(ax, ay, bx, by, cx, cy);
    }

    /** The cross product a × b to within two units in the last place, and so with the exact sign (Kahan). */
    public static double cross(double ax, double ay, double bx, double by) {
        double right = ay * bx;
        return Math.fma(ax, by, -right) + Math.fma(-ay, bx, right);
    }

    /**
     * Whether d lies strictly inside the circle through the counter-clockwise triangle a, b, c.
     *
     * @param xWeight the squared length of a unit of x, in units of y. It makes circles round on the ground where the
     *     coordinates are degrees or oblong cells.
     */
    public static boolean inCircle(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy, double xWeight) {
        double adx = ax - dx;
        double ady = ay - dy;
        double bdx = bx - dx;
        double bdy = by - dy;
        double cdx = cx - dx;
        double cdy = cy - dy;
        double aLift = xWeight * adx * adx + ady * ady;
        double bLift = xWeight * bdx * bdx + bdy * bdy;
        double cLift = xWeight * cdx * cdx + cdy * cdy;
        double determinant =
                aLift * (bdx * cdy - cdx * bdy) + bLift * (cdx * ady - adx * cdy) + cLift * (adx * bdy - bdx * ady);
        double permanent = aLift * (Math.abs(bdx * cdy) + Math.abs(cdx * bdy))
                + bLift * (Math.abs(cdx * ady) + Math.abs(adx * cdy))
                + cLift * (Math.abs(adx * bdy) + Math.abs(bdx * ady));
        if (Math.abs(determinant) > IN_CIRCLE_BOUND * permanent) {
            return determinant > 0;
        }
        return exactInCircle(new double[] {ax, bx, cx}, new double[] {ay, by, cy}, dx, dy, xWeight) > 0;
    }

    private static int exactOrientation(double ax, double ay, double bx, double by, double cx, double cy) {
        Expansion left = Expansion.difference(ax, cx).times(Expansion.difference(by, cy));
        Expansion right = Expansion.difference(ay, cy).times(Expansion.difference(bx, cx));
        return left.minus(right).sign();
    }

    private static int exactInCircle(double[] xs, double[] ys, double dx, double dy, double xWeight) {
        Expansion[] x = new Expansion[3];
        Expansion[] y = new Expansion[3];
        for (int i = 0; i < 3; i++) {
            x[i] = Expansion.difference(xs[i], dx);
            y[i] = Expansion.difference(ys[i], dy);
        }
        Expansion weight = Expansion.difference(xWeight, 0);
        Expansion sum = Expansion.difference(0, 0);
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            Expansion lift = x[i].times(x[i]).times(weight).plus(y[i].times(y[i]));
            sum = sum.plus(lift.times(x[j].times(y[k]).minus(x[k].times(y[j]))));
        }
        return sum.sign();
    }
}
