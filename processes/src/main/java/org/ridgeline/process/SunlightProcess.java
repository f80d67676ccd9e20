package org.ridgeline.process;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.Progress;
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
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sky.Days;
import org.ridgeline.process.sky.PeriodInputs;
import org.ridgeline.process.sky.SolarFrame;
import org.ridgeline.process.sky.SunChart;
import org.ridgeline.process.sky.SunlitPoint;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.TargetInputs;

/** When the sun reaches points, day by day. */
@Definition(
        title = "Sunlight",
        description = "Gives each observer's first sun, last sun and hours of sun on each day, from its exact horizon.",
        family = Family.SUN,
        basics = {"dem", "to", "timeZone", "observerHeight"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        split = Split.OBSERVERS,
        example = {
            Definition.SAMPLE_DEM,
            "observers=-84.25,36.6",
            "from=2026-12-21",
            "timeZone=America/New_York",
            "result=sun.csv"
        })
@Output(
        label = "Sunlight",
        field = "hours",
        unit = "h",
        style = Style.SUN,
        styleField = "daylight",
        picture = Picture.SUN_PATHS,
        help =
                "A point per observer and day, with its first and last sun, its hours, its unbroken spells, and the hours over a level horizon.")
public final class SunlightProcess {
    private static final double HORIZON_SHARE = 0.2;

    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Observers", required = true, shapes = "point|line", onePlace = "An observer")
                    @Help(SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            PeriodInputs period,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        TerrainSource source = terrain.open(run);
        SolarFrame place = new SolarFrame(source.frame());
        Days days = period.days(place, run);
        Scene scene = Scene.of(source, keep.layer("observers", observers), sight, TargetInputs.GROUND, run)
                .withAllSeaInSight(sight);
        Limit.PAIRS.check(
                "There are", (double) scene.observers().size() * days.count(), "pairs of an observer and a day");
        SunChart picture = new SunChart(
                () -> new SunlitPoint(scene.observers().get(0), scene.landscape(), place, Progress.NONE), days);
        SimpleFeatureCollection rows = scene.tabulate(
                "sunlight",
                ResultTable.flat("sunlight", Point.class, scene.frame().crs()),
                SunlitPoint::declare,
                run,
                (observer, progress) -> new SunlitPoint(
                                observer, scene.landscape(), place, progress.step(0, HORIZON_SHARE))
                        .rows(days, scene.frame(), progress.step(HORIZON_SHARE, 1)));
        return run.finish(rows, Map.of(Run.PLOT, picture));
    }
}
