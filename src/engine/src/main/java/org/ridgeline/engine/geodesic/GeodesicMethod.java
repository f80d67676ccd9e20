package org.ridgeline.engine.geodesic;

import org.ridgeline.engine.Progress;

/** The ways to measure length over a surface. */
public enum GeodesicMethod {
    EXACT,
    FAST_MARCHING,
    DIJKSTRA;

    public Front solve(Query query, Progress progress) {
        Front front =
                switch (this) {
                    case EXACT -> new WindowPropagation(query);
                    case FAST_MARCHING -> new FastMarching(query);
                    case DIJKSTRA -> new EdgeSearch(query);
                };
        return front.spread(progress);
    }
}
