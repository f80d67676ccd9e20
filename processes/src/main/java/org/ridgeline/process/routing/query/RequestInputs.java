package org.ridgeline.process.routing.query;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.Status;
import org.ridgeline.process.workspace.Prepared;

/** The inputs of every query on a network: which one, what is different this time, and how points join it. */
@Group(Group.ROADS)
public record RequestInputs(
        @Input(label = "Route index", kind = DataKind.INDEX) @Help(RoadInputs.INDEX) @Nullable
        Prepared<PreparedRoads> index,

        RoadInputs roads,

        @Input(label = "Closures and changed costs", kind = DataKind.TABLE)
        @Help(
                "Shapes that close the roads where they meet them, or a table of roads' ids. A row with a field cost, rev_cost or factor changes the cost instead.")
        @Nullable
        SimpleFeatureCollection changes,

        @Input(label = "Greatest distance from a road", unit = "m", preset = "5000", min = 0)
        @Help("A point farther than this from every road, in metres, has no routes.")
        Double maxSnap,

        @Input(label = "Detour to a better connected road", unit = "m", preset = "200", min = 0, max = 10_000)
        @Help(
                "If the nearest road is cut off from the network, a point may snap up to this many metres farther, to a connected one. The field moved gives the extra distance.")
        Double snapSlack,

        @Input(label = "Roads that points take", preset = "streets", choices = "streets|any")
        @Help(
                "With streets, points avoid bridges, tunnels, ferries and motorways unless they lie on one. With any, they snap to the nearest road.")
        String snapTo) {
    private static final int NAMED_IN_WARNING = 5;

    /** The roads as they are without {@code changes}. */
    public PreparedRoads unchanged(Run run) {
        return roads.open(index, run);
    }

    public PreparedRoads open(Run run) {
        PreparedRoads whole = unchanged(run);
        PreparedRoads used = changes == null
                ? whole
                : run.step("changes", 0.45, progress -> RoadChanges.apply(new Layer("changes", changes), whole, run));
        run.used("method", Choices.nameOf(used.index().method()));
        return used;
    }

    /**
     * A layer's points and areas, on the roads as they are without changes. Warns, under a noun such as "Source", of those
     * that cannot be used and of those that are moved.
     */
    public List<SnappedPoint> snap(Layer layer, String noun, Snapper.Role role, PreparedRoads map, Run run) {
        List<Site> sites = role == Snapper.Role.PASS
                ? Site.readPoints(layer, map.frame(), run)
                : Site.readPointsAndAreas(layer, map.frame(), run);
        SkippedFeatures skipped = new SkippedFeatures(noun, "it has no routes");
        if (sites.isEmpty() && !layer.isPart()) {
            throw skipped.nothingLeft(layer);
        }
        Mapping toMetres = map.frame().sourceFrom(layer, run).then(map.frame().toMetres());
        List<Geometry> shapes =
                sites.stream().map(site -> shapeOf(site, toMetres, run)).toList();
        Snapper.Rule rule =
                new Snapper.Rule(role, Math.max(maxSnap, Tolerances.PLACEMENT), snapSlack, snapTo.equals("any"));
        List<SnappedPoint> points = run.step(
                "snap",
                0.5,
                progress -> Parallel.map(sites, progress, (site, own) -> {
                    Optional<Snapper.Snap> snap = site.fault() == null
                            ? map.snapper().snap(shapes.get(site.number()), rule)
                            : Optional.empty();
                    return new SnappedPoint(
                            site,
                            snap.orElse(SnappedPoint.NOWHERE),
                            snap.isPresent()
                                    ? Status.OK
                                    : noun.toLowerCase(Locale.ROOT) + (site.fault() == null ? "TooFar" : "Invalid"));
                }));
        points.stream()
                .filter(point -> !point.isUsable())
                .map(SnappedPoint::site)
                .forEach(site -> skipped.add(
                        site.label(),
                        Objects.requireNonNullElseGet(
                                site.fault(),
                                () -> site.where() + " is more than `maxSnap` from any road"
                                        + site.hint(map.frame()))));
        skipped.warn(run);
        warnOfMoves(layer, points, run);
        run.report(
                "farthest" + noun + "Snap",
                points.stream()
                        .mapToDouble(point -> point.snap().distance())
                        .max()
                        .orElse(0));
        return points;
    }

    private static Geometry shapeOf(Site site, Mapping toMetres, Run run) {
        if (site.fault() != null || site.row().geometry().getDimension() < 2) {
            return Shapes.FACTORY.createPoint(site.metric());
        }
        Geometry area = OverlayNGRobust.union(List.<Geometry>copyOf(
                Areas.repaired(toMetres.map(site.row().geometry()), site.layer(), site.row(), run)));
        return area.isEmpty() ? Shapes.FACTORY.createPoint(site.metric()) : area;
    }

    private static void warnOfMoves(Layer layer, List<SnappedPoint> points, Run run) {
        List<SnappedPoint> moved = points.stream()
                .filter(point -> point.snap().moved() > 0)
                .sorted(Comparator.comparingDouble(point -> -point.snap().moved()))
                .toList();
        if (!moved.isEmpty()) {
            run.warn(moved.size() + " of " + layer.name()
                    + " passed over a nearer road that is a fragment, bridge, tunnel, ferry or motorway. The field moved says by how far: "
                    + moved.stream()
                            .limit(NAMED_IN_WARNING)
                            .map(point -> point.site().label() + " by "
                                    + Numbers.metres(point.snap().moved()))
                            .collect(Collectors.joining(", "))
                    + (moved.size() > NAMED_IN_WARNING ? ", and the others by less." : "."));
        }
    }
}
