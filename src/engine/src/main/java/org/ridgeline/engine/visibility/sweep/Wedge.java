package org.ridgeline.engine.visibility.sweep;

import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.visibility.Viewpoint;

/**
 * A quarter of the view from an eye. Quadrant 0 looks along the first axis of the view, and the others follow
 * counter-clockwise.
 *
 * <p>The axes need not be metres east and north, because an affine map does not change what hides what. A grid uses its
 * own rows and columns, where its vertices line up exactly.
 */
public sealed class Wedge permits Beam {
    public static final int COUNT = 4;

    public final Viewpoint eye;
    public final int quadrant;

    /** The direction of depth in the view's axes. One of the two is 0. */
    final int cos;

    final int sin;

    private final double depthEast;
    private final double depthNorth;
    private final double sideEast;
    private final double sideNorth;
    private final double inverseArea;

    /** A wedge of a view whose axes are metres east and north. */
    public Wedge(Viewpoint eye, int quadrant) {
        this(eye, quadrant, 1, 0, 0, 1);
    }

    /** A wedge of a view whose two axes have these lengths on the ground. */
    public Wedge(
            Viewpoint eye, int quadrant, double firstEast, double firstNorth, double secondEast, double secondNorth) {
        this.eye = eye;
        this.quadrant = quadrant;
        cos = quadrant % 2 == 0 ? 1 - quadrant : 0;
        sin = quadrant % 2 == 0 ? 0 : 2 - quadrant;
        depthEast = cos * firstEast + sin * secondEast;
        depthNorth = cos * firstNorth + sin * secondNorth;
        sideEast = cos * secondEast - sin * firstEast;
        sideNorth = cos * secondNorth - sin * firstNorth;
        inverseArea = 1 / (depthEast * sideNorth - depthNorth * sideEast);
    }

    /** The share of a whole view's progress that a quadrant takes. */
    public static Progress stepOf(Progress progress, int quadrant) {
        return progress.step((double) quadrant / COUNT, (quadrant + 1.0) / COUNT);
    }

    /** Runs a job for each quadrant, in order or on threads. */
    public static void forEach(boolean onThreads, Progress progress, Parallel.Job job) {
        if (onThreads) {
            Parallel.forEach(COUNT, progress, job);
        } else {
            IntStream.range(0, COUNT).forEach(quadrant -> job.run(quadrant, stepOf(progress, quadrant)));
        }
    }

    public double east(double depth, double side) {
        return depth * depthEast + side * sideEast;
    }

    public double north(double depth, double side) {
        return depth * depthNorth + side * sideNorth;
    }

    public double depth(double east, double north) {
        return (east * sideNorth - north * sideEast) * inverseArea;
    }

    public double side(double east, double north) {
        return (north * depthEast - east * depthNorth) * inverseArea;
    }

    /** The length of a unit of depth in a direction. */
    public double metresPerDepth(double u) {
        return Math.sqrt(squaredDistance(1, u));
    }

    /** Raises an edge's fitted line by some metres. */
    ProjectedEdge lift(ProjectedEdge edge, double height) {
        return edge.lift(height);
    }

    /** An eye on a wall's line sees it edge-on, to whichever side rounding has put it. */
    boolean passesEye(ProjectedVertex start, ProjectedVertex end) {
        double cross = Predicates.cross(start.depth, start.side, end.depth, end.side) / inverseArea;
        return cross * cross
                <= Tolerances.ON_SURFACE
                        * Tolerances.ON_SURFACE
                        * squaredDistance(end.depth - start.depth, end.side - start.side);
    }

    public double squaredDistance(double depth, double side) {
        double east = east(depth, side);
        double north = north(depth, side);
        return east * east + north * north;
    }

    /** Projects a point of the ground, given its true height. */
    void project(ProjectedVertex corner, double depth, double side, double height) {
        corner.set(depth, side, height - eye.z() - eye.drop() * squaredDistance(depth, side));
    }

    /** Projects a vertex of a mesh in metres. */
    public void project(ProjectedVertex corner, Triangles mesh, int vertex) {
        double east = mesh.x()[vertex] - eye.x();
        double north = mesh.y()[vertex] - eye.y();
        project(corner, depth(east, north), side(east, north), mesh.z()[vertex]);
    }
}
