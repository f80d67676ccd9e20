package org.ridgeline.engine.routing.hierarchy;

import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;

/**
 * The legs that upward searches in one direction follow from the crown of the tree, which has most of a query's work. A leg
 * is left out if it is closed, or if a detour over higher ranks is strictly cheaper, since no shortest path then uses it.
 * This is the perfect customization of Dibbelt, Strasser and Wagner.
 */
final class UsefulLegs {
    /** The legs of the crown's rank number i are {@code first[i]} up to {@code first[i + 1]}. */
    final int[] first;

    final int[] upperDepths;
    final double[] costs;

    private UsefulLegs(Finder found) {
        first = found.first;
        upperDepths = found.upperDepths.toArray();
        costs = found.costs.toArray();
    }

    /** The legs up, and then those down. */
    static UsefulLegs[] of(Hierarchy hierarchy, double[] legCosts) {
        Finder up = new Finder(hierarchy, legCosts, 0);
        Finder down = new Finder(hierarchy, legCosts, 1);
        for (int number = 0; number < hierarchy.crown.length; number++) {
            up.take(number, down);
            down.take(number, up);
        }
        return new UsefulLegs[] {new UsefulLegs(up), new UsefulLegs(down)};
    }

    /** Goes down the crown, depth first, so that a depth names one ancestor of the rank in hand. */
    private static final class Finder {
        private final Hierarchy hierarchy;
        private final double[] legCosts;
        private final int direction;

        /** By their depths, the least costs in this direction between ancestors that have a link. */
        private final double[][] between;

        private final int[] first;
        private final IntList upperDepths = new IntList();
        private final DoubleList costs = new DoubleList();

        Finder(Hierarchy hierarchy, double[] legCosts, int direction) {
            this.hierarchy = hierarchy;
            this.legCosts = legCosts;
            this.direction = direction;
            between = new double[hierarchy.height][hierarchy.height];
            first = new int[hierarchy.crown.length + 1];
        }

        /** Any two higher neighbours of a rank have a link between them. A detour need not start with a useless leg. */
        void take(int number, Finder opposite) {
            int rank = hierarchy.crown[number];
            int from = hierarchy.firstUp[rank];
            int end = hierarchy.firstUp[rank + 1];
            int[] depths = hierarchy.upperDepths;
            double[] least = between[hierarchy.depths[rank]];
            for (int link = from; link < end; link++) {
                least[depths[link]] = legCosts[2 * link + direction];
            }
            for (int near = from; near < end; near++) {
                if (isUseful(near, least)) {
                    double cost = least[depths[near]];
                    double[] onwards = between[depths[near]];
                    for (int far = from; far < end; far++) {
                        least[depths[far]] = Math.min(least[depths[far]], cost + onwards[depths[far]]);
                    }
                }
            }
            for (int link = from; link < end; link++) {
                opposite.between[depths[link]][hierarchy.depths[rank]] = least[depths[link]];
                if (isUseful(link, least)) {
                    upperDepths.add(depths[link]);
                    costs.add(least[depths[link]]);
                }
            }
            first[number + 1] = costs.size();
        }

        private boolean isUseful(int link, double[] least) {
            double cost = legCosts[2 * link + direction];
            return cost == least[hierarchy.upperDepths[link]] && cost < Double.POSITIVE_INFINITY;
        }
    }
}
