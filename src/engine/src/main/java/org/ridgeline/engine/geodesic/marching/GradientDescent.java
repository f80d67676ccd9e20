package org.ridgeline.engine.geodesic.marching;

import static org.ridgeline.engine.geodesic.mesh.FlatTriangle.length;
import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Traces a path down distances that are linear on each triangle. Each step takes the steepest way that stays in a
 * triangle round the present point: down the gradient to an edge, or straight to a corner, as in a valley. No triangle
 * is crossed by its gradient twice, and every vertex has a lower neighbour, so it ends. The cost is linear in the
 * steps.
 */
final class GradientDescent {
    private final Front front;
    private final WalkableMesh mesh;
    private final List<Coordinate> path;
    private final FlatTriangle face;
    private final Set<Integer> crossed = new HashSet<>();

    private record Step(int triangle, Coordinate to, double value, double slope, boolean byGradient) {}

    GradientDescent(Front front, List<Coordinate> path) {
        this.front = front;
        this.path = path;
        mesh = front.mesh;
        face = new FlatTriangle(mesh);
    }

    void from(int target) {
        Step at = new Step(front.targets.triangle(target), front.targets.point(target), Double.NaN, 0, false);
        while (true) {
            int[] around = mesh.trianglesAround(at.triangle(), at.to());
            if (Arrays.stream(around).anyMatch(front::holdsSource)) {
                return;
            }
            Step from =
                    Double.isNaN(at.value()) ? new Step(at.triangle(), at.to(), front.atTarget(target), 0, false) : at;
            at = Arrays.stream(around)
                    .boxed()
                    .flatMap(triangle -> steps(triangle, from).stream())
                    .max(Comparator.comparingDouble(Step::slope))
                    .orElseThrow(() -> new IllegalStateException("There is no way down from " + from.to()));
            if (at.byGradient()) {
                crossed.add(at.triangle());
            }
            path.add(at.to());
        }
    }

    private List<Step> steps(int triangle, Step from) {
        face.lay(3 * triangle);
        Coordinate here = from.to();
        double[] values = new double[3];
        List<Step> steps = new ArrayList<>();
        for (int corner = 0; corner < 3; corner++) {
            values[corner] = front.atVertex(face.vertex(corner));
            Coordinate to = mesh.vertex(face.vertex(corner));
            double drop = from.value() - values[corner];
            if (drop > 0) {
                double span = to.distance3D(here);
                steps.add(
                        new Step(triangle, to, values[corner], span > Tolerances.ON_SURFACE ? drop / span : 0, false));
            }
        }
        double gradientX = (values[1] - values[0]) / face.base;
        double gradientY = (values[2] - values[0] - gradientX * face.apexX) / face.apexY;
        if (Double.isFinite(gradientX + gradientY) && !crossed.contains(triangle)) {
            double[] weights = weights(face.along(here.x, here.y, here.z), face.away(here.x, here.y, here.z), 1);
            double[] change = weights(-gradientX, -gradientY, 0);
            double reach = Double.POSITIVE_INFINITY;
            int vanishing = NONE;
            for (int corner = 0; corner < 3; corner++) {
                if (change[corner] < 0 && -weights[corner] / change[corner] < reach) {
                    reach = -weights[corner] / change[corner];
                    vanishing = corner;
                }
            }
            double slope = length(gradientX, gradientY);
            if (vanishing != NONE && reach * slope > Tolerances.SNAP) {
                int one = (vanishing + 1) % 3;
                int other = (vanishing + 2) % 3;
                double share = Math.max(0, Math.min(1, weights[other] + reach * change[other]));
                double value = values[one] + share * (values[other] - values[one]);
                // Rounding must not put the point under both ends of its edge.
                steps.add(new Step(
                        triangle,
                        mesh.pointOn(face.leaving(one), share),
                        Math.max(value, Math.nextUp(Math.min(values[one], values[other]))),
                        slope,
                        true));
            }
        }
        return steps;
    }

    /** The barycentric weights of a point, whose sum is 1, or of a direction, whose sum is 0. */
    private double[] weights(double x, double y, double sum) {
        double apex = y / face.apexY;
        double end = (x - apex * face.apexX) / face.base;
        return new double[] {sum - end - apex, end, apex};
    }
}
