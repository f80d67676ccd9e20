package org.ridgeline.process.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.geodesic.Cutting;
import org.ridgeline.engine.geodesic.Mesh;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.Footing;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Skipped;
import org.ridgeline.process.features.Unusable;
import org.ridgeline.process.space.Frame;
import org.ridgeline.process.space.Mapping;
import org.ridgeline.process.terrain.Site;

/**
 * A terrain as it can be walked.
 *
 * @param cutting null where nothing had to be cut in
 */
public record Ground(
        Frame frame, Surface surface, Mesh mesh, @Nullable Cutting cutting) {
    public static final String BARRIERS = "Polygons that cannot be entered, and lines that cannot be crossed.";

    /** The zones are polygons in the frame, whose outlines are to be edges. */
    public static Ground of(
            Frame frame, Surface surface, @Nullable SimpleFeatureCollection barriers, List<Geometry> zones, Run run) {
        List<Geometry> closed =
                barriers == null ? List.of() : readBarriers(new Layer("barriers", barriers), frame, run);
        run.report("triangles", surface.triangleCount());
        if (closed.isEmpty() && zones.isEmpty()) {
            return new Ground(frame, surface, Mesh.of(surface), null);
        }
        Cutting cutting = run.step("cut", 0.2, progress -> new Cutting(surface, closed, zones, progress));
        return new Ground(frame, surface, cutting.mesh(), cutting);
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
                Footing footing = site.standOn(surface, frame, noun, run);
                if (mesh.locate(footing.x(), footing.y(), HalfEdges.NONE) == HalfEdges.NONE) {
                    throw new Unusable(
                            "at " + frame.place(footing.x(), footing.y()) + " is inside a barrier", "InBarrier");
                }
                ends.add(new End(site, footing, End.OK));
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

    private static List<Geometry> readBarriers(Layer layer, Frame frame, Run run) {
        List<Geometry> barriers = new ArrayList<>();
        Skipped skipped = new Skipped("Barrier");
        Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
        layer.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            if (shape.isEmpty() || shape.getDimension() == 0 || !Shapes.isFinite(shape)) {
                skipped.add(row.id(), "is not a line or a polygon with coordinates");
            } else {
                barriers.addAll(Shapes.parts(shape, LineString.class));
                barriers.addAll(Areas.repaired(shape, layer, row, run));
            }
        });
        skipped.warn(run);
        if (barriers.stream().noneMatch(barrier -> barrier.getEnvelopeInternal().intersects(frame.metricBounds()))) {
            run.warn("Nothing of `barriers` lies on the terrain.");
        }
        return barriers;
    }
}
