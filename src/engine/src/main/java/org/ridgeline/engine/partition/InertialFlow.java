package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.Objects;

/**
 * Cuts by inertial flow (Schild and Sommer, "On balanced separators in road networks", 2015): sorts the elements along
 * several directions, finds a minimum vertex cut between the two ends of each, and keeps the smallest. It does not need
 * a planar graph. A cut of c nodes among n elements takes O(cn) at worst.
 */
final class InertialFlow {
    private static final int DIRECTIONS = 4;

    /** The share of each side's weight that is tied to it from the start. */
    private static final double TIED = 0.88;

    private InertialFlow() {}

    static int bisect(Elements elements, int[] members, Bisector.Window window) {
        double[][] centres = new double[elements.dimension()][];
        Arrays.setAll(centres, axis -> elements.centres(members, axis));
        double total = elements.weightOf(members);
        // An uneven cut differs by which end is the lighter.
        int directions = Math.abs(total - 2 * window.aim()) > total / 16 ? 2 * DIRECTIONS : DIRECTIONS;
        BalancedCut.Result best = null;
        for (int direction = 0; direction < directions + centres.length - 2; direction++) {
            int[] ordered = Ordering.byKey(
                    members, direction < directions ? along(centres, Math.PI * direction / DIRECTIONS) : centres[2]);
            BalancedCut cut = new BalancedCut(elements, ordered, node -> false);
            int tiedFirst = Ordering.prefix(elements, ordered, TIED * window.least());
            cut.fix(0, tiedFirst, true);
            cut.fix(
                    Math.max(tiedFirst, Ordering.prefix(elements, ordered, total - TIED * (total - window.most()))),
                    ordered.length,
                    false);
            BalancedCut.Result found = cut.find(
                            window, best == null || best.miss() > 0 ? Integer.MAX_VALUE : best.size() - 1)
                    .orElse(best);
            if (best == null
                    || found != null
                            && (found.miss() < best.miss()
                                    || found.miss() == best.miss() && found.size() < best.size())) {
                best = found;
            }
        }
        System.arraycopy(Objects.requireNonNull(best).ordered(), 0, members, 0, members.length);
        return best.firstSide();
    }

    private static double[] along(double[][] centres, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double[] keys = new double[centres[0].length];
        Arrays.setAll(keys, i -> cos * centres[0][i] + sin * centres[1][i]);
        return keys;
    }
}
