package org.ridgeline.process;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.HorizonInputs;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;

/** Each observer's horizon, on the ridges that form it. */
@Definition(
        title = "Horizon",
        description = "Finds each observer's exact horizon, as 3D lines on the ridges that form it.",
        family = Family.VISIBILITY,
        isLive = true,
        basics = {"dem", "observerHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        keywords = "skyline",
        split = Split.OBSERVERS,
        splitByPartsIf = "strategy=separator",
        example = {Definition.SAMPLE_DEM, "observers" + Definition.SAMPLE_POINTS, "result=horizon.gpkg"})
@Output(
        label = "Horizon",
        field = "azim_from",
        unit = "°",
        style = Style.CLASSES,
        styleField = "observer",
        picture = Picture.SHAPES,
        help = "A 3D line per unbroken stretch of the horizon, with the azimuths that it spans.")
public final class HorizonProcess {
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Observers", required = true, shapes = "point|line", onePlace = "An observer")
                    @Help(SightInputs.OBSERVERS)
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
