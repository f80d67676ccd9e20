package org.ridgeline.engine.geodesic.front;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;

/** Polygons that are sources. A front starts from points on their outlines, and all within them is reached for nothing. */
public final class SourceAreas {
    private static final int UNTESTED = -2;

    private final WalkableMesh mesh;
    private final STRtree index = new STRtree();
    private final PagedInts holders = new PagedInts(UNTESTED);

    private record Area(int shape, IndexedPointInAreaLocator locator) {}

    /** Shapes that are not polygons keep their numbers, and hold nothing. */
    public SourceAreas(WalkableMesh mesh, List<Geometry> shapes) {
        this.mesh = mesh;
        for (int shape = 0; shape < shapes.size(); shape++) {
            for (Polygon part : Shapes.parts(shapes.get(shape), Polygon.class)) {
                index.insert(part.getEnvelopeInternal(), new Area(shape, new IndexedPointInAreaLocator(part)));
            }
        }
    }

    /** The first shape that holds a vertex, or {@code NONE}. */
    public int holderOf(int vertex) {
        if (index.isEmpty()) {
            return NONE;
        }
        if (holders.get(vertex) == UNTESTED) {
            holders.set(vertex, mesh.firstLeaving(vertex) == NONE ? NONE : holderAt(mesh.x(vertex), mesh.y(vertex)));
        }
        return holders.get(vertex);
    }

    /** A field whose targets are given, with 0 inside the polygons. */
    public CostField fill(CostField field, MeshPoints targets) {
        return index.isEmpty()
                ? field
                : new CostField(
                        mesh,
                        vertex -> holderOf(vertex) == NONE ? field.atVertex(vertex) : 0,
                        target -> holderAt(targets.x(target), targets.y(target)) == NONE ? field.atTarget(target) : 0);
    }

    private int holderAt(double x, double y) {
        int first = NONE;
        for (Object near : index.query(new Envelope(x, x, y, y))) {
            if (near instanceof Area area
                    && (first == NONE || area.shape < first)
                    && area.locator.locate(new Coordinate(x, y)) != Location.EXTERIOR) {
                first = area.shape;
            }
        }
        return first;
    }
}
