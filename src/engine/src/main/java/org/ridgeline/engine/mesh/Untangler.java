package org.ridgeline.engine.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Makes every triangle of a sheet counter-clockwise, with area.
 *
 * <p>Files wind their rings either way, so neighbours are first made to agree. A reprojection, or rounding, can then
 * still have turned slivers over. Such a sliver is dropped if its longest edge is on the rim, and that edge is flipped
 * otherwise. A triangle that is turned over and no sliver is an error. The cost is linear in the triangles.
 */
public final class Untangler {
    private static final int MAX_PASSES = 200;

    private final Triangles mesh;
    private final int[] corners;
    private final int[] twins;
    private final boolean[] dropped;

    private Untangler(Triangles source) {
        corners = source.corners().clone();
        mesh = new Triangles(source.x(), source.y(), source.z(), corners);
        twins = HalfEdges.twins(corners, mesh.vertexCount());
        dropped = new boolean[mesh.count()];
    }

    /** The same surface untangled; an {@link OverlapException} if the triangles are no sheet. */
    public static Triangles untangle(Triangles triangles) {
        Untangler untangler = new Untangler(triangles);
        untangler.windAlike();
        untangler.removeSlivers();
        return untangler.mesh.select(triangle -> !untangler.dropped[triangle]);
    }

    /** The same triangles in the same order, wound alike. Slivers may still be turned over. */
    public static Triangles wind(Triangles triangles) {
        Untangler untangler = new Untangler(triangles);
        untangler.windAlike();
        return untangler.mesh;
    }

    private void windAlike() {
        boolean[] reached = new boolean[mesh.count()];
        IntList sheet = new IntList();
        for (int seed = 0; seed < reached.length; seed++) {
            if (reached[seed]) {
                continue;
            }
            reached[seed] = true;
            sheet.clear();
            sheet.add(seed);
            double area = 0;
            for (int i = 0; i < sheet.size(); i++) {
                area += doubleArea(sheet.get(i));
                windNeighbours(sheet.get(i), reached, sheet);
            }
            for (int i = 0; area < 0 && i < sheet.size(); i++) {
                reverse(sheet.get(i));
            }
        }
    }

    private void windNeighbours(int triangle, boolean[] reached, IntList sheet) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (twins[h] == NONE) {
                continue;
            }
            boolean agrees = twins[h] != HalfEdges.CROWDED && corners[twins[h]] != corners[h];
            if (twins[h] == HalfEdges.CROWDED || reached[twins[h] / 3] && !agrees) {
                throw new OverlapException("triangles overlap", mesh, corners[h]);
            }
            int neighbour = twins[h] / 3;
            if (!reached[neighbour]) {
                reached[neighbour] = true;
                sheet.add(neighbour);
                if (!agrees) {
                    reverse(neighbour);
                }
            }
        }
    }

    private void reverse(int triangle) {
        int h = 3 * triangle;
        int second = corners[h + 1];
        corners[h + 1] = corners[h + 2];
        corners[h + 2] = second;
        int firstTwin = twins[h];
        link(h, twins[h + 2]);
        link(h + 2, firstTwin);
    }

    private void removeSlivers() {
        IntList suspects = new IntList();
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            suspects.add(triangle);
        }
        for (int pass = 0; !suspects.isEmpty(); pass++) {
            int[] round = suspects.toArray();
            suspects.clear();
            for (int triangle : round) {
                if (!dropped[triangle] && !isUpright(triangle)) {
                    removeSliver(triangle, pass, suspects);
                }
            }
        }
    }

    private void removeSliver(int triangle, int pass, IntList suspects) {
        int longest = 3 * triangle;
        for (int h = longest + 1; h < 3 * triangle + 3; h++) {
            longest = squaredLength(h) > squaredLength(longest) ? h : longest;
        }
        if (pass == MAX_PASSES || -doubleArea(triangle) > Tolerances.SLIVER * squaredLength(longest)) {
            throw new OverlapException("triangles overlap", mesh, corners[previous(longest)]);
        }
        if (twins[longest] != NONE) {
            suspects.add(triangle, twins[longest] / 3);
            flip(longest);
            return;
        }
        dropped[triangle] = true;
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (twins[h] != NONE) {
                twins[twins[h]] = NONE;
            }
        }
    }

    private void flip(int h) {
        int twin = twins[h];
        corners[h] = corners[previous(twin)];
        corners[twin] = corners[previous(h)];
        int beyond = twins[previous(h)];
        link(h, twins[previous(twin)]);
        link(twin, beyond);
        link(previous(h), previous(twin));
    }

    private void link(int h, int twin) {
        twins[h] = twin;
        if (twin >= 0) {
            twins[twin] = h;
        }
    }

    private boolean isUpright(int triangle) {
        int c = corners[3 * triangle + 2];
        return mesh.side(corners[3 * triangle], corners[3 * triangle + 1], mesh.x()[c], mesh.y()[c]) > 0;
    }

    private double doubleArea(int triangle) {
        int h = 3 * triangle;
        return Predicates.cross(dx(h), dy(h), dx(h + 1), dy(h + 1));
    }

    private double squaredLength(int h) {
        return dx(h) * dx(h) + dy(h) * dy(h);
    }

    private double dx(int h) {
        return mesh.x()[corners[next(h)]] - mesh.x()[corners[h]];
    }

    private double dy(int h) {
        return mesh.y()[corners[next(h)]] - mesh.y()[corners[h]];
    }
}
