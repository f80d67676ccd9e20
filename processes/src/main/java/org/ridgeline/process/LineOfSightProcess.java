package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.line.SightLine;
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
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sites.Pairing;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.SightRows;
import org.ridgeline.process.visibility.Target;
import org.ridgeline.process.visibility.TargetInputs;

/** Whether each observer sees each target. */
@Definition(
        title = "Line of sight",
        description = "Tests the sight line from observers to targets: clearance, first obstruction and Fresnel zone.",
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "targetHeight", "frequency"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        keywords = "intervisibility,los,fresnel,radio",
        split = Split.SIGHT_LINES,
        example = {
            Definition.SAMPLE_DEM,
            "observers" + Definition.SAMPLE_POINTS,
            "targets" + Definition.SAMPLE_POINTS,
            "observerHeight=30",
            "targetHeight=30",
            "result=links.gpkg"
        })
@Output(
        label = "Sight lines",
        field = "clearance",
        unit = "m",
        style = Style.CLASSES,
        styleField = "visible",
        help =
                "A 3D line per pair: whether the target is visible, by how many metres, what is in the way, and the metres over unknown ground.")
@Output(
        name = "profile",
        label = "Ground profile",
        field = "ground",
        unit = "m",
        picture = Picture.SECTION,
        help = "The ground and the sight line along the first pair that has one.")
public final class LineOfSightProcess {

    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Observers", required = true, shapes = "point|line", onePlace = "An observer")
                    @Help(SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @Input(label = "Targets", required = true, shapes = "point|line|polygon", onePlace = "A target")
                    @Help("Points to look at. A line is taken as a row of points, `spacing` apart.")
                    SimpleFeatureCollection targets,
            @Input(label = "Pairs", preset = "all", choices = "all|rows")
                    @Help("Every observer with every target, or the first with the first and so on.")
                    String pairing,
            @Input(label = "Radio frequency", unit = "MHz", min = 0.001, max = 1e6)
                    @Help("The radio frequency in MHz, for the clearance of the first Fresnel zone.")
                    @Nullable
                    Double frequency,
            TargetInputs target,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        TerrainSource source = terrain.open(run);
        Layer targetLayer = keep.layer("targets", targets, observers);
        Scene.Needs needs =
                Scene.Needs.targets(sight.surroundings().addsGround() ? targetLayer : null, source.frame(), run);
        Scene scene =
                Scene.of(source, keep.layer("observers", observers, targets), sight, TargetInputs.GROUND, needs, run);
        List<Target> aims = Target.read(targetLayer, scene, target, sight.spacing(), run);
        List<Site> eyes = scene.sites();
        Pairing pairs = Pairing.of(pairing, "observers", eyes.size(), aims.size(), Limit.PAIRS);
        IntFunction<Site> eyeOf = pair -> eyes.get(pairs.first(pair));
        IntFunction<Target> aimOf = pair -> aims.get(pairs.second(pair));
        SightRows rows = new SightRows(scene, targetLayer, aims, frequency == null ? Double.NaN : frequency * 1e6);
        List<@Nullable Object[]> result = run.step(
                "sight",
                1,
                progress -> Parallel.map(
                        pairs.count(), progress, (pair, own) -> rows.row(eyeOf.apply(pair), aimOf.apply(pair))));
        Optional<SightLine> first = IntStream.range(0, pairs.count())
                .boxed()
                .flatMap(pair -> rows.line(eyeOf.apply(pair), aimOf.apply(pair)).stream())
                .filter(line -> line.length() > Tolerances.SNAP)
                .findFirst();
        run.report("pairs", pairs.count());
        return run.finish(rows.table().of(result), Map.of("profile", rows.profile(first.orElse(null))));
    }
}
