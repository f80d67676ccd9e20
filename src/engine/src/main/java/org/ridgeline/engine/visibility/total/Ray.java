package org.ridgeline.engine.visibility.total;

import org.ridgeline.engine.visibility.sky.Crossings;

/**
 * The {@link Crossings} of one direction as offsets in the arrays of {@link Ceilings}, in stretches that can be passed
 * over. Distances are in cells.
 */
final class Ray {
    /** The crossings in a short stretch, and in a long one. */
    static final int SHORT = 16;

    static final int LONG = 4 * SHORT;

    /** The columns and rows of a step of one cell. */
    final double columns;

    final double rows;
    final float[] distance;
    final float[] share;
    final int[] from;
    final int[] to;

    /** Per stretch, the north-west corner of the squares that it passes. */
    final int[] shortCorner;

    final int[] longCorner;

    Ray(double angle, double length, int stride) {
        columns = Math.cos(angle);
        rows = Math.sin(angle);
        Crossings crossings = Crossings.of(columns, rows, length);
        int count = crossings.count();
        distance = new float[count];
        share = new float[count];
        from = new int[count];
        to = new int[count];
        for (int i = 0; i < count; i++) {
            distance[i] = (float) crossings.distance()[i];
            share[i] = (float) crossings.share()[i];
            from[i] = crossings.row()[i] * stride + crossings.column()[i];
            to[i] = crossings.toRow()[i] * stride + crossings.toColumn()[i];
        }
        shortCorner = corners(crossings, SHORT, stride);
        longCorner = corners(crossings, LONG, stride);
    }

    /** The squares along a side of a box that holds so many crossings, and the one before them. */
    static int span(int crossings) {
        // A ray crosses two edges at least for each column, or row, that it passes.
        return crossings / 2 + 1;
    }

    /** How many crossings lie within a distance. */
    int within(double cells) {
        int count = (int)
                Math.min(distance.length, cells * (Math.abs(columns) + Math.abs(rows) + Math.abs(columns - rows)));
        while (count > 0 && distance[count - 1] > cells) {
            count--;
        }
        return count;
    }

    private static int[] corners(Crossings crossings, int size, int stride) {
        int[] corners = new int[(crossings.count() + size - 1) / size];
        for (int stretch = 0; stretch < corners.length; stretch++) {
            int first = stretch * size - 1;
            int last = Math.min(first + size, crossings.count() - 1);
            int column = Math.min(
                    first < 0 ? 0 : crossings.column()[first], crossings.column()[last]);
            int row = Math.min(first < 0 ? 0 : crossings.row()[first], crossings.row()[last]);
            corners[stretch] = row * stride + column;
        }
        return corners;
    }
}
