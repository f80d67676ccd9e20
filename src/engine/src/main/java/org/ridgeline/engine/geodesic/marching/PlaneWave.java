package org.ridgeline.engine.geodesic.marching;

import org.ridgeline.engine.geodesic.mesh.FlatTriangle;

/** When a straight front that passes two points of a plane at given times reaches a third, the apex. */
final class PlaneWave {
    private PlaneWave() {}

    /**
     * Infinite unless the front comes from between the two points, and reaches the apex last.
     *
     * @param span the distance from the first point to the second
     * @param along how far the apex lies in that direction
     * @param away how far it lies from their line
     */
    static double arrival(double atFirst, double atSecond, double span, double along, double away) {
        double cos = (atSecond - atFirst) / span;
        if (!(Math.abs(cos) < 1)) {
            return Double.POSITIVE_INFINITY;
        }
        double sin = Math.sqrt(1 - cos * cos);
        double foot = along * sin - away * cos;
        double time = atFirst + along * cos + away * sin;
        return foot >= 0 && foot <= span * sin && time > atFirst && time > atSecond ? time : Double.POSITIVE_INFINITY;
    }

    /** The same from where the second point and the apex, which is on its left, lie from the first. */
    static double arrival(double atFirst, double atSecond, double secondX, double secondY, double apexX, double apexY) {
        if (Double.isInfinite(atFirst + atSecond)) {
            return Double.POSITIVE_INFINITY;
        }
        double span = FlatTriangle.length(secondX, secondY);
        return arrival(
                atFirst,
                atSecond,
                span,
                (apexX * secondX + apexY * secondY) / span,
                (apexY * secondX - apexX * secondY) / span);
    }
}
