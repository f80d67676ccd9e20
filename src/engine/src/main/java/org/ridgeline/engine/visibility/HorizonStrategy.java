package org.ridgeline.engine.visibility;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Goal;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.partition.Partitioner;

/**
 * The ways to find a horizon. All give the same one. Those but {@link #AUTO} look at every edge, as Farrag's do, and store
 * a DEM's triangles. They cut the work into a fixed number of shares, so that threads do not change the result.
 */
public enum HorizonStrategy {
    /** Opens a DEM's blocks steepest first, and skips the hidden ones. On a TIN, inserts edges one by one. */
    AUTO,
    /** Atallah's divide and conquer over all edges, on one thread. */
    SEQUENTIAL,
    /** Projects on one thread, then shares out intervals of direction, whose envelopes need no merging (Farrag 4.4.1). */
    INTERVAL,
    /** Partitions the terrain once. Threads project and envelope their parts, and one merges those (Farrag 4.4.2). */
    SEPARATOR;

    private static final int SHARES = 16;
    private static final int SAMPLES_PER_SHARE = 64;
    private static final int TRIANGLES_PER_REPORT = 1 << 14;

    /** Finds horizons on one surface. Threads may share it. */
    @FunctionalInterface
    public interface Finder {
        Horizon find(Viewpoint viewpoint, Progress progress);
    }

    /** Solid triangles, and which of them have an edge on the rim. */
    private record Sheet(Triangles mesh, BitSet onRim) {
        static Sheet of(Triangles mesh) {
            int[] twins = HalfEdges.twins(mesh.corners(), mesh.vertexCount());
            BitSet onRim = new BitSet();
            IntStream.range(0, twins.length).filter(h -> twins[h] < 0).forEach(h -> onRim.set(h / 3));
            return new Sheet(mesh, onRim);
        }

        Strokes project(Wedge wedge, int[] triangles, Progress progress) {
            Strokes strokes = new Strokes();
            Skyline skyline = new Skyline(wedge, strokes::add);
            Corner[] scratch = {new Corner(), new Corner(), new Corner()};
            for (int i = 0; i < triangles.length; i++) {
                if (i % TRIANGLES_PER_REPORT == 0) {
                    progress.reached(0);
                }
                skyline.add(mesh, triangles[i], scratch, onRim.get(triangles[i]));
            }
            return strokes;
        }
    }

    /** Does the work that all viewpoints share. */
    public Finder prepare(Surface surface, Progress progress) {
        if (this == AUTO) {
            return (viewpoint, own) -> Horizon.of(surface, viewpoint, own);
        }
        Sheet sheet = Sheet.of(surface.triangles());
        List<int[]> parts = this == SEPARATOR
                ? partition(sheet.mesh(), progress)
                : List.of(IntStream.range(0, sheet.mesh().count()).toArray());
        return (viewpoint, own) -> {
            Viewpoint eye = viewpoint.standingAt(surface, viewpoint.x(), viewpoint.y());
            return Horizon.ofWedges(surface, own, (quadrant, step) -> {
                Wedge wedge = new Wedge(eye, quadrant);
                return new Horizon.Quarter(
                        wedge, envelope(sheet, parts, wedge, step).toSearchable());
            });
        };
    }

    private static List<int[]> partition(Triangles mesh, Progress progress) {
        Elements elements = Elements.of(mesh, null);
        Partition partition = Partitioner.SEPARATOR.partition(
                elements, Goal.ofParts(elements, Math.min(SHARES, mesh.count()), 0), progress);
        return IntStream.range(0, partition.count())
                .mapToObj(partition::members)
                .toList();
    }

    private Strokes envelope(Sheet sheet, List<int[]> parts, Wedge wedge, Progress progress) {
        if (this == SEPARATOR) {
            Strokes gathered = new Strokes();
            Parallel.map(
                            parts,
                            progress,
                            (part, own) -> sheet.project(wedge, part, own).upperEnvelope(own))
                    .forEach(gathered::append);
            return gathered.upperEnvelope(progress.step(1, 1));
        }
        Strokes all = sheet.project(wedge, parts.get(0), progress);
        if (this == SEQUENTIAL || all.size() == 0) {
            return all.upperEnvelope(progress);
        }
        Strokes joined = new Strokes();
        Parallel.map(intervals(all), progress, Strokes::upperEnvelope).forEach(joined::append);
        return joined;
    }

    /** Takes splitters from a sample of the strokes, and cuts those that pass one. */
    private static List<Strokes> intervals(Strokes all) {
        double[] sample = IntStream.range(0, SHARES * SAMPLES_PER_SHARE)
                .mapToDouble(i -> all.from((int) ((long) i * all.size() / (SHARES * SAMPLES_PER_SHARE))))
                .sorted()
                .toArray();
        double[] splitters = IntStream.rangeClosed(0, SHARES)
                .mapToDouble(i -> i == 0 ? -1 : i == SHARES ? 1 : sample[i * SAMPLES_PER_SHARE])
                .distinct()
                .toArray();
        List<Strokes> intervals =
                Stream.generate(Strokes::new).limit(splitters.length - 1L).toList();
        for (int stroke = 0; stroke < all.size(); stroke++) {
            int interval = 0;
            while (splitters[interval + 1] <= all.from(stroke)) {
                interval++;
            }
            for (; splitters[interval] < all.to(stroke); interval++) {
                intervals
                        .get(interval)
                        .add(
                                all,
                                stroke,
                                Math.max(all.from(stroke), splitters[interval]),
                                Math.min(all.to(stroke), splitters[interval + 1]));
            }
        }
        return intervals;
    }
}
