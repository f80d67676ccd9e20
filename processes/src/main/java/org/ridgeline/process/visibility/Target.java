package org.ridgeline.process.visibility;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.Status;

/**
 * A point to look at.
 *
 * @param ground null unless the status is {@code ok}
 */
public record Target(Site site, @Nullable SurfacePoint ground, double height, String status) {
    /** All of a layer's targets, usable or not. Warns of those that are not, and fails if none is. */
    public static List<Target> read(Layer layer, Scene scene, TargetInputs inputs, double spacing, Run run) {
        FieldSetting height = new FieldSetting(inputs.targetHeight(), inputs.targetHeightField(), layer, run);
        SkippedFeatures skipped = new SkippedFeatures("Target", "its pairs have no answer");
        List<Target> targets = new ArrayList<>();
        for (Site site : Site.read(layer, scene.frame(), spacing, run)) {
            try {
                Envelope needed = scene.needed();
                boolean unread = needed != null
                        && site.fault() == null
                        && !needed.contains(site.metric())
                        && scene.frame().metricBounds().contains(site.metric());
                double lift = height.of(site.row(), 0, Double.POSITIVE_INFINITY);
                targets.add(
                        unread
                                ? new Target(site, null, lift, Status.OUT_OF_RANGE)
                                : new Target(
                                        site,
                                        site.standOn(scene.landscape(), scene.frame(), "Target", run),
                                        lift,
                                        Status.OK));
            } catch (UnusableFeatureException cause) {
                skipped.add(site.label(), cause.getMessage());
                targets.add(new Target(site, null, 0, "target" + cause.status()));
            }
        }
        if (skipped.count() == targets.size() && !layer.isPart()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.warn(run);
        run.report("targets", targets.size() - skipped.count());
        return targets;
    }

    /** Whether it is a sound point over the terrain, and out of range. The ground there may not have been read, so a void counts too. */
    boolean isBeyond(Observer observer, Frame frame) {
        Viewpoint eye = observer.viewpoint();
        Coordinate place = ground == null ? site.metric() : new Coordinate(ground.x(), ground.y());
        return (ground != null
                        || !status.equals("targetInvalid")
                                && frame.metricBounds().contains(place))
                && Math.hypot(place.x - eye.x(), place.y - eye.y()) > eye.range() + Tolerances.SNAP;
    }
}
