package org.ridgeline.process.crs.model;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.BadInputException;

/**
 * A change of datum in geocentric coordinates, as WKT 1's TOWGS84 has it.
 *
 * @param values a translation in metres, a rotation of the position vector in arc-seconds, and a change of scale in ppm
 */
public record Helmert(List<Double> values) {
    private static final int COUNT = 7;

    /** From a translation, or from all seven values. */
    public static Helmert of(double... values) {
        if (values.length != 3 && values.length != COUNT
                || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new BadInputException("its datum shift is not 3 or 7 numbers.");
        }
        return new Helmert(Arrays.stream(Arrays.copyOf(values, COUNT))
                .mapToObj(value -> value + 0.0)
                .toList());
    }

    /**
     * The rows of the matrix that turns and scales.
     *
     * @param smallAngles whether the values were fitted with sines taken as their angles, as nearly all are
     */
    public double[][] matrix(boolean smallAngles) {
        double x = Math.toRadians(values.get(3) / 3600);
        double y = Math.toRadians(values.get(4) / 3600);
        double z = Math.toRadians(values.get(5) / 3600);
        double[][] rows = smallAngles
                ? new double[][] {{1, -z, y}, {z, 1, -x}, {-y, x, 1}}
                : new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        double[] angles = {x, y, z};
        for (int axis = 0; !smallAngles && axis < 3; axis++) {
            double[] first = rows[(axis + 1) % 3];
            double[] second = rows[(axis + 2) % 3];
            for (int i = 0; i < 3; i++) {
                double turned = first[i] * Math.cos(angles[axis]) - second[i] * Math.sin(angles[axis]);
                second[i] = first[i] * Math.sin(angles[axis]) + second[i] * Math.cos(angles[axis]);
                first[i] = turned;
            }
        }
        for (double[] row : rows) {
            Arrays.setAll(row, i -> row[i] * (1 + values.get(6) / 1e6));
        }
        return rows;
    }
}
