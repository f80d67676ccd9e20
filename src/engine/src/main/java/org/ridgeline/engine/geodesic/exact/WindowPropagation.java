package org.ridgeline.engine.geodesic.exact;

import static org.ridgeline.engine.geodesic.exact.WindowList.DEPTH;
import static org.ridgeline.engine.geodesic.exact.WindowList.FROM;
import static org.ridgeline.engine.geodesic.exact.WindowList.OFFSET;
import static org.ridgeline.engine.geodesic.exact.WindowList.ORIGIN;
import static org.ridgeline.engine.geodesic.exact.WindowList.STRIDE;
import static org.ridgeline.engine.geodesic.exact.WindowList.TO;
import static org.ridgeline.engine.geodesic.exact.WindowList.X;
import static org.ridgeline.engine.geodesic.mesh.FlatTriangle.length;
import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Exact geodesics: the windows of Mitchell, Mount and Papadimitriou (as in Verma, 2008, section 3.3), propagated a
 * triangle at a time as in VTP (Qin, Han, Yu, Yu and Zhang, 2016).
 *
 * <p>The heap holds vertices, not windows. Sweeping a vertex opens its triangles; windows cross open triangles at
 * once, a whole list together, and wait at the others. Before a list crosses, it is cut down to its nearest windows,
 * and those that a path through an end of the edge beats are dropped. A saddle or rim vertex starts new windows in its
 * onward sector, and starts them again if it is later reached by a shorter path.
 *
 * <p>Every distance is the length of some path, and no window with a shortest path under the bound is dropped. So the
 * search is right in any order, and A* needs only other keys. It takes about O(n^1.5) time on terrain, and keeps
 * windows only on the front.
 */
public final class WindowPropagation extends Front {
    private final FlatTriangle face = new FlatTriangle(mesh);
    private final OnwardSector sector = new OnwardSector(mesh);
    private final Arrivals arrivals = new Arrivals(pool);
    private final Arrivals targetArrivals = new Arrivals(pool);
    private final WaitingWindows waiting = new WaitingWindows(pool);
    private final PagedInts swept = new PagedInts(pool, 0);

    /** The half-edges with windows that may cross, first in first out. */
    private final IntList ready = new IntList();

    private final WindowList crossing = new WindowList();
    private final WindowList toLeft = new WindowList();
    private final WindowList toRight = new WindowList();

    /** The source of the window or vertex from which paths are being sent on. */
    private int origin;

    /** As a sector of a {@link SectorPropagation}: what holds the distances that all have pooled. */
    private final @Nullable WindowPropagation whole;

    private final IntList improved = new IntList();

    /** The vertices of the young front from which another sector goes on, unless this one improves them. */
    private final BitSet ceded = new BitSet();

    public WindowPropagation(FrontQuery query) {
        this(query, null);
    }

    WindowPropagation(FrontQuery query, @Nullable WindowPropagation whole) {
        super(query);
        this.whole = whole;
    }

    /** Sweeps some vertices, and then keeps one of so many parts of the front. */
    void startAsSector(int young, int part, int parts) {
        seedAll();
        advance(Double.POSITIVE_INFINITY, young);
        List<Integer> front = new ArrayList<>();
        while (!heap.isEmpty()) {
            front.add(heap.pop());
        }
        front.sort(Comparator.comparingInt(this::originOf)
                .thenComparingDouble(vertex -> Math.atan2(
                        mesh.y(vertex) - sources.y(originOf(vertex)), mesh.x(vertex) - sources.x(originOf(vertex)))));
        BitSet met = new BitSet();
        for (int i = 0; i < front.size(); i++) {
            int vertex = front.get(i);
            heap.put(vertex, distances.get(vertex));
            ceded.set(vertex, (long) i * parts / front.size() != part);
            // Windows wait only on edges with an end in the heap, and go with the first of those.
            int first = mesh.firstLeaving(vertex);
            for (int h = first; h != NONE; h = mesh.turn(h, first)) {
                for (int edge : new int[] {h, previous(h)}) {
                    if (ceded.get(vertex) && !met.get(edge) && waiting.has(edge)) {
                        waiting.take(edge, crossing);
                        crossing.end = 0;
                    }
                    met.set(edge);
                }
            }
        }
    }

    /** Sweeps up to a distance, or so many vertices, and returns how many. */
    int advance(double until, int most) {
        int steps = 0;
        for (; steps < most && !heap.isEmpty() && heap.minKey() <= until; steps++) {
            expand(heap.pop(), until);
        }
        return steps;
    }

    void tellTheWhole() {
        while (whole != null && !improved.isEmpty()) {
            int vertex = improved.pop();
            if (atVertex(vertex) < whole.atVertex(vertex)) {
                whole.distances.set(vertex, atVertex(vertex));
                whole.setOrigin(vertex, originOf(vertex));
            }
        }
    }

