package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.SplittableRandom;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Cuts with a circle, or in three dimensions a sphere (Miller, Teng, Thurston and Vavasis, "Separators for
 * sphere-packings and nearest neighbor graphs", 1997).
 *
 * <p>The centres are lifted onto a sphere, which is mapped conformally so that their centrepoint is its middle. A random
 * great circle then splits them evenly and meets few elements. Each is slid along its normal to the weight wanted, and
 * the best of several is kept. The cost is linear.
 */
final class SphereBisector {
    private static final int CIRCLES = 12;
    private static final int RADON_LEVELS = 4;

    private final int size;

    /** One array per axis of the space above the centres'. */
    private final double[][] points;

    private final SplittableRandom random;

    private SphereBisector(Elements elements, int[] members) {
        size = members.length;
        random = new SplittableRandom(size);
        points = new double[elements.dimension() + 1][];
        Arrays.setAll(points, axis -> axis < elements.dimension() ? elements.centres(members, axis) : new double[size]);
    }

    static int bisect(Elements elements, int[] members, Bisector.Window window) {
        SphereBisector sphere = new SphereBisector(elements, members);
        sphere.lift();
        sphere.centre(sphere.centrepoint(members.length < 200 ? 2 : RADON_LEVELS));
        int[] best = members;
        int fewest = Integer.MAX_VALUE;
        for (int circle = 0; circle < CIRCLES; circle++) {
            int[] ordered = Ordering.byKey(members, sphere.heightsOverGreatCircle());
            int shared = sharedNodes(elements, ordered, Ordering.prefix(elements, ordered, window.aim()));
            best = shared < fewest ? ordered : best;
            fewest = Math.min(fewest, shared);
        }
        System.arraycopy(best, 0, members, 0, members.length);
        return Ordering.prefix(elements, members, window.aim());
    }

    /** Scales the centres to about the unit ball, and projects them stereographically. */
    private void lift() {
        int up = points.length - 1;
        double[] squares = points[up];
        for (int axis = 0; axis < up; axis++) {
            double mean = Arrays.stream(points[axis]).sum() / size;
            for (int i = 0; i < size; i++) {
                points[axis][i] -= mean;
                squares[i] += points[axis][i] * points[axis][i];
            }
        }
        double scale = Math.max(Arrays.stream(squares).sum() / size, Double.MIN_NORMAL);
        for (int i = 0; i < size; i++) {
            double square = squares[i] / scale;
            for (int axis = 0; axis < up; axis++) {
                points[axis][i] *= 2 / Math.sqrt(scale) / (square + 1);
            }
            squares[i] = (square - 1) / (square + 1);
        }
    }

    /** An approximate centrepoint: Radon points of Radon points of a sample. */
    private double[] centrepoint(int levels) {
        if (levels == 0) {
            int i = random.nextInt(size);
            return Arrays.stream(points).mapToDouble(axis -> axis[i]).toArray();
        }
        double[][] group = new double[points.length + 2][];
        Arrays.setAll(group, i -> centrepoint(levels - 1));
        return radonPoint(group);
    }

    /** Of d + 2 points, one where the hulls of two complementary subsets meet. */
    static double[] radonPoint(double[][] group) {
        int dimension = group[0].length;
        double[][] rows = new double[dimension + 1][group.length];
        for (int row = 0; row <= dimension; row++) {
            for (int column = 0; column < group.length; column++) {
                rows[row][column] = row < dimension ? group[column][row] : 1;
            }
        }
        double[] factors = nullVector(rows);
        double total = Arrays.stream(factors).filter(factor -> factor > 0).sum();
        double[] point = new double[dimension];
        for (int i = 0; i < group.length; i++) {
            for (int axis = 0; axis < dimension; axis++) {
                point[axis] += Math.max(0, factors[i]) / total * group[i][axis];
            }
        }
        return point;
    }

    /** Gauss-Jordan elimination, up to the first column with no pivot. There is one more column than rows. */
    private static double[] nullVector(double[][] rows) {
        int column = 0;
        for (; column < rows.length; column++) {
            int pivot = column;
            for (int row = column; row < rows.length; row++) {
                pivot = Math.abs(rows[row][column]) > Math.abs(rows[pivot][column]) ? row : pivot;
            }
            if (Math.abs(rows[pivot][column]) < Tolerances.SINGULAR) {
                break;
            }
            Collections.swap(Arrays.asList(rows), pivot, column);
            for (int row = 0; row < rows.length; row++) {
                double factor = row == column ? 0 : rows[row][column] / rows[column][column];
                for (int k = column; k < rows[row].length; k++) {
                    rows[row][k] -= factor * rows[column][k];
                }
            }
        }
        double[] vector = new double[rows.length + 1];
        vector[column] = 1;
        for (int row = 0; row < column; row++) {
            vector[row] = -rows[row][column] / rows[row][row];
        }
        return vector;
    }

    /**
     * The paper turns the centrepoint c onto the axis, and dilates the plane by √((1 - |c|) / (1 + |c|)). Up to a turn
     * that is the Möbius map x → (1 - |a|²)(x - a) / |x - a|² - a, with a = c / (1 + √(1 - |c|²)).
     */
    private void centre(double[] centrepoint) {
        double square = Arrays.stream(centrepoint).map(value -> value * value).sum();
        if (square >= 1 - Tolerances.SINGULAR) {
            return;
        }
        double shrink = 1 / (1 + Math.sqrt(1 - square));
        for (int i = 0; i < size; i++) {
            double distance = 0;
            for (int axis = 0; axis < points.length; axis++) {
                points[axis][i] -= shrink * centrepoint[axis];
                distance += points[axis][i] * points[axis][i];
            }
            for (int axis = 0; axis < points.length; axis++) {
                points[axis][i] =
                        (1 - shrink * shrink * square) * points[axis][i] / distance - shrink * centrepoint[axis];
            }
        }
    }

    private double[] heightsOverGreatCircle() {
        double[] heights = new double[size];
        for (double[] axis : points) {
            double normal = random.nextGaussian();
            for (int i = 0; i < size; i++) {
                heights[i] += normal * axis[i];
            }
        }
        return heights;
    }

    private static int sharedNodes(Elements elements, int[] ordered, int firstSide) {
        NodeNumbers numbers = new NodeNumbers(elements, ordered.length);
        BitSet shared = new BitSet();
        int ofFirstSide = 0;
        for (int i = 0; i < ordered.length; i++) {
            for (int k = elements.arity * ordered[i]; k < elements.arity * (ordered[i] + 1); k++) {
                int number = numbers.numberOf(elements.nodes[k]);
                if (i >= firstSide && number < ofFirstSide) {
                    shared.set(number);
                }
            }
            ofFirstSide = i < firstSide ? numbers.count() : ofFirstSide;
        }
        return shared.cardinality();
    }
}
