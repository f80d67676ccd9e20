package org.ridgeline.engine.collections;

import java.util.Arrays;

/** A four-way min-heap of non-negative ids, whose keys can change. Each operation costs O(log n). */
public final class IndexedHeap {
    private static final int ARITY = 4;

    private double[] keys = new double[64];
    private int[] ids = new int[64];

    /** Each id's position plus one, or 0 where it is not in the heap. */
    private final PagedInts positions;

    private int size;

    public IndexedHeap() {
        this(PagePool.UNBOUNDED);
    }

    public IndexedHeap(PagePool pool) {
        positions = new PagedInts(pool, 0);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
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

    public void clear() {
        while (size > 0) {
            positions.set(ids[--size], 0);
        }
    }

    /** Adds an id or changes its key. */
    public void put(int id, double key) {

        if (positions.get(id) != 0) {
            settle(positions.get(id) - 1, id, key);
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
        if (positions.get(id) == 0) {
            return;
        }
        int gap = positions.get(id) - 1;
        positions.set(id, 0);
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
        positions.set(id, position + 1);
    }
}
