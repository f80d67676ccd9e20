package org.ridgeline.process.visibility;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.line.SightLine;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.PairColumns;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;
import org.ridgeline.process.sites.Status;

/** Sight lines as rows of a result. Threads may share it. */
public final class SightRows {
    private static final List<String> MEASURES =
            List.of("clearance", "distance", "angle", "block_dist", "block_x", "block_y", "block_z", "fresnel");

    private final Scene scene;
    private final Map<Site, Observer> observers;
    private final PairColumns names;
    private final double frequency;

    /** The frequency is in hertz, or NaN. */
    public SightRows(Scene scene, Layer targetLayer, List<Target> targets, double frequency) {
        this.scene = scene;
        this.frequency = frequency;
        observers = scene.observers().stream().collect(Collectors.toMap(Observer::site, observer -> observer));
        names = new PairColumns(
                "observer",
                new SiteColumns(scene.layer(), scene.sites()),
                new SiteColumns(targetLayer, targets.stream().map(Target::site).toList()));
    }

    public ResultTable table() {
        ResultTable table = names.declare(ResultTable.withHeights(
                        "line_of_sight", LineString.class, scene.frame().crs()))
                .field("visible", Integer.class);
        MEASURES.forEach(measure -> table.field(measure, Double.class));
        return table.field("status", String.class).field("unknown", Double.class);
    }

    /** The line of a pair whose ends are usable and in range. */
    public Optional<SightLine> line(Site site, Target target) {
        Observer observer = observers.get(site);
        SurfacePoint ground = target.ground();
        if (observer == null || ground == null || target.isBeyond(observer, scene.frame())) {
            return Optional.empty();
        }
        return Optional.of(new SightLine(scene.landscape(), observer.viewpoint(), ground, target.height()));
    }

    public @Nullable Object[] row(Site site, Target target) {
        @Nullable
        Object[] row = line(site, target).map(this::measured).orElseGet(() -> {
            Observer observer = observers.get(site);
            String status = observer == null
                    ? Objects.requireNonNull(scene.refused().get(site))
                    : target.isBeyond(observer, scene.frame()) ? Status.OUT_OF_RANGE : target.status();
            @Nullable Object[] blank = new Object[MEASURES.size() + 4];
            blank[1] = status.equals(Status.OUT_OF_RANGE) ? 0 : null;
            blank[blank.length - 2] = status;
            return blank;
        });
        return names.insert(site, target.site(), row);
    }

    /** Stations along a line, if there is one. */
    public SimpleFeatureCollection profile(@Nullable SightLine line) {
        ResultTable table =
                ResultTable.flat("profile", Point.class, scene.frame().crs());
        Stream.of("distance", "ground", "sight", "fresnel").forEach(field -> table.field(field, Double.class));
        return table.of(
                line == null
                        ? List.of()
                        : line.profile().stream()
                                .map(at -> ResultTable.row(
                                        Shapes.FACTORY.createPoint(
                                                scene.frame().toSource().map(at.x(), at.y())),
                                        at.distance(),
                                        orNull(at.ground()),
                                        at.sight(),
                                        orNull(line.fresnelRadius(at.distance(), frequency))))
                                .toList());
    }

    private @Nullable Object[] measured(SightLine line) {
        Mapping toSource = scene.frame().toSource();
        double clearance = line.clearance();
        Optional<SightLine.Station> block = clearance < 0 ? line.firstObstruction() : Optional.empty();
        Coordinate at = block.map(station -> toSource.map(new Coordinate(station.x(), station.y(), station.sight())))
                .orElse(new Coordinate(Double.NaN, Double.NaN));
        return ResultTable.row(
                Shapes.FACTORY.createLineString(
                        new Coordinate[] {toSource.map(line.eye()), toSource.map(line.target())}),
                clearance >= 0 && line.isInView() ? 1 : 0,
                clearance,
                line.length(),
                line.angle(),
                block.map(SightLine.Station::distance).orElse(null),
                orNull(at.x),
                orNull(at.y),
                orNull(at.getZ()),
                Double.isNaN(frequency) ? null : orNull(line.fresnelClearance(frequency)),
                line.isInView() ? Status.OK : Status.OUT_OF_VIEW,
                line.unknown());
    }

    private static @Nullable Double orNull(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
