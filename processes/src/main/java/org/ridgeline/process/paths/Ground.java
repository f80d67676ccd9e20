package org.ridgeline.process.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Skipped;
import org.ridgeline.process.features.Status;
import org.ridgeline.process.features.Unusable;
import org.ridgeline.process.space.Frame;
import org.ridgeline.process.terrain.Room;
import org.ridgeline.process.terrain.Site;
import org.ridgeline.process.terrain.Streamable;

/**
 * A terrain as it can be walked.
 *
 * @param meshes gives the mesh for one search
 * @param cutting null where nothing had to be cut in
 */
public record Ground(
        Frame frame,
        SurfacePoint.Finder finder,
        Supplier<WalkableMesh> meshes,
        @Nullable MeshCutter cutting,
        boolean isStreamed) {
    /** A streamed search may keep this many vertices for each along its front: about three blocks' depth. */
    private static final double FRONT_DEPTH = 120;

    private static final double LEAST_POOL = 1 << 22;

    static Ground inMemory(Frame frame, Surface surface, @Nullable MeshCutter cutting) {
        WalkableMesh mesh = cutting == null ? WalkableMesh.of(surface) : cutting.mesh();
        return new Ground(frame, surface, () -> mesh, cutting, false);
    }

    static Ground streamed(Frame frame, Streamable blocks, Streaming.Order order, double bytesPerVertex) {
        long pool = (long) Math.max(
                LEAST_POOL, Math.min(Room.available() * 0.7, FRONT_DEPTH * blocks.frontLength() * bytesPerVertex));
        return new Ground(
                frame,
                blocks.finder(),
                () -> blocks.meshes().apply(new Streaming(new PagePool(pool), order)),
                null,
                true);
    }

    /** Reports how a search has read its mesh. */
    public void report(Streaming search, Run run) {
        if (isStreamed) {
            run.report("blocksRead", search.blocksRead());
            run.report("peakLoadedVertices", search.peakVertices());
            run.report("peakCacheBytes", search.pool().peak());
        }
    }

    /** The part of the frame within a distance of some sites, or null for all of it. */
    public static @Nullable Envelope around(List<Site> sites, double distance, Frame frame) {
        Envelope reach = new Envelope();
        sites.stream().filter(site -> site.fault() == null).forEach(site -> reach.expandToInclude(site.metric()));
        reach.expandBy(distance);
        return Double.isFinite(distance) && reach.intersects(frame.metricBounds()) ? reach : null;
    }

    /** The ends of a layer, usable or not. Warns of those that are not, under a noun such as "Source". */
    public List<End> place(Layer layer, List<Site> sites, String noun, Run run) {
        Skipped skipped = new Skipped(noun, "it has no paths");
        List<End> ends = new ArrayList<>();
        for (Site site : sites) {
            try {
                SurfacePoint ground = site.standOn(finder, frame, noun, run);
                if (cutting != null
                        && cutting.mesh().locate(ground.x(), ground.y(), HalfEdges.NONE) == HalfEdges.NONE) {
                    throw new Unusable(
                            "at " + frame.place(ground.x(), ground.y()) + " is inside a barrier", "InBarrier");
                }
                ends.add(new End(site, ground, Status.OK));
            } catch (Unusable cause) {
                skipped.add(site.label(), cause.getMessage());
                ends.add(new End(site, null, noun.toLowerCase(Locale.ROOT) + cause.status()));
            }
        }
        if (sites.isEmpty()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.warn(run);
        return ends;
    }
}
