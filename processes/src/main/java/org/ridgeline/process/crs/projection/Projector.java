package org.ridgeline.process.crs.projection;

/**
 * A projection on an ellipsoid, between degrees and metres east and north. Threads may share it.
 *
 * <p>Inverse formulas are series, which are off by up to metres far from the origin and have blind spots near it. So the
 * inverse is whatever the forward formula takes back to the point, as Newton's method finds it.
 */
public final class Projector {
    /** Metres that an inverse may be off: when it is done, and at a pole, where formulas lose half their digits. */
    private static final double EXACT = 2e-8;

    private static final double ACCEPTABLE = 0.2;
    private static final int MAX_STEPS = 20;

    /** Radians: a step for slopes, about a metre; and the longest correction. */
    private static final double PROBE = 1e-7;

    private static final double LONGEST_STEP = 0.5;

    private final Formula formula;
    private final boolean cylindrical;
    private final double meridian;
    private final double scale;
    private final double easting;
    private final double northing;

    public Projector(Projection projection, Ellipsoid figure) {
        formula = Formula.of(projection, figure);
        cylindrical = projection.method().isCylindrical();
        meridian = projection.get(Parameter.LONGITUDE);
        scale = projection.get(Parameter.SCALE);
        // These two count their false origin to the west and south.
        int sign = projection.method() == Method.KROVAK || projection.method() == Method.TRANSVERSE_MERCATOR_SOUTH
                ? -1
                : 1;
        easting = sign * projection.get(Parameter.EASTING);
        northing = sign * projection.get(Parameter.NORTHING);
    }

    /** The metres after which a cylindrical map repeats itself; NaN for any other. */
    public double circumference() {
        double[] point = {1, 0};
        formula.project(point);
        return cylindrical ? 2 * Math.PI * scale * point[0] : Double.NaN;
    }

    /** Replaces pairs of longitude and latitude. */
    public void project(double[] pairs) {
        double[] point = new double[2];
        for (int i = 0; i < pairs.length; i += 2) {
            point[0] = Math.toRadians(Math.IEEEremainder(pairs[i] - meridian, 360));
            point[1] = Math.abs(pairs[i + 1]) <= 90 ? Math.toRadians(pairs[i + 1]) : Double.NaN;
            if (Double.isFinite(point[0] + point[1])) {
                formula.project(point);
            }
            double lost = Double.isFinite(point[0] + point[1]) ? 0 : Double.NaN;
            pairs[i] = easting + scale * point[0] + lost;
            pairs[i + 1] = northing + scale * point[1] + lost;
        }
    }

    /** Replaces pairs of easting and northing. */
    public void unproject(double[] pairs) {
        double[] place = new double[2];
        double[] image = new double[2];
        for (int i = 0; i < pairs.length; i += 2) {
            double x = (pairs[i] - easting) / scale;
            double y = (pairs[i + 1] - northing) / scale;
            boolean found = Double.isFinite(x + y) && solve(x, y, place, image);
            pairs[i] = found ? meridian + Math.toDegrees(place[0]) : Double.NaN;
            pairs[i + 1] = found ? Math.toDegrees(place[1]) : Double.NaN;
        }
    }

    private boolean solve(double x, double y, double[] place, double[] image) {
        place[0] = x;
        place[1] = y;
        formula.estimate(place);
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS && Double.isFinite(place[0] + place[1]); step++) {
            place[1] = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, place[1]));
            evaluate(place[0], place[1], image);
            double missX = x - image[0];
            double missY = y - image[1];
            double miss = Math.abs(missX) + Math.abs(missY);
            if (miss < EXACT || miss < ACCEPTABLE && miss > before / 2) {
                return true;
            }
            before = miss;
            correct(place, missX, missY, image);
        }
        return false;
    }

    /** One of Newton's steps. The probes go towards the origin, so that they stay on the map. */
    private void correct(double[] place, double missX, double missY, double[] image) {
        double x = image[0];
        double y = image[1];
        double east = -Math.copySign(PROBE, place[0]);
        double north = -Math.copySign(PROBE, place[1]);
        evaluate(place[0] + east, place[1], image);
        double xByEast = image[0] - x;
        double yByEast = image[1] - y;
        evaluate(place[0], place[1] + north, image);
        double xByNorth = image[0] - x;
        double yByNorth = image[1] - y;
        double area = xByEast * yByNorth - xByNorth * yByEast;
        // At a pole, longitude moves nothing.
        if (area != 0) {
            place[0] += limited(east * (missX * yByNorth - missY * xByNorth) / area);
            place[1] += limited(north * (missY * xByEast - missX * yByEast) / area);
        }
    }

    private static double limited(double step) {
        return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    }

    private void evaluate(double longitude, double latitude, double[] image) {
        image[0] = longitude;
        image[1] = latitude;
        formula.project(image);
    }
}
