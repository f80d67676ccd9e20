package org.ridgeline.process.geodesic;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.front.SourceAreas;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Shapes;

/** Places from which a front starts together, and what each has reached first. */
public final class Sources {
    private final List<PathEnd> ends;
    private final MeshPoints points;
    private final IntList endOfPoint = new IntList();
    private final SourceAreas areas;
    private final Supplier<STRtree> byPlace = new Lazy<>(this::index);

    public Sources(List<PathEnd> ends, WalkableMesh mesh) {
        this.ends = ends;
        points = new MeshPoints(mesh);
        for (int end = 0; end < ends.size(); end++) {
            for (int added = ends.get(end).addTo(points).length; added > 0; added--) {
                endOfPoint.add(end);
            }
        }
        areas = new SourceAreas(
                mesh,
                ends.stream()
                        .map(end -> end.points().isEmpty()
                                ? Shapes.FACTORY.createPoint()
                                : end.place().shape())
                        .toList());
    }

    /** The query for every vertex, and for some targets. */
    public FrontQuery toAll(MeshPoints targets) {
        return FrontQuery.toAllVertices(points).withTargets(targets);
    }

    /** What a front from them has found, and 0 within those that are polygons. */
    public CostField field(Front front) {
        return areas.fill(front.field(), front.targets);
    }

    List<PathEnd> ends() {
        return ends;
    }

    /** Whether an end is the nearest to some ground, however little: whether it can be used, and no other covers it. */
    boolean hasOwnGround(int end) {
        if (ends.get(end).points().isEmpty()) {
            return false;
        }
        Geometry shape = ends.get(end).place().shape();
        List<?> near = byPlace.get().query(shape.getEnvelopeInternal());
        return near.stream()
                .map(Integer.class::cast)
                .noneMatch(other -> other != end
                        && RelateNG.relate(ends.get(other).place().shape(), shape, RelatePredicate.covers()));
    }

    private STRtree index() {
        STRtree tree = new STRtree();
        IntStream.range(0, ends.size())
                .filter(end -> !ends.get(end).points().isEmpty())
                .forEach(end -> tree.insert(ends.get(end).place().shape().getEnvelopeInternal(), end));
        return tree;
    }

    /** The number of the end that is nearest to each vertex. */
    IntUnaryOperator owners(Front front) {
        return vertex -> areas.holderOf(vertex) != HalfEdges.NONE
                ? areas.holderOf(vertex)
                : endOfPoint.get(front.originOf(vertex));
    }
}
