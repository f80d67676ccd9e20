package org.ridgeline.process.crs.projection;

/**
 * Krüger's series to the fifth power of the third flattening (Karney, "Transverse Mercator with an accuracy of a few
 * nanometers", 2011). GeoTools' shorter series is for one UTM zone, and countries use theirs far beyond that.
 */
final class TransverseMercator implements Formula {
    /** Per harmonic, the factors of n, n², and so on. */
    private static final double[][] FORWARD = {
        {1 / 2., -2 / 3., 5 / 16., 41 / 180., -127 / 288.},
        {0, 13 / 48., -3 / 5., 557 / 1440., 281 / 630.},
        {0, 0, 61 / 240., -103 / 140., 15061 / 26880.},
        {0, 0, 0, 49561 / 161280., -179 / 168.},
        {0, 0, 0, 0, 34729 / 80640.}
    };

    private static final double[][] INVERSE = {
        {-1 / 2., 2 / 3., -37 / 96., 1 / 360., 81 / 512.},
        {0, -1 / 48., -1 / 15., 437 / 1440., -46 / 105.},
        {0, 0, -17 / 480., 37 / 840., 209 / 4480.},
        {0, 0, 0, -4397 / 161280., 11 / 504.},
        {0, 0, 0, 0, -4583 / 161280.}
    };

    /** From conformal to geodetic latitude. */
    private static final double[][] GEODETIC = {
        {2, -2 / 3., -2, 116 / 45., 26 / 45.},
        {0, 7 / 3., -8 / 5., -227 / 45., 2704 / 315.},
        {0, 0, 56 / 15., -136 / 35., -1262 / 105.},
        {0, 0, 0, 4279 / 630., -332 / 35.},
        {0, 0, 0, 0, 4174 / 315.}
    };

    /** Radii from the central meridian, beyond which the series no longer converges. */
    private static final double FARTHEST = 2.6;

    private final Ellipsoid figure;
    private final double[] forward;
    private final double[] inverse;
    private final double[] geodetic;
    private final double radius;
    private final double originArc;

    TransverseMercator(Projection projection, Ellipsoid figure) {
        this.figure = figure;
        double n = figure.flattening() / (2 - figure.flattening());
        forward = harmonics(FORWARD, n);
        inverse = harmonics(INVERSE, n);
        geodetic = harmonics(GEODETIC, n);
        radius = figure.major() / (1 + n) * (1 + n * n / 4 + Math.pow(n, 4) / 64);
        double[] origin = {0, Math.atan(Math.sinh(figure.isometricLatitude(projection.radians(Parameter.LATITUDE))))};
        addSeries(forward, origin);
        originArc = origin[1];
    }

    @Override
    public void project(double[] point) {
        double tangent = Math.sinh(figure.isometricLatitude(point[1]));
        double cos = Math.cos(point[0]);
        point[0] = Ellipsoid.asinh(Math.sin(point[0]) / Math.sqrt(tangent * tangent + cos * cos));
        point[1] = Math.atan2(tangent, cos);
        addSeries(forward, point);
        point[0] *= radius;
        point[1] = radius * (point[1] - originArc);
    }

    @Override
    public void estimate(double[] point) {
        point[0] /= radius;
        point[1] = point[1] / radius + originArc;
        addSeries(inverse, point);
        double sinh = Math.sinh(point[0]);
        double cos = Math.cos(point[1]);
        point[0] = 0;
        point[1] = Math.atan2(Math.sin(point[1]), Math.sqrt(sinh * sinh + cos * cos));
        addSeries(geodetic, point);
        point[0] = Math.atan2(sinh, cos);
    }

    /** Adds to z = north + i east the sum of factors times sin 2z, sin 4z and so on, by Clenshaw's recurrence. */
    private static void addSeries(double[] factors, double[] point) {
        double sin = Math.sin(2 * point[1]);
        double cos = Math.cos(2 * point[1]);
        double sinh = Math.abs(point[0]) < FARTHEST ? Math.sinh(2 * point[0]) : Double.NaN;
        double cosh = Math.sqrt(1 + sinh * sinh);
        double real = 0;
        double imaginary = 0;
        double lastReal = 0;
        double lastImaginary = 0;
        for (int k = factors.length - 1; k >= 0; k--) {
            double nextReal = 2 * (cos * cosh * real + sin * sinh * imaginary) - lastReal + factors[k];
            double nextImaginary = 2 * (cos * cosh * imaginary - sin * sinh * real) - lastImaginary;
            lastReal = real;
            lastImaginary = imaginary;
            real = nextReal;
            imaginary = nextImaginary;
        }
        point[0] += sin * cosh * imaginary + cos * sinh * real;
        point[1] += sin * cosh * real - cos * sinh * imaginary;
    }

    private static double[] harmonics(double[][] series, double n) {
        double[] factors = new double[series.length];
        for (int k = 0; k < series.length; k++) {
            for (int power = series[k].length - 1; power >= 0; power--) {
                factors[k] = (factors[k] + series[k][power]) * n;
            }
        }
        return factors;
    }
}
