package org.ridgeline.engine.visibility.sweep;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Viewpoint;

/**
 * Goes through a TIN's triangles from front to back, in time linear in those within range.
 *
 * <p>A front spreads from the triangles under the eye, through void ones too. A triangle is taken once the front has
 * reached all its near edges, and the sweep stops when the whole front is out of range.
 */
public final class TinSweep {
    private static final int TRIANGLES_PER_REPORT = 1 << 14;

    private final Tin tin;
    private final Triangles mesh;
    private final Viewpoint eye;
    private final int[] underEye;

    /** Per edge, at the lesser of its half-edges. */
    private final int[] slots;

    /** Whether the front has reached one of a triangle's two near edges. */
    private final boolean[] waiting;

    /** The half-edges by which the front has entered triangles, in order. */
    private final IntList entries = new IntList();

    private final ProjectedVertex[] corners = {new ProjectedVertex(), new ProjectedVertex(), new ProjectedVertex()};
    private final ProjectedEdge edge = new ProjectedEdge();
    private final int[] facings = new int[3];
    private int frontInRange;

    public TinSweep(Tin tin, Viewpoint eye) {
        this.tin = tin;
        this.eye = eye;
        mesh = tin.cover();
        slots = new int[mesh.corners().length];
        waiting = new boolean[mesh.count()];
        underEye = findUnderEye();
    }

    /** Takes the solid triangles, with their corners projected. */
    @FunctionalInterface
    public interface Visitor {
        void take(int triangle, ProjectedVertex[] corners);
    }

    /** Feeds a tracer, and closes the edges that it leaves open. */
    public void cast(Wedge wedge, BorderTracer tracer, @Nullable SliceTracer slices, Progress progress) {
        run(
                wedge,
                (triangle, at) -> {
                    int h = 3 * triangle;
                    if (slices == null || !slices.cast(at[0], at[1], at[2], slots, slot(h), slot(h + 1), slot(h + 2))) {
                        tracer.cast(at[0], at[1], at[2], slots, slot(h), slot(h + 1), slot(h + 2));
                    }
                },
                progress);
        for (int i = 0; i < entries.size(); i++) {
            int h = entries.get(i);
            if (slots[slot(h)] != BorderTracer.EMPTY) {
                wedge.project(corners[0], mesh, mesh.corners()[h]);
                wedge.project(corners[1], mesh, mesh.corners()[next(h)]);
                tracer.close(corners[0], corners[1], slots, slot(h));
            }
        }
    }

    public void run(Wedge wedge, Visitor visitor, Progress progress) {
        entries.clear();
        frontInRange = 0;
        for (int triangle : underEye) {
            project(wedge, triangle);
            take(triangle, wedge, visitor);
        }
        for (int i = 0; i < entries.size() && frontInRange > 0; i++) {
            if (i % TRIANGLES_PER_REPORT == 0) {
                progress.reached(Math.min(1, (double) i / mesh.count()));
            }
            int triangle = entries.get(i) / 3;
            waiting[triangle] = project(wedge, triangle) == 2 && !waiting[triangle];
            if (!waiting[triangle]) {
                take(triangle, wedge, visitor);
            }
        }
        for (int i = 0; i < entries.size(); i++) {
            waiting[entries.get(i) / 3] = false;
        }
    }

    /** Sets the corners and the facings, and returns the number of near edges. */
    private int project(Wedge wedge, int triangle) {
        for (int i = 0; i < 3; i++) {
            wedge.project(corners[i], mesh, mesh.corners()[3 * triangle + i]);
        }
        int near = 0;
        for (int i = 0; i < 3; i++) {
            facings[i] = edge.aim(corners[i], corners[next(i)]);
            near += facings[i] == ProjectedEdge.NEAR ? 1 : 0;
        }
        return near;
    }

    private void take(int triangle, Wedge wedge, Visitor visitor) {
        int h = 3 * triangle;
        if (tin.isSolid(triangle)) {
            visitor.take(triangle, corners);
        }
        for (int i = 0; i < 3; i++) {
            if (facings[i] == ProjectedEdge.FAR && tin.twin(h + i) != NONE) {
                entries.add(tin.twin(h + i));
                frontInRange += isInRange(wedge, corners[i], corners[next(i)]) ? 1 : 0;
            } else if (facings[i] == ProjectedEdge.NEAR) {
                frontInRange -= isInRange(wedge, corners[next(i)], corners[i]) ? 1 : 0;
            }
        }
    }

    private boolean isInRange(Wedge wedge, ProjectedVertex from, ProjectedVertex to) {
        if (eye.range() == Double.POSITIVE_INFINITY) {
            return true;
        }
        double depth = to.depth - from.depth;
        double side = to.side - from.side;
        double nearest = -(from.depth * depth + from.side * side) / (depth * depth + side * side);
        double share = Math.max(0, Math.min(1, nearest));
        return wedge.squaredDistance(from.depth + share * depth, from.side + share * side)
                <= Math.pow(eye.range() + Tolerances.SNAP, 2);
    }

    private int slot(int h) {
        return Math.min(h, tin.twin(h));
    }

    /** The triangles that hold the eye, judged by the same rounded offsets as the facings will be. */
    private int[] findUnderEye() {
        IntList holding = new IntList();
        IntList candidates = new IntList();
        LongIntMap known = new LongIntMap(16);
        candidates.add(tin.locate(eye.x(), eye.y()));
        while (!candidates.isEmpty()) {
            int triangle = candidates.pop();
            if (known.put(triangle, 0) != LongIntMap.ABSENT) {
                continue;
            }
            boolean holds = true;
            for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
                int from = mesh.corners()[h];
                int to = mesh.corners()[next(h)];
                double cross = Predicates.cross(
                        mesh.x()[from] - eye.x(),
                        mesh.y()[from] - eye.y(),
                        mesh.x()[to] - eye.x(),
                        mesh.y()[to] - eye.y());
                holds &= cross >= 0;
                if (cross <= 0) {
                    candidates.add(tin.twin(h) / 3);
                }
            }
            if (holds) {
                holding.add(triangle);
            }
        }
        return holding.toArray();
    }
}
