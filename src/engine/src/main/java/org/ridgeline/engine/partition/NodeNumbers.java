package org.ridgeline.engine.partition;

import org.ridgeline.engine.collections.LongIntMap;

/** Numbers nodes from 0 as they are met, at a cost that follows their number rather than the whole mesh's. */
final class NodeNumbers {
    /** Clearing an array this many times larger than the set is still cheaper than hashing. */
    private static final int DENSE = 16;

    private final int[] dense;
    private final LongIntMap sparse;
    private int count;

    /** For the nodes of so many elements. */
    NodeNumbers(Elements elements, int members) {
        dense = new int[elements.nodeCount() / DENSE < members ? elements.nodeCount() : 0];
        sparse = new LongIntMap(dense.length > 0 ? 1 : members);
    }

    int numberOf(int node) {
        if (dense.length > 0) {
            if (dense[node] == 0) {
                dense[node] = ++count;
            }
            return dense[node] - 1;
        }
        int number = sparse.get(node);
        if (number == LongIntMap.ABSENT) {
            number = count++;
            sparse.put(node, number);
        }
        return number;
    }

    int count() {
        return count;
    }
}
