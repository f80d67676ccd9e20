package org.ridgeline.engine.collections;

import java.util.Arrays;

/** Lists of numbers in two arrays: list i is {@code items[first[i]]} up to {@code items[first[i + 1]]}. */
public record Incidence(int[] first, int[] items) {
    /** Lists of one length. */
    public static Incidence uniform(int[] items, int length) {
        int[] first = new int[items.length / length + 1];
        Arrays.setAll(first, list -> list * length);
        return new Incidence(first, items);
    }

    /** For each value from 0 to {@code values} - 1, the lists that hold it, in order. */
    public Incidence inverse(int values) {
        int[] starts = new int[values + 2];
        for (int item : items) {
            starts[item + 2]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] lists = new int[items.length];
        for (int list = 0; list + 1 < first.length; list++) {
            for (int i = first[list]; i < first[list + 1]; i++) {
                lists[starts[items[i] + 1]++] = list;
            }
        }
        return new Incidence(Arrays.copyOf(starts, values + 1), lists);
    }

    public int start(int list) {
        return first[list];
    }

    public int end(int list) {
        return first[list + 1];
    }

    public int item(int index) {
        return items[index];
    }

    public int[] list(int list) {
        return Arrays.copyOfRange(items, first[list], first[list + 1]);
    }
}
