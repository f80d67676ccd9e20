package org.ridgeline.engine.collections;

/** A hash map from longs to non-negative ints, with linear probing. */
public final class LongIntMap {
    public static final int ABSENT = -1;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys;

    /** Values plus one, so that a fresh array is empty. */
    private int[] values;

    private int size;

    public LongIntMap(int expectedSize) {
        int capacity = Integer.highestOneBit(Math.max(8, expectedSize)) * 4;
        keys = new long[capacity];
        values = new int[capacity];
    }

    /** The key of an ordered pair of non-negative ints. */
    public static long pair(int first, int second) {
        return (long) first << 32 | second;
    }

    /** The key of a pair of non-negative ints in either order. */
    public static long unorderedPair(int first, int second) {
        return pair(Math.min(first, second), Math.max(first, second));
    }

    public int get(long key) {
        return values[slot(key)] - 1;
    }

    /** Returns the value that was replaced, or {@link #ABSENT}. */
    public int put(long key, int value) {
        int slot = slot(key);
        int previous = values[slot] - 1;
        keys[slot] = key;
        values[slot] = value + 1;
        if (previous == ABSENT && ++size > keys.length / 2) {
            grow();
        }
        return previous;
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key ^ key >>> 32) * GOLDEN_RATIO >>> Long.numberOfLeadingZeros(mask));
        while (values[slot] != 0 && keys[slot] != key) {
            slot = slot + 1 & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = new long[oldKeys.length * 2];
        values = new int[oldKeys.length * 2];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldValues[old] != 0) {
                int slot = slot(oldKeys[old]);
                keys[slot] = oldKeys[old];
                values[slot] = oldValues[old];
            }
        }
    }
}