    double nextDistance() {
        return heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.minKey();
    }

    int frontSize() {
        return heap.size();
    }

    /** The shortest path to a vertex that any sector has found. */
    private double known(int vertex) {
        return whole == null ? atVertex(vertex) : Math.min(atVertex(vertex), whole.atVertex(vertex));
    }

    private boolean isAnothers(int vertex) {
        return whole != null
                && (ceded.get(vertex) || whole.atVertex(vertex) < atVertex(vertex) - 2 * Tolerances.WINDOW);
    }

    /** The keys bound the vertices, not the windows that wait between them, so all are swept. */
    @Override
    protected boolean goesOn() {
        return true;
    }

    @Override
    protected void seed(int source, int triangle) {
        Coordinate point = sources.point(source);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (improve(mesh.corner(h), sources.distance(source, mesh.corner(h)), source)) {
                arrivals.setDirect(mesh.corner(h));
            }
            if (!mesh.touches(h, point)) {
                face.lay(h);
                toLeft.add(
                        0,
                        face.base,
                        face.base - face.along(point.x, point.y, point.z),
                        face.away(point.x, point.y, point.z),
                        0,
                        source);
                // The corners' distances are not all set yet, and sweeping them will release these.
                if (mesh.twin(h) != NONE) {
                    waiting.put(mesh.twin(h), toLeft);
                }
                toLeft.end = 0;
            }
        }
    }

    @Override
    protected void expand(int vertex, double key) {
        if (!swept.has(vertex)) {
            swept.mark(vertex);
            mesh.streaming().retire(vertex);
            int first = mesh.firstLeaving(vertex);
            for (int h = first; h != NONE; h = mesh.turn(h, first)) {
                ready.add(h, next(h), previous(h));
            }
            drain();
            heap.remove(vertex);
        }
        if (distances.get(vertex) + ahead(vertex) <= bound && !isAnothers(vertex)) {
            shineFrom(vertex);
            drain();
        }
    }

    @Override
    protected void traceBack(int target, List<Coordinate> path) {
        new GeodesicTrace(this, arrivals, path).follow(target, targetArrivals);
    }

    /** Goes straight on from a vertex: to its neighbours, to the targets beside it, and with windows in its onward sector. */
    private void shineFrom(int vertex) {
        origin = originOf(vertex);
        double distance = distances.get(vertex);
        sector.cast(vertex, arrivals);
        for (int i = 0; i < sector.fanSize(); i++) {
            FlatTriangle spoke = sector.face(i);
            reach(spoke.start, distance + spoke.left, spoke, spoke.apexX, spoke.apexY);
            reach(spoke.end, distance + spoke.right, spoke, spoke.apexX, spoke.apexY);
            for (int target = targets.firstIn(spoke.halfEdge / 3); target != NONE; target = targets.after(target)) {
                if (offer(target, distance + targets.distance(target, vertex))) {
                    targetArrivals.set(target, spoke.halfEdge, spoke.apexX, spoke.apexY);
                }
            }
            sector.addWindows(i, distance, origin, toLeft);
            send(toLeft, mesh.twin(spoke.halfEdge), spoke.start, spoke.end);
        }
    }

    private void drain() {
        for (int i = 0; i < ready.size(); i++) {
            if (waiting.has(ready.get(i))) {
                cross(ready.get(i));
            }
        }
        ready.clear();
    }

    /** Takes a half-edge's windows across its triangle. */
    private void cross(int halfEdge) {
        face.lay(halfEdge);
        waiting.take(halfEdge, crossing);
        for (int target = targets.firstIn(halfEdge / 3); target != NONE; target = targets.after(target)) {
            lookAt(target);
        }
        double viaStart = known(face.start) + Tolerances.DETOUR;
        double viaEnd = known(face.end) + Tolerances.DETOUR + face.base;
        boolean bounded = bound < Double.POSITIVE_INFINITY;
        double[] windows = crossing.data;
        for (int w = 0; w < crossing.end; w += STRIDE) {
            double from = windows[w + FROM];
            double to = windows[w + TO];
            if (crossing.exceeds(w, to, viaStart + to)
                    || crossing.exceeds(w, from, viaEnd - from)
                    || bounded && isPastBound(w)) {
                continue;
            }
            double split = crossing.crossing(w, face.apexX, face.apexY);
            double x = windows[w + X];
            double depth = windows[w + DEPTH];
            double offset = windows[w + OFFSET];
            origin = (int) windows[w + ORIGIN];
            if (split >= from - Tolerances.SNAP && split <= to + Tolerances.SNAP) {
                reach(face.apex, offset + length(face.apexX - x, face.apexY + depth), face, x, -depth);
            }
            if (from < split) {
                turnLeft(from, to < split ? to : Double.NaN, x, depth, offset);
            }
            if (to > split) {
                turnRight(from > split ? from : Double.NaN, to, x, depth, offset);
            }
        }
        crossing.end = 0;
        send(toLeft, mesh.twin(previous(halfEdge)), face.start, face.apex);
        send(toRight, mesh.twin(next(halfEdge)), face.apex, face.end);
    }

    /** Projects an interval of the base onto the left side. An end that is NaN goes to the apex. */
    private void turnLeft(double from, double to, double x, double depth, double offset) {
        double cos = face.apexX / face.left;
        double sin = face.apexY / face.left;
        double newX = x * cos - depth * sin;
        double newDepth = x * sin + depth * cos;
        keep(
                toLeft,
                project(from * cos, from * sin, newX, newDepth),
                Double.isNaN(to) ? face.left : project(to * cos, to * sin, newX, newDepth),
                face.left,
                newX,
                newDepth,
                offset);
    }

    /** The mirror image of {@link #turnLeft}. */
    private void turnRight(double from, double to, double x, double depth, double offset) {
        double cos = (face.base - face.apexX) / face.right;
        double sin = face.apexY / face.right;
        double newX = face.right - ((face.base - x) * cos - depth * sin);
        double newDepth = (face.base - x) * sin + depth * cos;
        keep(
                toRight,
                Double.isNaN(from)
                        ? 0
                        : project(face.right - (face.base - from) * cos, (face.base - from) * sin, newX, newDepth),
                project(face.right - (face.base - to) * cos, (face.base - to) * sin, newX, newDepth),
                face.right,
                newX,
                newDepth,
                offset);
    }

    /** Where the ray from a source through a point, both at a depth under an edge, meets that edge. */
    private static double project(double x, double depth, double sourceX, double sourceDepth) {
        return x + (x - sourceX) * depth / (sourceDepth - depth);
    }

    private void keep(WindowList list, double from, double to, double edge, double x, double depth, double offset) {
        double begin = from > 0 ? from : 0;
        double finish = to < edge ? to : edge;
        if (finish - begin > Tolerances.THINNEST_WINDOW && depth > 0) {
            list.add(begin, finish, x, depth, offset, origin);
        }
    }

    /** Puts a batch on a half-edge between two vertices. It waits there only if a vertex in the heap will release it. */
    private void send(WindowList batch, int halfEdge, int one, int other) {
        if (batch.end > 0 && halfEdge != NONE) {
            if (swept.has(one)
                    || swept.has(other)
                    || swept.has(mesh.corner(previous(halfEdge)))
                    || Double.isInfinite(Math.min(distances.get(one), distances.get(other)))) {
                ready.add(halfEdge);
            }
            waiting.put(halfEdge, batch);
        }
        batch.end = 0;
    }

    private void lookAt(int target) {
        double x = face.along(targets.x(target), targets.y(target), targets.z(target));
        double y = face.away(targets.x(target), targets.y(target), targets.z(target));
        double[] windows = crossing.data;
        for (int w = 0; w < crossing.end; w += STRIDE) {
            if (Math.abs(crossing.gateTo(w, x, y) - crossing.crossing(w, x, y)) <= Tolerances.SNAP
                    && offer(target, windows[w + OFFSET] + length(x - windows[w + X], y + windows[w + DEPTH]))) {
                targetArrivals.set(target, face.halfEdge, windows[w + X], -windows[w + DEPTH]);
            }
        }
    }

    /** Whether all of a window's paths exceed the bound, even if they could then fly straight to the target. */
    private boolean isPastBound(int window) {
        if (!aimed) {
            double nearest = Math.max(
                    crossing.data[window + FROM], Math.min(crossing.data[window + TO], crossing.data[window + X]));
            return crossing.exceeds(window, nearest, bound + Tolerances.DETOUR);
        }
        double x = face.along(targets.x(0), targets.y(0), targets.z(0));
        double y = face.away(targets.x(0), targets.y(0), targets.z(0));
        double gate = crossing.gateTo(window, x, y);
        return crossing.exceeds(window, gate, bound + Tolerances.DETOUR - length(x - gate, y));
    }

    private void reach(int vertex, double distance, FlatTriangle across, double fromX, double fromY) {
        if (improve(vertex, distance, origin)) {
            arrivals.set(vertex, across.halfEdge, fromX, fromY);
        }
    }

    private boolean improve(int vertex, double distance, int source) {
        double gain = distances.get(vertex) - distance;
        if (!(gain > 0)) {
            return false;
        }
        distances.set(vertex, distance);
        setOrigin(vertex, source);
        if (whole != null) {
            improved.add(vertex);
            if (ceded.get(vertex)) {
                ceded.clear(vertex);
            }
        }
        if (gain > Tolerances.WINDOW || !swept.has(vertex)) {
            heap.put(vertex, distance + ahead(vertex));
        }
        return true;
    }
}
