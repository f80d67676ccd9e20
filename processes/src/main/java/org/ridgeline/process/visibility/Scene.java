package org.ridgeline.process.visibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;
import org.ridgeline.process.terrain.TerrainSource;

/**
 * A terrain and the observers who can stand on it.
 *
 * @param needed the part of the frame that the surface is sure to hold; null for all
 * @param sites those of the observers' layer, usable or not
 * @param refused the sites that are not, each with the {@code status} that says why
 */
public record Scene(
        TerrainSource terrain,
        @Nullable Envelope needed,
        Surface surface,
        Layer layer,
        List<Site> sites,
        List<Observer> observers,
        Map<Site, String> refused) {
    /** The share of a process's progress that setting the scene takes. */
    private static final double SHARE = 0.1;

    /** Reads as much of the terrain as the observers' ranges reach. Warns of unusable observers; fails if all are. */
    public static Scene of(TerrainSource terrain, Layer layer, SightInputs sight, TargetInputs target, Run run) {
        return of(terrain, layer, sight, target, new Envelope(), run);
    }

    /** The same, reading also a part of the frame that the process needs. */
    public static Scene of(
            TerrainSource terrain, Layer layer, SightInputs sight, TargetInputs target, Envelope alsoNeeded, Run run) {
        ObserverSettings.Source settings = ObserverSettings.source(sight, target, layer, run);
        List<Site> sites = Site.read(layer, terrain.frame(), sight.spacing(), run);
        Envelope reach = new Envelope(alsoNeeded);
        sites.forEach(site -> reach.expandToInclude(reachOf(site, settings, terrain.frame())));
        Envelope needed = Double.isFinite(reach.getArea()) ? reach : null;
        double drop = sight.drop(terrain.frame(), run);
        Surface surface = run.step(
                "terrain", SHARE, progress -> terrain.surface(needed, Viewpoint.longestStraightEdge(drop), progress));
        Scene scene = new Scene(terrain, needed, surface, layer, sites, new ArrayList<>(), new HashMap<>());
        SkippedFeatures skipped = new SkippedFeatures("Observer");
        for (Site site : sites) {
            try {
                ObserverSettings own = settings.of(site.row());
                SurfacePoint ground = site.standOn(surface, terrain.frame(), "Observer", run);
                double north = terrain.frame()
                        .north(ground.x(), ground.y(), sight.north().equals("grid"));
                scene.observers.add(new Observer(site, own.over(ground, north, drop), north, own.targetHeight()));
            } catch (UnusableFeatureException cause) {
                skipped.add(site.label(), cause.getMessage());
                scene.refused.put(site, "observer" + cause.status());
            }
        }
        if (scene.observers.isEmpty() && !run.isShare()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.warn(run);
        run.report("triangles", surface.triangleCount());
        run.report("observers", scene.observers.size());
        run.report("observersLeftOut", skipped.count());
        return scene;
    }

    /** The part of the frame that each site of a layer may see. */
    public static Function<Site, Envelope> reaches(Layer layer, SightInputs sight, Frame frame, Run run) {
        ObserverSettings.Source settings = ObserverSettings.source(sight, TargetInputs.GROUND, layer, run);
        return site -> reachOf(site, settings, frame);
    }

    /** Nothing for a site that will be refused, and so reported, later. */
    private static Envelope reachOf(Site site, ObserverSettings.Source settings, Frame frame) {
        try {
            Envelope reach = site.fault() == null ? new Envelope(site.metric()) : new Envelope();
            reach.expandBy(settings.of(site.row()).range());
            return reach.intersects(frame.metricBounds()) ? reach : new Envelope();
        } catch (UnusableFeatureException later) {
            return new Envelope();
        }
    }

    /** The result fields that name an observer. */
    public SiteColumns columns() {
        return new SiteColumns(layer, observers.stream().map(Observer::site).toList());
    }

    public Frame frame() {
        return terrain.frame();
    }

    /**
     * Computes each observer's rows in parallel, and makes them a result. The table gets the fields that name the
     * observer and then those that {@code fields} adds; each row holds the geometry and the latter.
     */
    public SimpleFeatureCollection tabulate(
            String step,
            ResultTable table,
            UnaryOperator<ResultTable> fields,
            Run run,
            BiFunction<Observer, Progress, List<@Nullable Object[]>> rowsOf) {
        SiteColumns names = columns();
        List<List<@Nullable Object[]>> rows = run.step(
                step,
                1,
                progress -> Parallel.map(
                        observers,
                        progress,
                        (observer, own) -> rowsOf.apply(observer, own).stream()
                                .map(row -> names.insert(observer.site(), 1, row))
                                .toList()));
        return fields.apply(names.declare(table, "observer"))
                .of(rows.stream().flatMap(List::stream).toList());
    }
}
