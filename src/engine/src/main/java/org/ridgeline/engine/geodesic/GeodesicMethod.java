package org.ridgeline.engine.geodesic;

import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.exact.SectorPropagation;
import org.ridgeline.engine.geodesic.exact.WindowPropagation;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.marching.EdgeSearch;
import org.ridgeline.engine.geodesic.marching.FastMarching;

/** The ways to measure length over a surface. */
public enum GeodesicMethod {
    EXACT(136),
    FAST_MARCHING(28),
    DIJKSTRA(28);

    private final int bytesPerVertex;

    GeodesicMethod(int bytesPerVertex) {
        this.bytesPerVertex = bytesPerVertex;
    }

    /** About what a front and its mesh keep for each vertex that it reaches. */
    public int bytesPerVertex() {
        return bytesPerVertex;
    }

    public Front solve(FrontQuery query, Progress progress) {
        if (this == EXACT && SectorPropagation.suits(query)) {
            return SectorPropagation.spread(query, progress);
        }
        Front front =
                switch (this) {
                    case EXACT -> new WindowPropagation(query);
                    case FAST_MARCHING -> new FastMarching(query);
                    case DIJKSTRA -> new EdgeSearch(query);
                };
        return front.spread(progress);
    }
}
