package org.ridgeline.engine.visibility.sky;

import java.util.function.DoubleUnaryOperator;

/** A function of the horizon's slope, tabulated so that no cell needs an angle. */
final class SlopeTable {
    static final int STEPS = 2048;

    /** A little below level. */
    static final double LEAST = -0.02;

    private final float[] values;

    /** Takes over the values at steps 0 to {@link #STEPS}. */
    SlopeTable(float[] values) {
        this.values = values;
    }

    /** The table of a function of the elevation angle in radians. */
    static SlopeTable ofAngle(DoubleUnaryOperator function) {
        float[] values = new float[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            values[step] = (float) function.applyAsDouble(Math.atan(LEAST + (double) step / (STEPS - step)));
        }
        return new SlopeTable(values);
    }

    /** Where a slope is among the steps, which are 0.03° to 0.06° apart. */
    static double step(double slope) {
        double above = slope - LEAST;
        return above > 0 ? STEPS - STEPS / (1 + above) : 0;
    }

    double at(double slope) {
        double step = step(slope);
        int below = Math.min((int) step, STEPS - 1);
        return values[below] + (step - below) * (values[below + 1] - values[below]);
    }
}
