package org.ridgeline.process.geodesic;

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
import org.ridgeline.process.definition.HeapBudget;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.Status;
import org.ridgeline.process.terrain.StreamedTerrain;

/**
 * A terrain as it can be walked.
 *
 * @param meshes gives the mesh for one search
 * @param cutting null where nothing had to be cut in
 */
public record WalkableGround(
        Frame frame,
        SurfacePoint.Finder finder,
        Supplier<WalkableMesh> meshes,
        @Nullable MeshCutter cutting,
        boolean isStreamed) {
    /** A streamed search may keep this many vertices for each along its front: about three blocks' depth. */
    private static final double FRONT_DEPTH = 120;

    private static final double LEAST_POOL = 1 << 22;

    static WalkableGround inMemory(Frame frame, Surface surface, @Nullable MeshCutter cutting) {
        WalkableMesh mesh = cutting == null ? WalkableMesh.of(surface) : cutting.mesh();
        return new WalkableGround(frame, surface, () -> mesh, cutting, false);
    }

    static WalkableGround streamed(Frame frame, StreamedTerrain blocks, Streaming.Order order, double bytesPerVertex) {
        long pool = (long) Math.max(
                LEAST_POOL,
                Math.min(HeapBudget.available() * 0.7, FRONT_DEPTH * blocks.frontLength() * bytesPerVertex));
        return new WalkableGround(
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
    public List<PathEnd> place(Layer layer, List<Site> sites, String noun, Run run) {
        SkippedFeatures skipped = new SkippedFeatures(noun, "it has no paths");
        List<PathEnd> ends = new ArrayList<>();
        for (Site site : sites) {
            try {
                SurfacePoint ground = site.standOn(finder, frame, noun, run);
                if (cutting != null
                        && cutting.mesh().locate(ground.x(), ground.y(), HalfEdges.NONE) == HalfEdges.NONE) {
                    throw new UnusableFeatureException(
                            "at " + frame.place(ground.x(), ground.y()) + " is inside a barrier", "InBarrier");
                }
                ends.add(new PathEnd(site, ground, Status.OK));
            } catch (UnusableFeatureException cause) {
                skipped.add(site.label(), cause.getMessage());
                ends.add(new PathEnd(site, null, noun.toLowerCase(Locale.ROOT) + cause.status()));
            }
        }
        if (sites.isEmpty()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.warn(run);
        return ends;
    }
}
