package org.ridgeline.engine.triangulation;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Triangles;

/** The Delaunay triangulation of points by JTS's own triangulator. */
final class JtsDelaunay {
    private JtsDelaunay() {}

    /** The points are distinct. The aspect is the length of a unit of x over that of a unit of y. */
    static Triangles of(Points points, double aspect) {
        double[] x = points.xs();
        double[] y = points.ys();
        // JTS carries Z along, so that holds the vertex's number. Its rounded tests need small coordinates.
        List<Coordinate> sites = IntStream.range(0, x.length)
                .mapToObj(v -> new Coordinate(aspect * (x[v] - x[0]), y[v] - y[0], v))
                .toList();
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(sites);
        IntList corners = new IntList();
        try {
            builder.getSubdivision()
                    .visitTriangles(
                            edges -> corners.add(
                                    (int) edges[0].orig().getZ(),
                                    (int) edges[1].orig().getZ(),
                                    (int) edges[2].orig().getZ()),
                            false);
        } catch (LocateFailureException e) {
            throw new BadInputException(
                    "JTS cannot triangulate these points, as some are nearly in line. The `method` auto can.", e);
        }
        return new Triangles(x, y, points.zs(), corners.toArray());
    }
}
