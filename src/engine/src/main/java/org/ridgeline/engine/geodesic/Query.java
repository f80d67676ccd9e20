package org.ridgeline.engine.geodesic;

/**
 * What a front is to find: the distance from the nearest source.
 *
 * @param everywhere whether every vertex is wanted; otherwise the front stops when it has the targets
 * @param limit nothing farther is wanted
 */
public record Query(Spots sources, Spots targets, boolean everywhere, double limit) {
    public static Query toTargets(Spots sources, Spots targets) {
        return new Query(sources, targets, false, Double.POSITIVE_INFINITY);
    }

    public static Query toAllVertices(Spots sources) {
        return new Query(sources, new Spots(sources.mesh()), true, Double.POSITIVE_INFINITY);
    }

    public Query withTargets(Spots wanted) {
        return new Query(sources, wanted, everywhere, limit);
    }

    public Query within(double distance) {
        return new Query(sources, targets, everywhere, distance);
    }
}
