package org.ridgeline.engine.geodesic.marching;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.Arrays;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.VertexFan;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/**
 * An obtuse apex, cut into two acute corners by a <em>splitter</em>: a vertex of the triangles beyond its base, unfolded
 * into its plane, that lies within a right angle of both its sides. It is scratch space, which can be parked until the
 * splitter is settled.
 *
 * <pre>
 *              apex
 *            /   |   \
 *   start (0, 0) + - - end (base, 0)
 *                |
 *            splitter
 * </pre>
 */
final class ObtuseCorner {
    private static final int MAX_UNFOLDED = 16;
    private static final int PARKED_INTS = 4;
    private static final int PARKED_DOUBLES = 5;

    int start;
    int end;
    int apex;

    /** {@code NONE} if the rim comes first. */
    int splitter;

    private final WalkableMesh mesh;
    private final FlatTriangle face;
    private double base;
    private double apexX;
    private double apexY;
    private double splitterX;
    private double splitterY;

    /** Per splitter, a linked list of parked corners. The unused places form a list too. */
    private final PagedInts firstParked;

    private int[] parkedVertices = {};
    private double[] parkedShapes = {};
    private int places;
    private int unused = NONE;

    ObtuseCorner(WalkableMesh mesh, PagePool pool) {
        this.mesh = mesh;
        face = new FlatTriangle(mesh);
        firstParked = new PagedInts(pool, NONE);
    }

    /** Takes a triangle of a vertex's fan, whose apex ends its left or its right spoke. */
    void split(int vertex, VertexFan fan, int triangle, boolean apexIsLeft) {
        int baseSpoke = apexIsLeft ? triangle : triangle + 1;
        int apexSpoke = apexIsLeft ? triangle + 1 : triangle;
        start = vertex;
        end = fan.neighbour(baseSpoke);
        apex = fan.neighbour(apexSpoke);
        base = fan.length(baseSpoke);
        apexX = fan.overlap(triangle) / base;
        apexY = fan.height(apexSpoke, apexX);
        // Mostly the next triangle of the fan has the splitter, and nothing need be read.
        int beyond = fan.beside(triangle, apexIsLeft ? -1 : 1);
        if (beyond != NONE) {
            int spoke = apexIsLeft ? beyond : beyond + 1;
            splitter = fan.neighbour(spoke);
            splitterX = fan.overlap(beyond) / base;
            splitterY = -fan.height(spoke, splitterX);
            if (isNear(0) && isNear(base)) {
                return;
            }
        }
        unfold(apexIsLeft ? fan.halfEdge(triangle) : previous(fan.halfEdge(triangle)));
    }

    /** The first wave through any two of the other three vertices. An unknown distance is infinite. */
    double arrival(double atStart, double atEnd, double atSplitter) {
        double direct = PlaneWave.arrival(atStart, atEnd, base, apexX, apexY);
        double left = PlaneWave.arrival(atStart, atSplitter, splitterX, splitterY, apexX, apexY);
        double right = PlaneWave.arrival(
                atSplitter, atEnd, base - splitterX, -splitterY, apexX - splitterX, apexY - splitterY);
        return Math.min(direct, Math.min(left, right));
    }

    void park() {
        if (unused == NONE) {
            addPlace();
        }
        int place = unused;
        int at = PARKED_INTS * place;
        unused = parkedVertices[at];
        parkedVertices[at] = firstParked.get(splitter);
        parkedVertices[at + 1] = start;
        parkedVertices[at + 2] = end;
        parkedVertices[at + 3] = apex;
        at = PARKED_DOUBLES * place;
        parkedShapes[at] = base;
        parkedShapes[at + 1] = apexX;
        parkedShapes[at + 2] = apexY;
        parkedShapes[at + 3] = splitterX;
        parkedShapes[at + 4] = splitterY;
        firstParked.set(splitter, place);
    }

    /** Becomes one of the corners that wait for a splitter, if any is left. */
    boolean resume(int vertex) {
        int place = firstParked.get(vertex);
        if (place == NONE) {
            return false;
        }
        int at = PARKED_INTS * place;
        firstParked.set(vertex, parkedVertices[at]);
        parkedVertices[at] = unused;
        unused = place;
        splitter = vertex;
        start = parkedVertices[at + 1];
        end = parkedVertices[at + 2];
        apex = parkedVertices[at + 3];
        at = PARKED_DOUBLES * place;
        base = parkedShapes[at];
        apexX = parkedShapes[at + 1];
        apexY = parkedShapes[at + 2];
        splitterX = parkedShapes[at + 3];
        splitterY = parkedShapes[at + 4];
        return true;
    }

    /** Lays the corner on its base's half-edge, and unfolds triangles beyond that until one has the splitter. */
    private void unfold(int halfEdge) {
        face.lay(halfEdge);
        start = face.start;
        end = face.end;
        apexX = face.apexX;
        apexY = face.apexY;
        double leftX = 0;
        double leftY = 0;
        double rightX = base;
        double rightY = 0;
        int gate = mesh.twin(halfEdge);
        for (int step = 0; step < MAX_UNFOLDED && gate != NONE; step++) {
            face.lay(gate);
            double cos = (leftX - rightX) / face.base;
            double sin = (leftY - rightY) / face.base;
            splitterX = rightX + face.apexX * cos - face.apexY * sin;
            splitterY = rightY + face.apexX * sin + face.apexY * cos;
            if (!isNear(base)) {
                leftX = splitterX;
                leftY = splitterY;
                gate = mesh.twin(previous(gate));
            } else if (!isNear(0)) {
                rightX = splitterX;
                rightY = splitterY;
                gate = mesh.twin(next(gate));
            } else {
                splitter = face.apex;
                return;
            }
        }
        splitter = NONE;
    }

    /** Whether the apex sees the splitter within a right angle of a point of the base. */
    private boolean isNear(double x) {
        return (splitterX - apexX) * (x - apexX) + (apexY - splitterY) * apexY >= 0;
    }

    private void addPlace() {
        if (PARKED_INTS * places == parkedVertices.length) {
            parkedVertices = Arrays.copyOf(parkedVertices, PARKED_INTS * (2 * places + 16));
            parkedShapes = Arrays.copyOf(parkedShapes, PARKED_DOUBLES * (2 * places + 16));
        }
        parkedVertices[PARKED_INTS * places] = NONE;
        unused = places++;
    }
}
