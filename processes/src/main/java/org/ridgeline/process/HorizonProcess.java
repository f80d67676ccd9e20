package org.ridgeline.process;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.sight.HorizonInputs;
import org.ridgeline.process.sight.Scene;
import org.ridgeline.process.sight.SightInputs;
import org.ridgeline.process.sight.TargetInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** Each observer's horizon, on the ridges that form it. */
@DescribeProcess(
        title = "Horizon",
        description = "Finds each observer's exact horizon, as 3D lines on the ridges that form it.")
public final class HorizonProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "A 3D line per unbroken stretch of the horizon, with the azimuths that it spans."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @DescribeParameter(name = "observers", description = SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            HorizonInputs strategy,
            SightInputs sight,
            Run run) {
        Scene scene = Scene.of(terrain.open(run), new Layer("observers", observers), sight, TargetInputs.GROUND, run);
        HorizonStrategy.Finder finder = strategy.prepare(scene, run);
        return run.finish(scene.tabulate(
                "horizon",
                Table.withHeights("horizon", LineString.class, scene.frame().crs()),
                table -> table.field("azim_from", Double.class).field("azim_to", Double.class),
                run,
                (observer, progress) -> finder.find(observer.viewpoint(), progress).ridges(observer.north()).stream()
                        .map(ridge ->
                                Table.row(scene.frame().export(ridge.line()), ridge.azimuthFrom(), ridge.azimuthTo()))
                        .toList()));
    }
}
