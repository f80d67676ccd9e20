package org.ridgeline.process.visibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;
import org.ridgeline.process.terrain.Surroundings;
import org.ridgeline.process.terrain.TerrainSource;

/**
 * A landscape and the observers who can stand in it.
 *
 * @param needed the part of the frame that the surface is sure to hold; null for all
 * @param sites those of the observers' layer, usable or not
 * @param refused the sites that are not, each with the {@code status} that says why
 */
public record Scene(
        TerrainSource terrain,
        @Nullable Envelope needed,
        Landscape landscape,
        Layer layer,
        List<Site> sites,
        List<Observer> observers,
        Map<Site, String> refused) {
    /** The share of a process's progress that setting the scene takes. */
    private static final double SHARE = 0.1;

    /**
     * What a process needs beyond its observers' ranges.
     *
     * @param cells a part of the frame that is to be read
     * @param targets a part in which sight lines end
     * @param ignoreWithin the metres round each eye in which the ground does not count at all
     */
    public record Needs(Envelope cells, Envelope targets, double ignoreWithin) {
        public static Needs cells(Envelope part) {
            return new Needs(part, new Envelope(), 0);
        }

        /** The bounds of a layer of targets, or of none. */
        public static Needs targets(@Nullable Layer layer, Frame frame, Run run) {
            Envelope bounds = new Envelope();
            if (layer != null) {
                Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
                layer.forEach(row -> Stream.of(toMetres.map(row.geometry()))
                        .filter(Shapes::isFinite)
                        .forEach(shape -> bounds.expandToInclude(shape.getEnvelopeInternal())));
            }
            return new Needs(new Envelope(), bounds, 0);
        }
    }

    /** Reads as much of the terrain as the observers' ranges reach. Warns of unusable observers; fails if all are. */
    public static Scene of(TerrainSource terrain, Layer layer, SightInputs sight, TargetInputs target, Run run) {
        return of(terrain, layer, sight, target, Needs.cells(new Envelope()), run);
    }

    public static Scene of(
            TerrainSource terrain, Layer layer, SightInputs sight, TargetInputs target, Needs needs, Run run) {
        Frame frame = terrain.frame();
        ObserverSettings.Source settings = ObserverSettings.source(sight, target, layer, run);
        List<Site> sites = Site.read(layer, frame, sight.spacing(), run);
        Envelope reach = new Envelope(needs.cells);
        sites.forEach(site -> reach.expandToInclude(reachOf(site, settings, frame)));
        Envelope needed = Double.isFinite(reach.getArea()) ? reach : null;
        double drop = sight.drop(frame, run);
        Landscape landscape = run.step(
                "terrain",
                SHARE,
                progress -> sight.surroundings()
                        .open(
                                terrain.surface(needed, Viewpoint.longestStraightEdge(drop), progress),
                                frame,
                                sightLines(sites, settings, needs, drop, frame),
                                run));

        Scene scene = new Scene(terrain, needed, landscape, layer, sites, new ArrayList<>(), new HashMap<>());
        SkippedFeatures skipped = new SkippedFeatures("Observer");
        for (Site site : sites) {
            try {
                ObserverSettings own = settings.of(site.row());
                SurfacePoint ground = scene.footOf(site, own, run);
                double north = frame.north(ground.x(), ground.y(), sight.north().equals("grid"));
                double cover = landscape.blockers().leastCoverAround(ground.x(), ground.y());
                scene.observers.add(new Observer(
                        site,
                        own.over(ground, cover, north, drop, needs.ignoreWithin),
                        north,
                        own.targetHeight(),
                        !own.isAbsolute()));
            } catch (UnusableFeatureException cause) {
                skipped.add(site.label(), cause.getMessage());
                scene.refused.put(site, "observer" + cause.status());
            }
        }
        if (scene.observers.isEmpty() && !layer.isPart()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.warn(run);
        sight.surroundings().warnOfUnknownGround(landscape, frame, scene.withinRanges(), run);
        run.report("triangles", scene.surface().triangleCount());
        run.report("observers", scene.observers.size());
        run.report("observersLeftOut", skipped.count());
        return scene;
    }

    /** The part of the frame that each site of a layer may see. */
    public static Function<Site, Envelope> reaches(Layer layer, SightInputs sight, Frame frame, Run run) {
        ObserverSettings.Source settings = ObserverSettings.source(sight, TargetInputs.GROUND, layer, run);
        return site -> reachOf(site, settings, frame);
    }

    /** The finest ground. */
    public Surface surface() {
        return landscape.surface();
    }

    /** Nothing for a site that will be refused, and so reported, later. */
    private static Envelope reachOf(Site site, ObserverSettings.Source settings, Frame frame) {
        Envelope reach = new Envelope(site.metric());
        return settingsOf(site, settings, frame)
                .map(own -> {
                    reach.expandBy(own.range());
                    return reach;
                })
                .filter(frame.metricBounds()::intersects)
                .orElseGet(Envelope::new);
    }

    private static SurroundInputs.Reach sightLines(
            List<Site> sites, ObserverSettings.Source settings, Needs needs, double drop, Frame frame) {
        Envelope eyes = new Envelope();
        double range = 0;
        double height = 0;
        double lift = 0;
        for (Site site : sites) {
            ObserverSettings own = settingsOf(site, settings, frame).orElse(null);
            if (own != null) {
                eyes.expandToInclude(site.metric());
                range = Math.max(range, own.range());
                height = Math.max(height, own.isAbsolute() ? own.absoluteHeight() : own.height());
                lift = Math.max(lift, own.targetHeight());
            }
        }
        return new SurroundInputs.Reach(eyes, needs.targets, range, height, lift, drop);
    }

    private static Optional<ObserverSettings> settingsOf(Site site, ObserverSettings.Source settings, Frame frame) {
        try {
            return isNear(site, frame) ? Optional.of(settings.of(site.row())) : Optional.empty();
        } catch (UnusableFeatureException later) {
            return Optional.empty();
        }
    }

    /** A point that is farther from the terrain is most likely in another CRS than it says. */
    private static boolean isNear(Site site, Frame frame) {
        return site.fault() == null
                && frame.metricBounds().distance(new Envelope(site.metric())) < Surroundings.FARTHEST;
    }

    /** An eye with an absolute height needs no ground under it. */
    private SurfacePoint footOf(Site site, ObserverSettings own, Run run) throws UnusableFeatureException {
        Coordinate at = site.metric();
        if (own.isAbsolute()
                && isNear(site, frame())
                && Double.isNaN(landscape.pointAt(at.x, at.y).z())
                && !(surface() instanceof Tin tin && tin.locate(at.x, at.y) == HalfEdges.NONE)) {
            run.warn("Observer " + site.label() + " has no ground under it, and looks from its absolute height.");
            return new SurfacePoint(SurfacePoint.Kind.VOID, at.x, at.y, Double.NEGATIVE_INFINITY);
        }
        return site.standOn(landscape, frame(), "Observer", run);
    }

    /** The part of the frame that the observers with a range reach. */
    private Envelope withinRanges() {
        Envelope reached = new Envelope();
        observers.stream()
                .map(Observer::viewpoint)
                .filter(eye -> Double.isFinite(eye.range()))
                .forEach(eye -> {
                    reached.expandToInclude(eye.x() - eye.range(), eye.y() - eye.range());
                    reached.expandToInclude(eye.x() + eye.range(), eye.y() + eye.range());
                });
        return reached;
    }

    /** For a process that looks as far as can be seen: refuses an observer who sees more sea than is laid out. */
    public Scene withAllSeaInSight(SightInputs sight) {
        observers.forEach(observer -> sight.surroundings()
                .checkSeaInSight("Observer " + observer.site().label(), observer.viewpoint(), observer.targetHeight()));
        return this;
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
