package org.ridgeline.engine.visibility.sweep;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.List;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;

/** Passes a {@link Beam} over a landscape, from the coarsest ground to the finest, in time linear in their triangles. */
public final class BeamSweep {
    private static final int TRIANGLES_PER_REPORT = 1 << 14;

    private BeamSweep() {}

    /** Reports the border of the shade on the finest ground. The envelope is of what stands before all of them. */
    public static void run(Landscape landscape, Beam beam, UpperEnvelope first, BorderSink shade, Progress progress) {
        List<Ground> grounds = landscape.grounds();
        UpperEnvelope before = first;
        for (int level = grounds.size() - 1; level >= 0; level--) {
            Ground ground = grounds.get(level);
            ShadeTracer tracer = new ShadeTracer(ground, beam, before, level == 0 ? shade : BorderSink.NOWHERE);
            Progress step = progress.step(1 - (level + 1.0) / grounds.size(), 1 - (double) level / grounds.size());
            if (ground.surface instanceof Tin tin) {
                sweep(tin, !ground.isBare(), beam, tracer, step);
            } else {
                new GridBeamSweep(ground, beam, tracer).run(step);
            }
            before = tracer.beforeHole;
        }
    }

    /** A triangle, even a void one, is taken once all those in front of it have been. */
    private static void sweep(Tin tin, boolean hasBlockers, Beam beam, ShadeTracer tracer, Progress progress) {
        Triangles mesh = tin.cover();
        ProjectedVertex[] at = {new ProjectedVertex(), new ProjectedVertex(), new ProjectedVertex()};
        byte[] inFront = new byte[mesh.count()];
        IntList ready = new IntList();
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            project(tin, triangle, beam, at);
            for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
                if (tin.twin(h) != NONE && at[h % 3].u > at[next(h) % 3].u) {
                    inFront[triangle]++;
                }
            }
            if (inFront[triangle] == 0) {
                ready.add(triangle);
            }
        }
        int[] slots = new int[mesh.corners().length];
        for (int done = 0; !ready.isEmpty(); done++) {
            if (done % TRIANGLES_PER_REPORT == 0) {
                progress.reached((double) done / mesh.count());
            }
            int triangle = ready.pop();
            int first = 3 * triangle;
            project(tin, triangle, beam, at);
            if (tin.isSolid(triangle)) {
                tracer.cast(
                        at[0],
                        at[1],
                        at[2],
                        slots,
                        slot(tin, first),
                        slot(tin, first + 1),
                        slot(tin, first + 2),
                        hasBlockers);
            }
            for (int h = first; h < first + 3; h++) {
                if (!tin.isSolid(triangle)) {
                    tracer.close(at[h % 3], at[next(h) % 3], slots, slot(tin, h));
                }
                if (tin.twin(h) != NONE && at[h % 3].u < at[next(h) % 3].u && --inFront[tin.twin(h) / 3] == 0) {
                    ready.add(tin.twin(h) / 3);
                }
            }
        }
    }

    private static void project(Tin tin, int triangle, Beam beam, ProjectedVertex[] corners) {
        Triangles mesh = tin.cover();
        for (int i = 0; i < 3; i++) {
            int vertex = mesh.corners()[3 * triangle + i];
            beam.place(corners[i], mesh.x()[vertex], mesh.y()[vertex], mesh.z()[vertex]);
        }
    }

    private static int slot(Tin tin, int h) {
        return Math.max(h, tin.twin(h));
    }
}
