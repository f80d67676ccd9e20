package org.ridgeline.engine.collections;

import java.util.Arrays;

/** A growing array of ints, which also serves as a stack. */
public final class IntList {
    private int[] values;
    private int size;

    public IntList() {
        this(16);
    }

    /** One with room for so many. */
    public IntList(int capacity) {
        values = new int[Math.max(1, capacity)];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size * 2);
        }
        values[size++] = value;
    }

    public void add(int first, int second) {
        add(first);
        add(second);
    }

    public void add(int first, int second, int third) {
        add(first, second);
        add(third);
    }

    public boolean contains(int value) {
        for (int i = 0; i < size; i++) {
            if (get(i) == value) {
                return true;
            }
        }
        return false;
    }

    /** Reverses the values from an index on. */
    public void reverseFrom(int start) {
        for (int i = start, k = size - 1; i < k; i++, k--) {
            int swapped = get(i);
            set(i, get(k));
            set(k, swapped);
        }
    }

    public int pop() {
        return values[--size];
    }

    /** Keeps the first {@code newSize} values. */
    public void truncate(int newSize) {
        size = newSize;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
