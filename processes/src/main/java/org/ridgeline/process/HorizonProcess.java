package org.ridgeline.process;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.HorizonInputs;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;

/** Each observer's horizon, on the ridges that form it. */
@DescribeProcess(
        title = "Horizon",
        description = "Finds each observer's exact horizon, as 3D lines on the ridges that form it.")
@Guide(
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "observers" + Guide.SAMPLE_POINTS, "result=horizon.gpkg"})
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
            @Label("Observers") @DescribeParameter(name = "observers", description = SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            HorizonInputs strategy,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        Scene scene = strategy.scene(terrain.open(run), keep.layer("observers", observers), sight, run);
        HorizonStrategy.Finder finder = strategy.prepare(scene, run);
        return run.finish(scene.tabulate(
                "horizon",
                ResultTable.withHeights(
                        "horizon", LineString.class, scene.frame().crs()),
                table -> table.field("azim_from", Double.class).field("azim_to", Double.class),
                run,
                (observer, progress) -> finder.find(observer.viewpoint(), progress).ridges(observer.north()).stream()
                        .map(ridge -> ResultTable.row(
                                scene.frame().export(ridge.line()), ridge.azimuthFrom(), ridge.azimuthTo()))
                        .toList()));
    }
}
