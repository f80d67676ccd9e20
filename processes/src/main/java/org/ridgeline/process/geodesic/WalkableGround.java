package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.Status;
import org.ridgeline.process.terrain.StreamedTerrain;
import org.ridgeline.process.workspace.HeapBudget;

/**
 * A terrain as it can be walked.
 *
 * @param meshes gives the mesh for one search
 * @param cutting null where nothing had to be cut in
 * @param travel null where only length counts
 */
public record WalkableGround(
        Frame frame,
        SurfacePoint.Finder finder,
        Supplier<WalkableMesh> meshes,
        @Nullable MeshCutter cutting,
        boolean isStreamed,
        @Nullable TravelCost travel) {
    /** A streamed search may keep this many vertices for each along its front: about three blocks' depth. */
    private static final double FRONT_DEPTH = 120;

    private static final double LEAST_POOL = 1 << 22;

    static WalkableGround streamed(Frame frame, StreamedTerrain blocks, Streaming.Order order, double bytesPerVertex) {
        long pool = (long) Math.max(
                LEAST_POOL,
                Math.min(HeapBudget.available() * 0.7, FRONT_DEPTH * blocks.frontLength() * bytesPerVertex));
        HeapBudget.reserve((double) pool);
        return new WalkableGround(
                frame,
                blocks.finder(),
                () -> blocks.meshes().apply(new Streaming(new PagePool(pool), order)),
                null,
                true,
                null);
    }

    WalkableGround withTravel(TravelCost cost) {
        return new WalkableGround(frame, finder, meshes, cutting, isStreamed, cost);
    }

    public TravelCost cost() {
        return Objects.requireNonNull(travel);
    }

    /** Reports how a search has read its mesh. */
    public void report(Streaming search, Run run) {
        if (isStreamed) {
            run.report("blocksRead", search.blocksRead());
            run.report("peakLoadedVertices", search.peakVertices());
            run.report("peakCacheBytes", search.pool().peak());
        }
    }

    /** The ends of a layer, usable or not. Warns of those that are not, under a noun such as "Source". */
    public List<PathEnd> place(Layer layer, List<Place> places, String noun, Run run) {
        SkippedFeatures skipped = new SkippedFeatures(noun, "it has no paths");
        List<PathEnd> ends = stand(places, noun, skipped, run);
        if (places.isEmpty()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.warn(run);
        return ends;
    }

    /** The same for sources that start together, of which one at least must be usable. */
    public List<PathEnd> placeTogether(Layer layer, List<Place> places, Run run) {
        SkippedFeatures skipped = new SkippedFeatures("Source");
        List<PathEnd> ends = stand(places, "Source", skipped, run);
        if (skipped.count() == places.size()) {
            throw skipped.nothingLeft(layer);
        }
        // The others take over their ground.
        skipped.assume(Assumption.FEATURES_LEFT_OUT, run);
        return ends;
    }

    private List<PathEnd> stand(List<Place> places, String noun, SkippedFeatures skipped, Run run) {
        WalkableMesh mesh = meshes.get();
        return places.stream()
                .map(place -> stand(place, mesh, noun, skipped, run))
                .toList();
    }

    private PathEnd stand(Place place, WalkableMesh mesh, String noun, SkippedFeatures skipped, Run run) {
        List<SurfacePoint> points = new ArrayList<>();
        UnusableFeatureException first = null;
        for (Site sample : place.samples()) {
            try {
                points.add(stand(sample, mesh, noun, run));
            } catch (UnusableFeatureException cause) {
                first = first == null ? cause : first;
            }
        }
        if (first != null && points.isEmpty()) {
            skipped.add(place.site().label(), first.getMessage());
            return new PathEnd(place, points, noun.toLowerCase(Locale.ROOT) + first.status());
        }
        if (first != null) {
            run.warn(noun + " " + place.site().label() + " counts only where it can be walked on. Its point "
                    + first.getMessage() + ".");
        }
        return new PathEnd(place, points, Status.OK);
    }

    private SurfacePoint stand(Site site, WalkableMesh mesh, String noun, Run run) throws UnusableFeatureException {
        SurfacePoint ground = site.standOn(finder, frame, noun, run);
        boolean isClosed = cutting != null && mesh.locate(ground.x(), ground.y(), HalfEdges.NONE) == HalfEdges.NONE;
        if (isClosed || travel != null && !travel.canStand(mesh, new Coordinate(ground.x(), ground.y(), ground.z()))) {
            String at = "at " + frame.place(ground.x(), ground.y());
            throw cutting != null && cutting.isTooSteepAt(ground.x(), ground.y())
                    ? new UnusableFeatureException(at + " is on ground steeper than `maxGroundSlope`", "TooSteep")
                    : new UnusableFeatureException(
                            at + (isClosed ? " is inside a barrier" : " is where `friction` has no value"),
                            "InBarrier");
        }
        return ground;
    }
}
