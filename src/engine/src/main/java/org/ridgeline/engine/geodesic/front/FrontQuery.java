package org.ridgeline.engine.geodesic.front;

/**
 * What a front is to find: the distance from the nearest source.
 *
 * @param everywhere whether every vertex is wanted; otherwise the front stops when it has the targets
 * @param limit nothing farther is wanted
 */
public record FrontQuery(MeshPoints sources, MeshPoints targets, boolean everywhere, double limit) {
    public static FrontQuery toTargets(MeshPoints sources, MeshPoints targets) {
        return new FrontQuery(sources, targets, false, Double.POSITIVE_INFINITY);
    }

    public static FrontQuery toAllVertices(MeshPoints sources) {
        return new FrontQuery(sources, new MeshPoints(sources.mesh()), true, Double.POSITIVE_INFINITY);
    }

    public FrontQuery withTargets(MeshPoints wanted) {
        return new FrontQuery(sources, wanted, everywhere, limit);
    }

    public FrontQuery within(double distance) {
        return new FrontQuery(sources, targets, everywhere, distance);
    }
}
