package org.ridgeline.engine.visibility.sky;

import java.util.Arrays;

/**
 * Where a ray from a grid's vertex crosses the edges of its triangles, in order. That is the same from every vertex, so
 * the profile of the surface along the ray is a fixed sum of neighbours.
 *
 * <p>Crossing i lies {@code share[i]} of the way from one vertex to another, which are given as offsets in columns and
 * rows. Where the ray meets a vertex, the two are the same.
 */
public record Crossings(double[] distance, double[] share, int[] column, int[] row, int[] toColumn, int[] toRow) {
    /** A crossing this near a vertex, in cells, is at the vertex. */
    private static final double AT_VERTEX = 1e-9;

    /** The crossings up to a distance, in units of a step of so many columns and rows. */
    public static Crossings of(double columns, double rows, double length) {
        double[] rates = {Math.abs(columns), Math.abs(rows), Math.abs(columns - rows)};
        int most = (int) (length * (rates[0] + rates[1] + rates[2])) + 3;
        Crossings all = new Crossings(
                new double[most], new double[most], new int[most], new int[most], new int[most], new int[most]);
        int[] next = {1, 1, 1};
        int count = 0;
        while (true) {
            double distance = Math.min(next[0] / rates[0], Math.min(next[1] / rates[1], next[2] / rates[2]));
            if (distance > length + AT_VERTEX) {
                return all.first(count);
            }
            for (int family = 0; family < rates.length; family++) {
                next[family] += distance * rates[family] > next[family] - AT_VERTEX ? 1 : 0;
            }
            all.set(count++, distance, distance * columns, distance * rows);
        }
    }

    public int count() {
        return distance.length;
    }

    private void set(int i, double along, double x, double y) {
        distance[i] = along;
        column[i] = (int) Math.floor(x + 2 * AT_VERTEX);
        row[i] = (int) Math.floor(y + 2 * AT_VERTEX);
        toColumn[i] = (int) Math.ceil(x - 2 * AT_VERTEX);
        toRow[i] = (int) Math.ceil(y - 2 * AT_VERTEX);
        share[i] = toColumn[i] > column[i] ? x - column[i] : toRow[i] > row[i] ? y - row[i] : 0;
    }

    private Crossings first(int count) {
        return new Crossings(
                Arrays.copyOf(distance, count),
                Arrays.copyOf(share, count),
                Arrays.copyOf(column, count),
                Arrays.copyOf(row, count),
                Arrays.copyOf(toColumn, count),
                Arrays.copyOf(toRow, count));
    }
}
