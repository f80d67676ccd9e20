package org.ridgeline.engine.visibility.viewshed;

import java.util.List;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.PolygonAssembler;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.sweep.BorderSink;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * Closes the borders of four wedges into polygons, by adding the sides of shadows, which run along sight lines.
 *
 * <p>Directions are rounded to numbered rays, and wedges share the rays on their seams. Going outwards on one ray, the
 * boundary follows it wherever more pieces have arrived on it than have left. The eye makes up any difference. So the
 * rings close by counting, with no test of distance between rays. The cost is linear in the pieces, as they come from
 * front to back.
 */
final class ViewshedOutline {
    private static final long RAYS_PER_WEDGE = (long) (2 / Tolerances.DIRECTION);
    private static final int NONE = LongIntMap.ABSENT;

    private final Wedge[] wedges = new Wedge[Wedge.COUNT];
    private final LongIntMap rayNumbers;
    private final DoubleList rays;
    private final IntList farthestEnd;

    /** Per end of a piece: its depth and the next end in on its ray. A piece leaves from 2i and arrives at 2i + 1. */
    private final DoubleList depths;

    private final IntList nextEnd;

    /** Most pieces begin on the ray where another ends. */
    private ViewshedOutline(int pieces) {
        rayNumbers = new LongIntMap(pieces / 2 + pieces / 8);
        rays = new DoubleList(pieces + pieces / 8);
        farthestEnd = new IntList(pieces + pieces / 8);
        depths = new DoubleList(2 * pieces);
        nextEnd = new IntList(2 * pieces);
    }

    /** Empties the logs of all wedges, in order, so that the outline is the same whichever thread finished first. */
    static MultiPolygon polygonsOf(List<BorderLog> borders) {
        ViewshedOutline outline =
                new ViewshedOutline(borders.stream().mapToInt(BorderLog::size).sum());
        for (BorderLog border : borders) {
            border.drainInto(outline.borderOf(border.wedge));
        }
        return outline.polygons();
    }

    private BorderSink borderOf(Wedge wedge) {
        wedges[wedge.quadrant] = wedge;
        return (fromU, fromW, toU, toW, sense) -> {
            long from = ray(wedge, fromU);
            long to = ray(wedge, toU);
            if (from != to) {
                addEnd(sense == BorderSink.ENDS ? from : to, sense == BorderSink.ENDS ? fromW : toW);
                addEnd(sense == BorderSink.ENDS ? to : from, sense == BorderSink.ENDS ? toW : fromW);
            }
        };
    }

    private MultiPolygon polygons() {
        PolygonAssembler assembler = new PolygonAssembler(depths.size() * 5 / 8);
        int eye = assembler.addNode(wedges[0].eye.x(), wedges[0].eye.y());
        int[] nodes = new int[depths.size()];
        for (int number = 0; number < rays.size(); number++) {
            joinAlong((long) rays.get(number), reversed(farthestEnd.get(number)), eye, nodes, assembler);
        }
        for (int end = 0; end < nodes.length; end += 2) {
            assembler.addEdge(nodes[end], nodes[end + 1]);
        }
        return assembler.assemble();
    }

    private static long ray(Wedge wedge, double u) {
        long ray = wedge.quadrant * RAYS_PER_WEDGE + RAYS_PER_WEDGE / 2 + Math.round(u / Tolerances.DIRECTION);
        return ray % (Wedge.COUNT * RAYS_PER_WEDGE);
    }

    private void addEnd(long ray, double nearness) {
        int number = rayNumbers.get(ray);
        if (number == NONE) {
            number = rays.size();
            rayNumbers.put(ray, number);
            rays.add((double) ray);
            farthestEnd.add(NONE);
        }
        double depth = 1 / nearness;
        int before = NONE;
        int after = farthestEnd.get(number);
        while (after != NONE && depths.get(after) > depth) {
            before = after;
            after = nextEnd.get(after);
        }
        if (before == NONE) {
            farthestEnd.set(number, depths.size());
        } else {
            nextEnd.set(before, depths.size());
        }
        depths.add(depth);
        nextEnd.add(after);
    }

    /** Turns a ray's list of ends to run outwards, and returns the nearest. */
    private int reversed(int farthest) {
        int outer = NONE;
        for (int end = farthest; end != NONE; ) {
            int inner = nextEnd.get(end);
            nextEnd.set(end, outer);
            outer = end;
            end = inner;
        }
        return outer;
    }

    /** Gives the ends on a ray their nodes, and adds the edges between those. */
    private void joinAlong(long ray, int firstEnd, int eye, int[] nodes, PolygonAssembler assembler) {
        Wedge wedge = wedges[(int) (ray / RAYS_PER_WEDGE)];
        double u = (double) (ray % RAYS_PER_WEDGE) * Tolerances.DIRECTION - 1;
        double snap = Tolerances.SNAP / wedge.metresPerDepth(u);
        int outwards = 0;
        for (int end = firstEnd; end != NONE; end = nextEnd.get(end)) {
            outwards += end % 2 == 0 ? 1 : -1;
        }
        int node = eye;
        double nodeDepth = 0;
        for (int end = firstEnd; end != NONE; end = nextEnd.get(end)) {
            if (depths.get(end) - nodeDepth > snap) {
                nodeDepth = depths.get(end);
                int nearer = node;
                node = assembler.addNode(
                        wedge.eye.x() + wedge.east(nodeDepth, nodeDepth * u),
                        wedge.eye.y() + wedge.north(nodeDepth, nodeDepth * u));
                for (int copy = 0; copy < Math.abs(outwards); copy++) {
                    assembler.addEdge(outwards > 0 ? nearer : node, outwards > 0 ? node : nearer);
                }
            }
            nodes[end] = node;
            outwards -= end % 2 == 0 ? 1 : -1;
        }
    }
}
