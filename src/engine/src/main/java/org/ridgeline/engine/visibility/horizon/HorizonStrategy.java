package org.ridgeline.engine.visibility.horizon;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.partition.PartitionGoal;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Wedge;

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
    /** Partitions the terrain once. Threads or machines envelope their parts, and one merges those (Farrag 4.4.2). */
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
    private record Sheet(Triangles mesh, BitSet onRim) implements Serializable {
        static Sheet of(Triangles mesh) {
            int[] twins = HalfEdges.twins(mesh.corners(), mesh.vertexCount());
            BitSet onRim = new BitSet();
            IntStream.range(0, twins.length).filter(h -> twins[h] < 0).forEach(h -> onRim.set(h / 3));
            return new Sheet(mesh, onRim);
        }

        Sheet select(IntPredicate chosen) {
            int[] triangles = IntStream.range(0, mesh.count()).filter(chosen).toArray();
            BitSet rim = new BitSet();
            IntStream.range(0, triangles.length)
                    .filter(i -> onRim.get(triangles[i]))
                    .forEach(rim::set);
            return new Sheet(mesh.select(chosen), rim);
        }

        /** The upper envelope in each wedge. */
        double[][] envelopes(Viewpoint eye, Progress progress) {
            return IntStream.range(0, Wedge.COUNT)
                    .mapToObj(quadrant -> {
                        Progress step = Wedge.stepOf(progress, quadrant);
                        return project(new Wedge(eye, quadrant), step)
                                .upperEnvelope(step)
                                .toArray();
                    })
                    .toArray(double[][]::new);
        }

        ProjectedEdges project(Wedge wedge, Progress progress) {
            ProjectedEdges edges = new ProjectedEdges();
            Skyline skyline = new Skyline(wedge, edges::add);
            ProjectedVertex[] scratch = {new ProjectedVertex(), new ProjectedVertex(), new ProjectedVertex()};
            for (int i = 0; i < mesh.count(); i++) {
                if (i % TRIANGLES_PER_REPORT == 0) {
                    progress.reached(0);
                }
                skyline.add(mesh, i, scratch, onRim.get(i));
            }
            return edges;
        }
    }

    /** Does the work that all viewpoints share. */
    public Finder prepare(Surface surface, Cluster cluster, Progress progress) {
        if (this == AUTO) {
            return (viewpoint, own) -> Horizon.of(surface, viewpoint, own);
        }
        Sheet sheet = Sheet.of(surface.triangles());
        if (this == SEPARATOR) {
            return merging(surface, cluster.spread(partition(sheet, progress)));
        }
        return (viewpoint, own) -> {
            Viewpoint eye = viewpoint.standingAt(surface, viewpoint.x(), viewpoint.y());
            return Horizon.ofWedges(surface, own, (quadrant, step) -> {
                Wedge wedge = new Wedge(eye, quadrant);
                return new Horizon.Quarter(
                        wedge, envelope(sheet.project(wedge, step), step).toSearchable());
            });
        };
    }

    private static List<Sheet> partition(Sheet sheet, Progress progress) {
        Elements elements = Elements.of(sheet.mesh(), null);
        Partition partition = Partitioner.SEPARATOR.partition(
                elements, PartitionGoal.ofParts(elements, Math.min(SHARES, elements.count()), 0), progress);
        return IntStream.range(0, partition.count())
                .mapToObj(part -> sheet.select(triangle -> partition.partOf(triangle) == part))
                .toList();
    }

    private static Finder merging(Surface surface, Cluster.Pieces<Sheet> parts) {
        return (viewpoint, progress) -> {
            Viewpoint eye = viewpoint.standingAt(surface, viewpoint.x(), viewpoint.y());
            List<double[][]> partial = parts.map((part, own) -> part.envelopes(eye, own), progress);
            return Horizon.ofWedges(surface, progress.step(1, 1), (quadrant, step) -> {
                ProjectedEdges gathered = new ProjectedEdges();
                partial.forEach(envelopes -> gathered.append(ProjectedEdges.of(envelopes[quadrant])));
                return new Horizon.Quarter(
                        new Wedge(eye, quadrant), gathered.upperEnvelope(step).toSearchable());
            });
        };
    }

    private ProjectedEdges envelope(ProjectedEdges all, Progress progress) {
        if (this == SEQUENTIAL || all.size() == 0) {
            return all.upperEnvelope(progress);
        }
        ProjectedEdges joined = new ProjectedEdges();
        Parallel.map(intervals(all), progress, ProjectedEdges::upperEnvelope).forEach(joined::append);
        return joined;
    }

    /** Takes splitters from a sample of the edges, and cuts those that pass one. */
    private static List<ProjectedEdges> intervals(ProjectedEdges all) {
        double[] sample = IntStream.range(0, SHARES * SAMPLES_PER_SHARE)
                .mapToDouble(i -> all.from((int) ((long) i * all.size() / (SHARES * SAMPLES_PER_SHARE))))
                .sorted()
                .toArray();
        double[] splitters = IntStream.rangeClosed(0, SHARES)
                .mapToDouble(i -> i == 0 ? -1 : i == SHARES ? 1 : sample[i * SAMPLES_PER_SHARE])
                .distinct()
                .toArray();
        List<ProjectedEdges> intervals = Stream.generate(ProjectedEdges::new)
                .limit(splitters.length - 1L)
                .toList();
        for (int edge = 0; edge < all.size(); edge++) {
            int interval = 0;
            while (splitters[interval + 1] <= all.from(edge)) {
                interval++;
            }
            for (; splitters[interval] < all.to(edge); interval++) {
                intervals
                        .get(interval)
                        .add(
                                all,
                                edge,
                                Math.max(all.from(edge), splitters[interval]),
                                Math.min(all.to(edge), splitters[interval + 1]));
            }
        }
        return intervals;
    }
}
