package org.ridgeline.process.crs.epsg;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.process.crs.model.Helmert;
import org.ridgeline.process.crs.projection.Ellipsoid;

/** A Helmert transformation of points on an ellipsoid. Heights are not moved, and so are taken as 0. */
final class GeocentricShift implements DatumShift {
    private static final int LATITUDE_STEPS = 4;

    private final Ellipsoid from;
    private final Ellipsoid to;
    private final double[][] matrix;
    private final double[] translation = new double[3];

    /** Backwards, it undoes a transformation that leads from {@code to} to {@code from}. */
    GeocentricShift(Ellipsoid from, Ellipsoid to, Helmert helmert, boolean smallAngles, boolean backwards) {
        this.from = from;
        this.to = to;
        matrix = backwards ? inverse(helmert.matrix(smallAngles)) : helmert.matrix(smallAngles);
        List<Double> shift = helmert.values();
        Arrays.setAll(
                translation,
                i -> backwards ? -times(matrix[i], shift.get(0), shift.get(1), shift.get(2)) : shift.get(i));
    }

    @Override
    public void apply(double[] pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            double longitude = Math.toRadians(pairs[i]);
            double latitude = Math.abs(pairs[i + 1]) <= 90 ? Math.toRadians(pairs[i + 1]) : Double.NaN;
            double radius = from.normalRadius(latitude);
            double x = radius * Math.cos(latitude) * Math.cos(longitude);
            double y = radius * Math.cos(latitude) * Math.sin(longitude);
            double z = radius * (1 - from.e2()) * Math.sin(latitude);
            double movedX = translation[0] + times(matrix[0], x, y, z);
            double movedY = translation[1] + times(matrix[1], x, y, z);
            pairs[i] += Math.toDegrees(Math.IEEEremainder(Math.atan2(movedY, movedX) - longitude, 2 * Math.PI));
            pairs[i + 1] = Math.toDegrees(latitudeOf(
                    Math.sqrt(movedX * movedX + movedY * movedY), translation[2] + times(matrix[2], x, y, z)));
        }
    }

    /** The first guess is exact on the ellipsoid, and each step makes its error 150 times smaller. */
    private double latitudeOf(double fromAxis, double z) {
        double latitude = Math.atan2(z, fromAxis * (1 - to.e2()));
        for (int step = 0; step < LATITUDE_STEPS; step++) {
            latitude = Math.atan2(z + to.e2() * to.normalRadius(latitude) * Math.sin(latitude), fromAxis);
        }
        return latitude;
    }

    private static double times(double[] row, double x, double y, double z) {
        return row[0] * x + row[1] * y + row[2] * z;
    }

    private static double[][] inverse(double[][] m) {
        double[][] adjugate = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                adjugate[j][i] = m[(i + 1) % 3][(j + 1) % 3] * m[(i + 2) % 3][(j + 2) % 3]
                        - m[(i + 1) % 3][(j + 2) % 3] * m[(i + 2) % 3][(j + 1) % 3];
            }
        }
        double determinant = times(m[0], adjugate[0][0], adjugate[1][0], adjugate[2][0]);
        for (double[] row : adjugate) {
            Arrays.setAll(row, i -> row[i] / determinant);
        }
        return adjugate;
    }
}
