package org.ridgeline.engine.visibility.sky;

import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.PolygonAssembler;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;

/** The part of the plane that a surface covers. */
final class Footprint {
    private final PolygonAssembler assembler = new PolygonAssembler();
    private final LongIntMap nodes = new LongIntMap(1 << 10);
    private final IntFunction<Coordinate> places;

    private Footprint(IntFunction<Coordinate> places) {
        this.places = places;
    }

    static MultiPolygon of(Surface surface) {
        return surface instanceof GridSurface grid ? of(grid) : of((Tin) surface);
    }

    private static MultiPolygon of(Tin tin) {
        Footprint footprint = new Footprint(tin.cover()::vertex);
        int[] corners = tin.cover().corners();
        for (int half = 0; half < 3 * tin.triangleCount(); half++) {
            footprint.addIf(!tin.isSolid(tin.twin(half) / 3), corners[half], corners[HalfEdges.next(half)]);
        }
        return footprint.assembler.assemble();
    }

    private static MultiPolygon of(GridSurface grid) {
        HeightGrid heights = grid.heights();
        if (heights.voidCount() == 0) {
            return Shapes.valid(grid.rim());
        }
        int columns = heights.columns();
        Footprint footprint = new Footprint(vertex -> new Coordinate(
                grid.placement().x(vertex % columns, vertex / columns),
                grid.placement().y(vertex % columns, vertex / columns)));
        for (int vertex = 0; vertex < columns * heights.rows(); vertex++) {
            int column = vertex % columns;
            int row = vertex / columns;
            int opposite = vertex + columns + 1;
            if (heights.northEastIsSolid(column, row)) {
                footprint.addIf(!heights.southWestIsSolid(column, row), vertex, opposite);
                footprint.addIf(!heights.southWestIsSolid(column + 1, row), opposite, vertex + 1);
                footprint.addIf(!heights.southWestIsSolid(column, row - 1), vertex + 1, vertex);
            }
            if (heights.southWestIsSolid(column, row)) {
                footprint.addIf(!heights.northEastIsSolid(column - 1, row), vertex, vertex + columns);
                footprint.addIf(!heights.northEastIsSolid(column, row + 1), vertex + columns, opposite);
                footprint.addIf(!heights.northEastIsSolid(column, row), opposite, vertex);
            }
        }
        return footprint.assembler.assemble();
    }

    private void addIf(boolean isOnRim, int from, int to) {
        if (isOnRim) {
            assembler.addEdge(node(from), node(to));
        }
    }

    private int node(int vertex) {
        if (nodes.get(vertex) == LongIntMap.ABSENT) {
            Coordinate place = places.apply(vertex);
            nodes.put(vertex, assembler.addNode(place.x, place.y));
        }
        return nodes.get(vertex);
    }
}
