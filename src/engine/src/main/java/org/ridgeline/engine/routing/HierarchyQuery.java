package org.ridgeline.engine.routing;

import static org.ridgeline.engine.routing.Graph.NONE;

import org.ridgeline.engine.collections.IntList;

/**
 * Climbs from both ends of a trip, and takes the best of their common ancestors. Labels are final when the climb
 * reaches them, so it needs no heap, and costs as much as the links up from those ancestors.
 */
final class HierarchyQuery implements Router {
    private final int[] halves;
    private final Climb up;
    private final Climb down;
    private final IntList pending = new IntList();
    private int meeting;

    HierarchyQuery(CustomizedHierarchy index) {
        halves = index.halves;
        up = new Climb(index, true);
        down = new Climb(index, false);
    }

    @Override
    public double cost(Access from, Access to) {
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
        while (!pending.isEmpty()) {
            int leg = pending.pop();
            for (; halves[2 * leg] != NONE; leg = halves[2 * leg]) {
                pending.add(halves[2 * leg + 1]);
            }
            arcs.add(halves[2 * leg + 1]);
        }
        return start;
    }

    @Override
    public int settled() {
        return up.deepest + down.deepest + 2;
    }
}
