package org.ridgeline.engine.geometry;

/**
 * An exact real number, as a sum of doubles that do not overlap, smallest first (Shewchuk, "Adaptive precision
 * floating-point arithmetic and fast robust geometric predicates", 1997). Exact unless a product overflows or
 * underflows.
 */
final class Expansion {
    private final double[] terms;
    private int length;

    private Expansion(int capacity) {
        terms = new double[capacity];
    }

    static Expansion difference(double a, double b) {
        Expansion result = new Expansion(2);
        result.grow(a);
        result.grow(-b);
        return result;
    }

    Expansion plus(Expansion other) {
        return combine(other, 1);
    }

    Expansion minus(Expansion other) {
        return combine(other, -1);
    }

    Expansion times(Expansion other) {
        Expansion result = new Expansion(2 * length * other.length);
        for (int i = 0; i < length; i++) {
            for (int j = 0; j < other.length; j++) {
                double product = terms[i] * other.terms[j];
                result.grow(Math.fma(terms[i], other.terms[j], -product));
                result.grow(product);
            }
        }
        return result;
    }

    int sign() {
        return length == 0 ? 0 : terms[length - 1] > 0 ? 1 : -1;
    }

    private Expansion combine(Expansion other, double sign) {
        Expansion result = new Expansion(length + other.length);
        System.arraycopy(terms, 0, result.terms, 0, length);
        result.length = length;
        for (int i = 0; i < other.length; i++) {
            result.grow(sign * other.terms[i]);
        }
        return result;
    }

    /** Adds one double in place, and drops the terms that become zero. */
    private void grow(double value) {
        if (value == 0) {
            return;
        }
        double carry = value;
        int kept = 0;
        for (int i = 0; i < length; i++) {
            double sum = carry + terms[i];
            double share = sum - carry;
            double roundoff = (carry - (sum - share)) + (terms[i] - share);
            if (roundoff != 0) {
                terms[kept++] = roundoff;
            }
            carry = sum;
        }
        if (carry != 0) {
            terms[kept++] = carry;
        }
        length = kept;
    }
}
