package org.ridgeline.engine.collections;

import java.util.Arrays;

/** A four-way min-heap of small non-negative ids, whose keys can change. Each operation costs O(log n). */
public final class IndexedHeap {
    private static final int ARITY = 4;

    private double[] keys = new double[64];
    private int[] ids = new int[64];

    /** Each id's position plus one, or 0 where it is not in the heap. */
    private int[] positions = new int[64];

    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public int minId() {
        return ids[0];
    }

    public double minKey() {
        return keys[0];
    }

    public int pop() {
        int id = ids[0];
        remove(id);
        return id;
    }

    /** Adds an id or changes its key. */
    public void put(int id, double key) {
        if (id >= positions.length) {
            positions = Arrays.copyOf(positions, Math.max(id + 1, positions.length * 2));
        }
        if (positions[id] != 0) {
            settle(positions[id] - 1, id, key);
            return;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
            ids = Arrays.copyOf(ids, size * 2);
        }
        settle(size++, id, key);
    }

    /** Removes an id if it is there. */
    public void remove(int id) {
        if (id >= positions.length || positions[id] == 0) {
            return;
        }
        int gap = positions[id] - 1;
        positions[id] = 0;
        if (gap != --size) {
            settle(gap, ids[size], keys[size]);
        }
    }

    /** Moves a gap up or down to where the key belongs, and fills it. */
    private void settle(int start, int id, double key) {
        int gap = start;
        while (gap > 0 && keys[(gap - 1) / ARITY] > key) {
            int parent = (gap - 1) / ARITY;
            place(gap, ids[parent], keys[parent]);
            gap = parent;
        }
        for (int first = gap * ARITY + 1; gap >= start && first < size; first = gap * ARITY + 1) {
            int least = first;
            for (int child = first + 1; child < Math.min(first + ARITY, size); child++) {
                least = keys[child] < keys[least] ? child : least;
            }
            if (keys[least] >= key) {
                break;
            }
            place(gap, ids[least], keys[least]);
            gap = least;
        }
        place(gap, id, key);
    }

    private void place(int position, int id, double key) {
        keys[position] = key;
        ids[position] = id;
        positions[id] = position + 1;
    }
}
