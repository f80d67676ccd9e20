package org.ridgeline.engine.routing.hierarchy;

/**
 * The legs that upward searches in one direction follow, packed by their lower rank. A leg is left out if it is closed, or if a
 * detour over higher ranks is strictly cheaper, since no shortest path then uses it. This is the perfect customization of
 * Dibbelt, Strasser and Wagner, kept to the crown of the tree, which has few of the triangles and most of a query's work.
 */
final class UsefulLegs {
    /** The legs of rank r are {@code first[r]} up to {@code first[r + 1]}. */
    final int[] first;

    final int[] upperDepths;
    final double[] costs;

    private UsefulLegs(Hierarchy hierarchy, double[] legCosts, double[] least, int direction) {
        first = new int[hierarchy.firstUp.length];
        upperDepths = new int[hierarchy.uppers.length];
        costs = new double[upperDepths.length];
        int count = 0;
        for (int rank = 0; rank < hierarchy.ranks.length; rank++) {
            for (int link = hierarchy.firstUp[rank]; link < hierarchy.firstUp[rank + 1]; link++) {
                int leg = 2 * link + direction;
                if (legCosts[leg] == least[leg] && legCosts[leg] < Double.POSITIVE_INFINITY) {
                    upperDepths[count] = hierarchy.upperDepths[link];
                    costs[count++] = legCosts[leg];
                }
            }
            first[rank + 1] = count;
        }
    }

    /** The legs up, and then those down. */
    static UsefulLegs[] of(Hierarchy hierarchy, double[] legCosts) {
        double[] least = legCosts.clone();
        for (int rank : hierarchy.crown) {
            takeDetours(hierarchy, rank, least);
        }
        return new UsefulLegs[] {
            new UsefulLegs(hierarchy, legCosts, least, 0), new UsefulLegs(hierarchy, legCosts, least, 1)
        };
    }

    /** Any two higher neighbours of a rank have a link between them, whose costs are the least already. */
    private static void takeDetours(Hierarchy hierarchy, int rank, double[] least) {
        int[] uppers = hierarchy.uppers;
        int end = hierarchy.firstUp[rank + 1];
        for (int near = hierarchy.firstUp[rank]; near < end; near++) {
            int between = hierarchy.firstUp[uppers[near]];
            for (int far = near + 1; far < end; far++) {
                while (uppers[between] != uppers[far]) {
                    between++;
                }
                offer(least, 2 * far, 2 * near, 2 * between);
                offer(least, 2 * far + 1, 2 * between + 1, 2 * near + 1);
                offer(least, 2 * near, 2 * far, 2 * between + 1);
                offer(least, 2 * near + 1, 2 * between, 2 * far + 1);
            }
        }
    }

    private static void offer(double[] least, int leg, int first, int second) {
        if (least[first] + least[second] < least[leg]) {
            least[leg] = least[first] + least[second];
        }
    }
}
