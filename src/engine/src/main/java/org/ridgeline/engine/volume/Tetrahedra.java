package org.ridgeline.engine.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.ridgeline.engine.collections.LongIntMap;

/**
 * A mesh as a file has it.
 *
 * @param points x, y and z of each vertex
 * @param corners four vertices per cell
 * @param attributes by name, a value per cell
 * @param labels for each attribute that is text, the texts for which its values stand, from 0
 */
public record Tetrahedra(
        double[] points, int[] corners, Map<String, double[]> attributes, Map<String, List<String>> labels) {
    public Tetrahedra(double[] points, int[] corners, Map<String, double[]> attributes) {
        this(points, corners, attributes, Map.of());
    }

    public int count() {
        return corners.length / 4;
    }

    public double[] point(int vertex) {
        return Arrays.copyOfRange(points, 3 * vertex, 3 * vertex + 3);
    }

    /** For each cell, the first that has its four corners: itself, unless it is a repeat. */
    public int[] originals() {
        int[] sorted = weldedCorners();
        for (int at = 0; at < sorted.length; at += 4) {
            Arrays.sort(sorted, at, at + 4);
        }
        return firstEqual(count(), 4, i -> sorted[i]);
    }

    /** The corners, each as the first vertex at its place. A mesh that was saved in pieces has several there. */
    int[] weldedCorners() {
        int[] first = firstEqual(points.length / 3, 3, i -> Double.doubleToLongBits(points[i] + 0.0));
        return Arrays.stream(corners).map(vertex -> first[vertex]).toArray();
    }

    /** For each of some rows of numbers, the first that equals it. */
    private static int[] firstEqual(int rows, int width, IntToLongFunction numbers) {
        LongIntMap byHash = new LongIntMap(rows / 2);
        int[] first = new int[rows];
        for (int row = 0; row < rows; row++) {
            long hash = 0;
            for (int i = 0; i < width; i++) {
                hash = Long.rotateLeft(hash ^ numbers.applyAsLong(width * row + i), 29) * 0x9E3779B97F4A7C15L;
            }
            while (byHash.get(hash) != LongIntMap.ABSENT && !areEqual(byHash.get(hash), row, width, numbers)) {
                hash++;
            }
            if (byHash.get(hash) == LongIntMap.ABSENT) {
                byHash.put(hash, row);
            }
            first[row] = byHash.get(hash);
        }
        return first;
    }

    private static boolean areEqual(int one, int other, int width, IntToLongFunction numbers) {
        return IntStream.range(0, width)
                .allMatch(i -> numbers.applyAsLong(width * one + i) == numbers.applyAsLong(width * other + i));
    }
}
