package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.EyeView;
import org.ridgeline.process.visibility.Observer;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.Target;
import org.ridgeline.process.visibility.TargetInputs;

/** Every ridge that each observer sees, on the map and as the eye sees it. */
@Definition(
        title = "Panorama",
        description = "Finds every visible ridge line, and draws the view with targets standing in it.",
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "azimuthFrom", "azimuthTo", "targets", "targetHeight"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        keywords = "wireline,photomontage,turbine,skyline",
        split = Split.OBSERVERS,
        example = {Definition.SAMPLE_DEM, "observers=-84.25,36.6", "observerHeight=30", "result=ridges.gpkg"})
@Output(
        label = "Panorama",
        field = "distance",
        unit = "m",
        style = Style.CLASSES,
        styleField = "observer",
        help = "A 3D line per visible ridge, with its mean distance in metres.")
@Output(
        name = "view",
        label = "View in azimuth and elevation",
        field = "distance",
        unit = "m",
        style = Style.CLASSES,
        styleField = "kind",
        picture = Picture.PANORAMA,
        help = "The skyline, the ridges and the targets, with azimuth for x and elevation for y.")
public final class PanoramaProcess {
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Observers", required = true, shapes = "point|line", onePlace = "An observer")
                    @Help(SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @Input(label = "Targets", shapes = "point|line|polygon", onePlace = "A target", namesRows = false)
                    @Help("Points to stand in the view, such as turbines and peaks.")
                    @Nullable
                    SimpleFeatureCollection targets,
            @Input(label = "Field with the label", fieldOf = "targets")
                    @Help("The field of `targets` with their labels. Default: name, or else their ids.")
                    @Nullable
                    String labelField,
            @Input(label = "Rotor diameter", unit = "m", preset = "0", min = 0, max = 1000)
                    @Help("Draws `targets` as turbines whose tips reach `targetHeight`.")
                    Double rotorDiameter,
            @Input(label = "Projection of the picture", preset = "cylindrical", choices = "cylindrical|planar")
                    @Help("How a picture of the view is drawn. A planar one spans 120° at most.")
                    String projection,
            TargetInputs target,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        TerrainSource source = terrain.open(run);
        Layer targetLayer = targets == null ? null : new Layer("targets", targets);
        Scene scene = Scene.of(
                        source,
                        keep.layer("observers", observers),
                        sight,
                        TargetInputs.GROUND,
                        Scene.Needs.targets(targetLayer, source.frame(), run),
                        run)
                .withAllSeaInSight(sight);

        List<Target> aims =
                targetLayer == null ? List.of() : Target.read(targetLayer, scene, target, sight.spacing(), run);
        Limit.PAIRS.check("There are", (double) aims.size() * scene.observers().size(), "pairs");
        Layer.Field label = targetLayer == null
                ? null
                : labelField != null
                        ? targetLayer.field(labelField)
                        : targetLayer.find("name").orElse(null);

        Map<Observer, EyeView> views = new ConcurrentHashMap<>();
        SimpleFeatureCollection ridges = scene.tabulate(
                "panorama",
                ResultTable.withHeights(
                        "panorama", LineString.class, scene.frame().crs()),
                table -> table.field("distance", Double.class),
                run,
                (observer, progress) -> {
                    EyeView view = new EyeView(scene.landscape(), observer);
                    List<LineString> lines = view.addRidges(progress);
                    aims.forEach(aim -> view.addTarget(
                            aim,
                            rotorDiameter,
                            label == null
                                    ? aim.site().label()
                                    : Objects.toString(label.of(aim.site().row()), "")));
                    views.put(observer, view);
                    return lines.stream()
                            .map(line -> ResultTable.row(scene.frame().export(line), view.distanceOf(line)))
                            .toList();
                });
        EyeView.All picture = new EyeView.All(
                scene.observers().stream().map(views::get).toList(),
                Objects.requireNonNullElse(sight.surroundings().seaLevel(), Double.NaN),
                projection.equals("planar"));
        SimpleFeatureCollection view = scene.tabulate(
                "view",
                ResultTable.flat("view", LineString.class, null),
                table -> table.field("kind", String.class)
                        .field("distance", Double.class)
                        .field("label", String.class),
                run,
                (observer, progress) -> Objects.requireNonNull(views.get(observer)).lines().stream()
                        .map(line -> ResultTable.row(line.angles(), line.kind(), line.distance(), line.label()))
                        .toList());
        return run.finish(ridges, Map.of("view", view, Run.PLOT, picture));
    }
}
