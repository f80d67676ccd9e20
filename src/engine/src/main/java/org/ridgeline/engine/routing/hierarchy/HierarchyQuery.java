package org.ridgeline.engine.routing.hierarchy;

import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.TripEnd;

/**
 * Searches upward from both ends of a trip, and takes the best of their common ancestors. Labels are final when the upward search
 * reaches them, so it needs no heap, and costs as much as the links up from those ancestors.
 */
final class HierarchyQuery implements Router {
    private final Lazy<LegHalves> halves;
    private final UpwardSearch up;
    private final UpwardSearch down;
    private final IntList pending = new IntList();
    private int meeting;

    HierarchyQuery(CustomizedHierarchy index) {
        halves = index.halves;
        up = new UpwardSearch(index, true);
        down = new UpwardSearch(index, false);
    }

    @Override
    public double cost(TripEnd from, TripEnd to) {
        up.start(from);
        down.start(to);
        double best = Double.POSITIVE_INFINITY;
        for (int depth = Math.max(up.deepest, down.deepest); depth >= 0; depth--) {
            double fromSource = depth <= up.deepest ? up.costs[depth] : Double.POSITIVE_INFINITY;
            double toTarget = depth <= down.deepest ? down.costs[depth] : Double.POSITIVE_INFINITY;
            if (fromSource + toTarget < best && up.ranks[depth] == down.ranks[depth]) {
                best = fromSource + toTarget;
                meeting = depth;
            }
            if (fromSource < best) {
                up.relax(depth);
            }
            if (toTarget < best) {
                down.relax(depth);
            }
        }
        return best;
    }

    @Override
    public int trace(IntList arcs) {
        down.descend(meeting, pending);
        pending.reverseFrom(0);
        int start = up.descend(meeting, pending);
        halves.get().unpack(pending, arcs);
        return start;
    }

    @Override
    public int settled() {
        return up.deepest + down.deepest + 2;
    }
}
