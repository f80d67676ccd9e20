package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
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
@DescribeProcess(
        title = "Panorama",
        description = "Finds every visible ridge line, and draws the view with targets standing in it.")
@Guide(
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "azimuthFrom", "azimuthTo", "targets", "targetHeight"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "observers=-84.25,36.6", "observerHeight=30", "result=ridges.gpkg"})
public final class PanoramaProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "A 3D line per visible ridge, with its mean distance in metres."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "view",
                type = SimpleFeatureCollection.class,
                description = "The skyline, the ridges and the targets, with azimuth for x and elevation for y.")
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Label("Observers") @DescribeParameter(name = "observers", description = SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @Label("Targets")
                    @DescribeParameter(
                            name = "targets",
                            min = 0,
                            description = "Points to stand in the view, such as turbines and peaks.")
                    @Nullable
                    SimpleFeatureCollection targets,
            @Label("Field with the label")
                    @DescribeParameter(
                            name = "labelField",
                            min = 0,
                            description = "The field of `targets` with their labels. Default: name, or else their ids.")
                    @Nullable
                    String labelField,
            @Label(value = "Rotor diameter", unit = "m")
                    @DescribeParameter(
                            name = "rotorDiameter",
                            defaultValue = "0",
                            minValue = 0,
                            maxValue = 1000,
                            description = "Draws `targets` as turbines whose tips reach `targetHeight`.")
                    Double rotorDiameter,
            @Label("Projection of the picture")
                    @DescribeParameter(
                            name = "projection",
                            defaultValue = "cylindrical",
                            meta = Inputs.ONE_OF + "cylindrical|planar",
                            description = "How a picture of the view is drawn. A planar one spans 120° at most.")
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
                run);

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
        run.keep(
                EyeView.All.class,
                new EyeView.All(scene.observers().stream().map(views::get).toList()));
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
        return run.finish(ridges, Map.of("view", view));
    }
}
