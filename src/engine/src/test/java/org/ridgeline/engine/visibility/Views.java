package org.ridgeline.engine.visibility;

import java.util.Random;

/** Seeded viewpoints with a field of view, and that field tested from first principles. */
final class Views {
    private Views() {}

    static Viewpoint limited(Viewpoint eye, Random random) {
        double bearing = random.nextBoolean() ? 45 * random.nextInt(8) : 360 * random.nextDouble();
        double sweep = random.nextInt(3) == 0
                ? 360
                : random.nextBoolean() ? 45 + 45 * random.nextInt(7) : 1 + 358 * random.nextDouble();
        double nearest = random.nextBoolean()
                ? 0
                : Math.min(eye.range() / 2, random.nextBoolean() ? 20 : 80 * random.nextDouble());
        double lowest = random.nextBoolean() ? -90 : new double[] {-30, -5, 0, 2.5}[random.nextInt(4)];
        double highest =
                random.nextBoolean() ? 90 : Math.max(lowest + 1, new double[] {-3, 0, 4, 20}[random.nextInt(4)]);
        return new Viewpoint(
                eye.x(),
                eye.y(),
                eye.z(),
                eye.range(),
                eye.drop(),
                new FieldOfView(nearest, bearing, sweep, lowest, highest));
    }

    /** How many metres an offset is inside the range and the field of view; negative outside. */
    static double margin(Viewpoint eye, double east, double north, double rise) {
        FieldOfView field = eye.field();
        double distance = Math.hypot(east, north);
        double margin =
                Math.min(eye.range() - distance, field.minDistance() == 0 ? 1e9 : distance - field.minDistance());
        if (field.sweep() < 360) {
            double offAxis = Math.IEEEremainder(
                    Math.toDegrees(Math.atan2(east, north)) - field.bearing() - field.sweep() / 2, 360);
            margin = Math.min(margin, distance * Math.toRadians(field.sweep() / 2 - Math.abs(offAxis)));
        }
        double above = field.pitchMin() == -90 ? 1e9 : rise - distance * Math.tan(Math.toRadians(field.pitchMin()));
        double below = field.pitchMax() == 90 ? 1e9 : distance * Math.tan(Math.toRadians(field.pitchMax())) - rise;
        return Math.min(margin, Math.min(above, below));
    }
}
