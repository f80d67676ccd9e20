package org.ridgeline.engine.geodesic.exact;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.PagedInts;

/** The window lists of the half-edges on the front. A list that has been taken is used again, so none is left behind. */
final class WaitingWindows {
    private final PagedInts listOf;
    private final List<WindowList> lists = new ArrayList<>();
    private final IntList unused = new IntList();

    WaitingWindows(PagePool pool) {
        listOf = new PagedInts(pool, NONE);
    }

    boolean has(int halfEdge) {
        return listOf.get(halfEdge) != NONE;
    }

    /** Moves a batch onto a half-edge. */
    void put(int halfEdge, WindowList batch) {
        if (!has(halfEdge)) {
            if (unused.isEmpty()) {
                unused.add(lists.size());
                lists.add(new WindowList());
            }
            listOf.set(halfEdge, unused.pop());
        }
        lists.get(listOf.get(halfEdge)).takeAll(batch);
    }

    /** Moves the nearest of a half-edge's windows into an empty list, and drops the others. */
    void take(int halfEdge, WindowList nearest) {
        int list = listOf.get(halfEdge);
        lists.get(list).moveNearestTo(nearest);
        unused.add(list);
        listOf.set(halfEdge, NONE);
    }
}
