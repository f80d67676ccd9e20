package org.ridgeline.engine.routing.area;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.PolygonAssembler;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgeShapes;

/**
 * Draws the polygons of service areas. Their outlines part the vertices of an {@link AreaMesh} by their labels: halfway
 * along an edge over open ground, and right beside the last reached place on a road. So a polygon holds its own roads and
 * no others, but where they cross on two levels. Those of all owners and limits share their borders exactly.
 */
public final class AreaOutlines {
    /** A larger area has a wider gap, which bounds the work. */
    private static final double MOST_VERTICES = 1e6;

    private final AreaMesh area;
    private final Triangulation mesh;
    private final int owners;
    private final int bands;
    private final boolean rings;
    private final Map<Integer, Outline> outlines = new HashMap<>();

    /** What is drawn: for each of so many owners and bands, the band's own ring or that with all lower ones. */
    public record Layout(int owners, int bands, boolean rings) {}

    private AreaOutlines(AreaMesh area, Layout layout) {
        this.area = area;
        mesh = area.mesh;
        owners = layout.owners;
        bands = layout.bands;
        rings = layout.rings;
    }

    /** The narrowest gap with which some parts can be drawn. */
    public static double leastGap(List<ReachedPart> parts, EdgeShapes shapes) {
        return parts.stream()
                        .mapToDouble(reached -> shapes.length(reached.part()))
                        .sum()
                * AreaMesh.VERTICES_PER_GAP
                / MOST_VERTICES;
    }

    /**
     * The polygons by owner, and for each by band. Those with no roads are empty.
     *
     * @param parts as {@link ReachedRoads} gives them
     * @param gap the ground between roads is spanned where they are up to so many metres apart
     */
    public static List<MultiPolygon> of(
            List<ReachedPart> parts,
            Layout layout,
            EdgeShapes shapes,
            EdgeFinder finder,
            double gap,
            Progress progress) {
        MultiPolygon empty = Shapes.FACTORY.createMultiPolygon();
        if (parts.isEmpty()) {
            return Collections.nCopies(layout.owners * layout.bands, empty);
        }
        AreaOutlines drawn = new AreaOutlines(
                new AreaMesh(parts, layout.owners, shapes, finder, gap, progress.step(0, 0.7)), layout);
        for (int triangle = 0; triangle < drawn.mesh.triangleCount(); triangle++) {
            drawn.addBorders(triangle);
        }
        return Parallel.map(layout.owners * layout.bands, progress.step(0.7, 1), (number, own) -> {
            Outline outline = drawn.outlines.get(number);
            return outline == null ? empty : Shapes.valid(outline.assembler.assemble());
        });
    }

    /** A border runs in from each edge between two labels: to the other such edge, or to the middle of three. */
    private void addBorders(int triangle) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int left = area.label(mesh.corner(h));
            int right = area.label(mesh.destination(h));
            int third = area.label(mesh.corner(HalfEdges.previous(h)));
            if (left == right) {
                continue;
            }
            if (third == left || third == right) {
                addBorder(onEdge(h), onEdge(third == left ? HalfEdges.next(h) : HalfEdges.previous(h)), left, right);
            } else {
                addBorder(onEdge(h), -1 - triangle, left, right);
                addBorder(-1 - triangle, onEdge(h), right, left);
            }
        }
    }

    /** Adds a border to the outlines that have the label on its left inside, and the one on its right outside. */
    private void addBorder(int from, int to, int left, int right) {
        if (left == AreaMesh.OUTSIDE) {
            return;
        }
        int owner = left % owners;
        boolean isSameOwner = right != AreaMesh.OUTSIDE && right % owners == owner;
        int end = rings ? left / owners + 1 : isSameOwner ? right / owners : bands;
        for (int band = left / owners; band < end; band++) {
            Outline outline = outlines.computeIfAbsent(owner * bands + band, number -> new Outline());
            outline.assembler.addEdge(outline.node(from), outline.node(to));
        }
    }

    /** A border's corner is numbered by one half of its edge, or downwards from -1 by the triangle that it is in. */
    private int onEdge(int h) {
        return Math.min(h, mesh.twin(h));
    }

    private Coordinate place(int corner) {
        if (corner < 0) {
            int h = 3 * (-1 - corner);
            return Shapes.between(Shapes.between(place(h), place(h + 1), 0.5), place(h + 2), 1.0 / 3);
        }
        boolean rises = area.label(mesh.corner(corner)) < area.label(mesh.destination(corner));
        Coordinate lower = area.place(rises ? mesh.corner(corner) : mesh.destination(corner));
        Coordinate higher = area.place(rises ? mesh.destination(corner) : mesh.corner(corner));
        return Shapes.between(
                lower,
                higher,
                area.isRoad(corner) ? Math.min(0.5, Tolerances.BEYOND_REACH / lower.distance(higher)) : 0.5);
    }

    private final class Outline {
        final PolygonAssembler assembler = PolygonAssembler.keepingAllNodes();
        private final LongIntMap nodes = new LongIntMap(64);

        int node(int corner) {
            if (nodes.get(corner) == LongIntMap.ABSENT) {
                Coordinate at = place(corner);
                nodes.put(corner, assembler.addNode(at.x, at.y));
            }
            return nodes.get(corner);
        }
    }
}
