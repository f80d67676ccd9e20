package org.ridgeline.engine.volume;

import java.util.Arrays;
import java.util.Map;

/**
 * A mesh as a file has it.
 *
 * @param points x, y and z of each vertex
 * @param corners four vertices per cell
 * @param attributes by name, a value per cell
 */
public record Tetrahedra(double[] points, int[] corners, Map<String, double[]> attributes) {
    public int count() {
        return corners.length / 4;
    }

    public double[] point(int vertex) {
        return Arrays.copyOfRange(points, 3 * vertex, 3 * vertex + 3);
    }
}
