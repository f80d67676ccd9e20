package org.ridgeline.engine.visibility.sky;

import java.util.function.Predicate;
import org.ridgeline.engine.collections.DoubleList;

/**
 * When the sun shines on a point between two moments, in seconds.
 *
 * @param first NaN if it never does, and so is {@code last}
 * @param spells how many unbroken stretches there are
 */
public record Sunshine(double first, double last, double seconds, int spells) {
    /** The sun moves a quarter of its width in this time. A shorter spell, or gap, may be missed. */
    private static final double STEP = 30;

    private static final double PRECISION = 0.01;

    /** Follows the sun in steps, and finds each change by bisection. */
    public static Sunshine of(Sun.Track track, double from, double to, Predicate<Sun> isSeen) {
        DoubleList changes = new DoubleList();
        boolean shines = isSeen.test(track.at(from));
        if (shines) {
            changes.add(from);
        }
        for (int step = 0; from + step * STEP < to; step++) {
            double before = from + step * STEP;
            double after = Math.min(to, before + STEP);
            if (isSeen.test(track.at(after)) != shines) {
                while (after - before > PRECISION) {
                    double middle = (before + after) / 2;
                    if (isSeen.test(track.at(middle)) == shines) {
                        before = middle;
                    } else {
                        after = middle;
                    }
                }
                changes.add(after);
                shines = !shines;
            }
        }
        if (shines) {
            changes.add(to);
        }
        return between(changes.toArray());
    }

    private static Sunshine between(double[] changes) {
        double seconds = 0;
        for (int i = 0; i < changes.length; i += 2) {
            seconds += changes[i + 1] - changes[i];
        }
        return changes.length == 0
                ? new Sunshine(Double.NaN, Double.NaN, 0, 0)
                : new Sunshine(changes[0], changes[changes.length - 1], seconds, changes.length / 2);
    }
}
