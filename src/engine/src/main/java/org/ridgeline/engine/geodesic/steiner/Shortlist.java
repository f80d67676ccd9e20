package org.ridgeline.engine.geodesic.steiner;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ridgeline.engine.collections.IndexedHeap;

/**
 * Keeps the front of a search to the nodes that may be on the best way, by a guide to what is left from each: a beam
 * search. A guide's errors add up if it sets the order of the search, as in A*. Here it only says what is hopeless, so
 * ways that it cannot tell apart are all followed, and are judged by what they really cost.
 */
final class Shortlist {
    /** So many nodes always stay, as on a short walk the guide's error within a few cells is more than that. */
    private static final int FEWEST = 500;

    /** A search may have about so many nodes, or so many for each vertex of its guide. That bounds its time and memory. */
    private static final double BUDGET = 2e6;

    private static final double BUDGET_PER_VERTEX = 2;

    /** A walk is about as long as the guide's ground is wide, and its front renews itself so often per cell. */
    private static final double RENEWALS = 2;

    private final IntToDoubleFunction guide;
    private final double doubt;
    private final int most;
    private int stepsToNextCut;

    /** The guide is known at so many vertices, and may overrate a way by a share of the whole walk. */
    Shortlist(IntToDoubleFunction guide, int vertices, double doubt) {
        this.doubt = doubt;
        this.guide = guide;
        most = (int) (Math.max(BUDGET, BUDGET_PER_VERTEX * vertices) / (RENEWALS * Math.sqrt(vertices)));
    }

    /** To be called at each step, with the front keyed by its costs so far. It is cut each time that it has about renewed itself. */
    void trim(IndexedHeap front, SteinerNodes nodes) {
        if (--stepsToNextCut <= 0 && front.size() > FEWEST) {
            cut(front, nodes);
            stepsToNextCut = front.size();
        }
    }

    private void cut(IndexedHeap front, SteinerNodes nodes) {
        int count = front.size();
        int[] waiting = new int[count];
        double[] costs = new double[count];
        double[] totals = new double[count];
        for (int i = 0; i < count; i++) {
            costs[i] = front.minKey();
            waiting[i] = front.pop();
            totals[i] = costs[i] + nodes.interpolate(guide, waiting[i]);
        }
        double[] ranked = totals.clone();
        Arrays.sort(ranked);
        double ceiling = Math.max(ranked[FEWEST], Math.min((1 + doubt) * ranked[0], ranked[Math.min(most, count - 1)]));
        for (int i = 0; i < count; i++) {
            if (totals[i] <= ceiling) {
                front.put(waiting[i], costs[i]);
            }
        }
    }
}
