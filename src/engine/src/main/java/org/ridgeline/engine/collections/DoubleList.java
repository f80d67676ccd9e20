package org.ridgeline.engine.collections;

import java.util.Arrays;

/** A growing array of doubles. */
public final class DoubleList {
    private double[] values;
    private int size;

    public DoubleList() {
        this(16);
    }

    /** One with room for so many. */
    public DoubleList(int capacity) {
        values = new double[Math.max(2, capacity)];
    }

    /** A list that starts as a copy of {@code initial}. */
    public DoubleList(double[] initial) {
        values = Arrays.copyOf(initial, initial.length + 16);
        size = initial.length;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double get(int index) {
        return values[index];
    }

    public void set(int index, double value) {
        values[index] = value;
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1));
        }
        values[size++] = value;
    }

    public void add(double first, double second) {
        add(first);
        add(second);
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public void clear() {
        size = 0;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
