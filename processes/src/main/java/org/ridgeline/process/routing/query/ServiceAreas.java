package org.ridgeline.process.routing.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.area.AreaOutlines;
import org.ridgeline.engine.routing.area.ReachedPart;
import org.ridgeline.engine.routing.area.ReachedRoads;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.sites.SiteColumns;

/** The service areas of some sources, and the two layers that show them. */
public final class ServiceAreas {
    private final PreparedRoads roads;
    private final Settings settings;
    private final SiteColumns names;
    private final List<Area> areas;

    /**
     * What a request asks for.
     *
     * @param limits rising
     * @param forwards whether trips run from the sources
     * @param split whether each place goes to its cheapest source alone
     */
    public record Settings(double[] limits, double gap, boolean forwards, boolean split, boolean rings) {}

    /** @param gap that with which it is drawn */
    private record Area(
            SnappedPoint source,
            int band,
            List<EdgePart> parts,
            @Nullable Geometry outline,
            double gap) {}

    public ServiceAreas(
            PreparedRoads roads, Layer layer, List<SnappedPoint> sources, Settings settings, Progress progress) {
        this.roads = roads;
        this.settings = settings;
        names = SnappedPoint.columns(layer, sources);
        ScratchPool<ReachedRoads> searches =
                new ScratchPool<>(() -> new ReachedRoads(roads.roads(), settings.limits, settings.forwards));
        List<List<SnappedPoint>> groups = settings.split
                ? List.of(sources)
                : sources.stream().map(List::of).toList();
        areas = Parallel.map(
                        groups,
                        progress,
                        (rivals, own) -> areasOf(
                                rivals, searches.call(search -> search.of(SnappedPoint.terminals(rivals))), own))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    public void report(Run run) {
        double widest = areas.stream().mapToDouble(Area::gap).max().orElse(0);
        if (widest > settings.gap) {
            run.assume(
                    Assumption.GAP_WIDENED,
                    "So many roads are reached that `gap` is widened, to at most " + Numbers.metres(widest) + ".");
        }
    }

    public SimpleFeatureCollection polygons() {
        ResultTable table = names.declare(
                        ResultTable.flat(
                                "service_area",
                                MultiPolygon.class,
                                roads.frame().crs()),
                        "source")
                .field("limit", Double.class)
                .field("status", String.class)
                .field("above", Double.class)
                .field("snap", Double.class)
                .field("moved", Double.class);
        return table.of(areas.size(), row -> {
            Area area = areas.get(row);
            Snapper.Snap snap = area.source.snap();
            return names.insert(
                    area.source.site(),
                    1,
                    ResultTable.row(
                            area.outline,
                            settings.limits[area.band],
                            area.source.status(),
                            settings.rings && area.band > 0 ? settings.limits[area.band - 1] : 0,
                            area.source.isUsable() ? snap.distance() : null,
                            snap.moved()));
        });
    }

    public SimpleFeatureCollection lines() {
        List<Map.Entry<Area, EdgePart>> lines = areas.stream()
                .flatMap(area -> area.parts.stream().map(part -> Map.entry(area, part)))
                .toList();
        return names.declare(roads.table("lines"), "source")
                .field("limit", Double.class)
                .field(
                        "id",
                        Layer.typeOfIds(lines.stream()
                                .map(line -> roads.idOf(line.getValue().edge()))))
                .field("length", Double.class)
                .of(lines.size(), row -> {
                    Area area = lines.get(row).getKey();
                    EdgePart part = lines.get(row).getValue();
                    return names.insert(
                            area.source.site(),
                            1,
                            ResultTable.row(
                                    roads.line(List.of(part)),
                                    settings.limits[area.band],
                                    roads.idOf(part.edge()),
                                    roads.shapes().length(part)));
                });
    }

    /** The areas of sources that share out the roads among them. */
    private List<Area> areasOf(List<SnappedPoint> rivals, List<ReachedPart> reached, Progress progress) {
        int bands = settings.limits.length;
        double gap = Math.max(settings.gap, AreaOutlines.leastGap(reached, roads.shapes()));
        // A lone source that reaches nothing still has its own place.
        List<ReachedPart> drawn = reached.isEmpty() && rivals.size() == 1
                ? rivals.get(0).terminal().parts().stream()
                        .map(part -> new ReachedPart(part, 0, 0))
                        .toList()
                : reached;
        List<MultiPolygon> outlines = AreaOutlines.of(
                drawn,
                new AreaOutlines.Layout(rivals.size(), bands, settings.rings),
                roads.shapes(),
                roads.finder(),
                gap,
                progress.step(0, 0.8));
        Map<Integer, List<ReachedPart>> byOwner = reached.stream().collect(Collectors.groupingBy(ReachedPart::owner));
        return Parallel.map(
                outlines.size(),
                progress.step(0.8, 1),
                (number, own) -> new Area(
                        rivals.get(number / bands),
                        number % bands,
                        partsIn(byOwner.getOrDefault(number / bands, List.of()), number % bands),
                        outlines.get(number).isEmpty() ? null : roads.frame().export(outlines.get(number)),
                        gap));
    }

    private List<EdgePart> partsIn(List<ReachedPart> reached, int band) {
        List<EdgePart> parts = new ArrayList<>();
        reached.stream()
                .filter(own -> settings.rings ? own.band() == band : own.band() <= band)
                .forEach(own -> own.part().appendTo(parts));
        parts.removeIf(part -> roads.shapes().length(part) <= Tolerances.SNAP);
        return parts;
    }
}
