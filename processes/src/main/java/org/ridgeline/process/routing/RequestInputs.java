package org.ridgeline.process.routing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.Status;

/** The inputs of every query on a network: which one, what is different this time, and how points join it. */
@Group(Group.ROADS)
public record RequestInputs(
        @Label("Route index") @DescribeParameter(name = "index", min = 0, description = RoadInputs.INDEX) @Nullable
        String index,

        RoadInputs roads,

        @Label("Closures and changed costs")
        @DescribeParameter(
                name = "changes",
                min = 0,
                description =
                        "Features that close the roads they meet, or give them a cost, rev_cost or factor, for this request.")
        @Nullable
        SimpleFeatureCollection changes,

        @Label(value = "Greatest distance from a road", unit = "m")
        @DescribeParameter(
                name = "maxSnap",
                defaultValue = "5000",
                minValue = 0,
                description = "A point farther than this from every road, in metres, has no routes.")
        Double maxSnap,

        @Label(value = "Detour to a better connected road", unit = "m")
        @DescribeParameter(
                name = "snapSlack",
                defaultValue = "200",
                minValue = 0,
                maxValue = 10_000,
                description =
                        "Where the nearest road gives no route, a better connected one may be this many metres farther.")
        Double snapSlack) {
    public PreparedRoads open(Run run) {
        PreparedRoads whole = roads.open(index, run);
        PreparedRoads used = changes == null
                ? whole
                : run.step("changes", 0.45, progress -> RoadChanges.apply(new Layer("changes", changes), whole, run));
        run.used("method", Choices.nameOf(used.index().method()));
        return used;
    }

    /** A layer's points on the roads. Warns, under a noun such as "Source", of those that cannot be used. */
    public List<SnappedPoint> snap(Layer layer, String noun, PreparedRoads map, Run run) {
        List<Site> sites = Site.readPoints(layer, map.frame(), run);
        SkippedFeatures skipped = new SkippedFeatures(noun, "it has no routes");
        if (sites.isEmpty() && !run.isShare()) {
            throw skipped.nothingLeft(layer);
        }
        List<SnappedPoint> points = run.step(
                "snap",
                0.5,
                progress -> Parallel.map(sites, progress, (site, own) -> {
                    List<Snapper.Snap> snaps = site.fault() == null
                            ? map.snapper().snap(site.metric(), Math.max(maxSnap, Tolerances.PLACEMENT), snapSlack)
                            : List.of();
                    return new SnappedPoint(
                            site,
                            snaps,
                            snaps.isEmpty()
                                    ? noun.toLowerCase(Locale.ROOT) + (site.fault() == null ? "TooFar" : "Invalid")
                                    : Status.OK);
                }));
        points.stream()
                .filter(point -> point.snaps().isEmpty())
                .map(SnappedPoint::site)
                .forEach(site -> skipped.add(
                        site.label(),
                        Objects.requireNonNullElseGet(
                                site.fault(),
                                () -> site.where() + " is more than `maxSnap` from any road"
                                        + site.hint(map.frame()))));
        skipped.warn(run);
        run.report(
                "farthest" + noun + "Snap",
                points.stream()
                        .flatMap(point -> point.snaps().stream().limit(1))
                        .mapToDouble(Snapper.Snap::distance)
                        .max()
                        .orElse(0));
        return points;
    }
}
