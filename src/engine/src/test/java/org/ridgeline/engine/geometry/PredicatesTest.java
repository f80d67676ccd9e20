package org.ridgeline.engine.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PredicatesTest {
    private final Random random = new Random(1);

    @Test
    void orientationAndCrossHaveTheExactSignNextToALine() {
        for (int i = 0; i < 20_000; i++) {
            double ax = random.nextDouble();
            double ay = random.nextDouble();
            double bx = 1e6 * random.nextDouble();
            double by = 1e6 * random.nextDouble();
            double share = i % 2 == 0 ? 1 : random.nextDouble();
            double cx = nudge(ax + share * (bx - ax));
            double cy = nudge(ay + share * (by - ay));
            assertThat(Predicates.orientation(ax, ay, bx, by, cx, cy))
                    .isEqualTo(cross(minus(ax, cx), minus(ay, cy), minus(bx, cx), minus(by, cy))
                            .signum());
            assertThat((int) Math.signum(Predicates.cross(bx, by, cx, cy)))
                    .isEqualTo(cross(minus(bx, 0), minus(by, 0), minus(cx, 0), minus(cy, 0))
                            .signum());
        }
    }

    @Test
    void inCircleIsExactNextToACircle() {
        for (int i = 0; i < 5_000; i++) {
            double squeeze = i % 2 == 0 ? 1 : 0.1 + random.nextDouble();
            double[] x = new double[4];
            double[] y = new double[4];
            for (int k = 0; k < 4; k++) {
                double angle = (k + (i % 3 == 0 ? 0 : random.nextDouble())) * Math.PI / 2;
                x[k] = 3 + Math.cos(angle) / squeeze;
                y[k] = nudge(7 + Math.sin(angle));
            }
            BigDecimal determinant = BigDecimal.ZERO;
            for (int k = 0; k < 3; k++) {
                int p = (k + 1) % 3;
                int q = (k + 2) % 3;
                BigDecimal lift = minus(x[k], x[3])
                        .pow(2)
                        .multiply(minus(squeeze * squeeze, 0))
                        .add(minus(y[k], y[3]).pow(2));
                determinant = determinant.add(lift.multiply(
                        cross(minus(x[p], x[3]), minus(y[p], y[3]), minus(x[q], x[3]), minus(y[q], y[3]))));
            }
            assertThat(Predicates.inCircle(x[0], y[0], x[1], y[1], x[2], y[2], x[3], y[3], squeeze * squeeze))
                    .isEqualTo(determinant.signum() > 0);
        }
    }

    private double nudge(double value) {
        return value + (random.nextInt(3) - 1) * Math.ulp(value);
    }

    private static BigDecimal minus(double a, double b) {
        return new BigDecimal(a).subtract(new BigDecimal(b));
    }

    private static BigDecimal cross(BigDecimal ax, BigDecimal ay, BigDecimal bx, BigDecimal by) {
        return ax.multiply(by).subtract(ay.multiply(bx));
    }
}
