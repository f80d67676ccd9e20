package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.line.SightLine;
import org.ridgeline.process.binding.Inputs;
import org.ridgeline.process.binding.Limit;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Pairing;
import org.ridgeline.process.sight.Scene;
import org.ridgeline.process.sight.SightInputs;
import org.ridgeline.process.sight.SightRows;
import org.ridgeline.process.sight.Target;
import org.ridgeline.process.sight.TargetInputs;
import org.ridgeline.process.terrain.Site;
import org.ridgeline.process.terrain.TerrainInputs;

/** Whether each observer sees each target. */
@DescribeProcess(
        title = "Line of sight",
        description = "Tests the sight line from observers to targets: clearance, first obstruction and Fresnel zone.")
public final class LineOfSightProcess {

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description =
                        "A 3D line per pair: whether the target is visible, by how many metres, and what is in the way."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "profile",
                type = SimpleFeatureCollection.class,
                description = "The ground and the sight line along the first pair that has one.")
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @DescribeParameter(name = "observers", description = SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @DescribeParameter(name = "targets", description = "Points to look at. A line stands for points along it.")
                    SimpleFeatureCollection targets,
            @DescribeParameter(
                            name = "pairing",
                            defaultValue = "all",
                            meta = Inputs.ONE_OF + "all|rows",
                            description = "Every observer with every target, or the first with the first and so on.")
                    String pairing,
            @DescribeParameter(
                            name = "frequency",
                            min = 0,
                            minValue = 0.001,
                            maxValue = 1e6,
                            description = "The radio frequency in MHz, for the clearance of the first Fresnel zone.")
                    @Nullable
                    Double frequency,
            TargetInputs target,
            SightInputs sight,
            Run run) {
        Scene scene = Scene.of(terrain.open(run), new Layer("observers", observers), sight, TargetInputs.GROUND, run);
        List<Target> aims = Target.read(new Layer("targets", targets), scene, target, sight.spacing(), run);
        List<Site> eyes = scene.sites();
        Pairing pairs = Pairing.of(pairing, "observers", eyes.size(), aims.size(), Limit.PAIRS);
        IntFunction<Site> eyeOf = pair -> eyes.get(pairs.first(pair));
        IntFunction<Target> aimOf = pair -> aims.get(pairs.second(pair));
        SightRows rows = new SightRows(scene, aims, frequency == null ? Double.NaN : frequency * 1e6);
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
