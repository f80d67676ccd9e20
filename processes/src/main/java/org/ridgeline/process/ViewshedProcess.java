package org.ridgeline.process;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.viewshed.Viewshed;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.TargetInputs;

/** The exact visible region of each observer. */
@Definition(
        title = "Viewshed",
        description = "Finds the exact region that each observer sees, as polygons.",
        family = Family.VISIBILITY,
        isLive = true,
        basics = {"dem", "observers", "observerHeight", "targetHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES, "observers|position"},
        split = Split.OBSERVERS,
        example = {
            Definition.SAMPLE_DEM,
            "observers" + Definition.SAMPLE_POINTS,
            "observerHeight=30",
            "result=seen.gpkg"
        })
@Output(
        label = "Viewshed",
        field = "area",
        unit = "m²",
        style = Style.CLASSES,
        styleField = "observer",
        picture = Picture.SHAPES,
        help = "A multipolygon per observer, with its area in square metres.")
public final class ViewshedProcess {
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Observers", shapes = "point|line", onePlace = "An observer")
                    @Help(SightInputs.OBSERVERS)
                    @Nullable
                    SimpleFeatureCollection observers,
            @Input(label = "Observer as WKT")
                    @Help(
                            "In place of `observers`, as for a style: a point as WKT, in the terrain's CRS or after SRID=code;.")
                    @Nullable
                    String position,
            TargetInputs target,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        if (observers == null == (position == null)) {
            throw new BadInputException(
                    observers == null ? "`observers` is missing." : "Give either `observers` or `position`.");
        }
        Layer eyes = observers != null
                ? keep.layer("observers", observers)
                : keep.layer("position", Wkt.layer("position", Objects.requireNonNull(position)));
        Scene scene = Scene.of(terrain.open(run), eyes, sight, target, run).withAllSeaInSight(sight);
        return run.finish(scene.tabulate(
                "viewshed",
                ResultTable.flat("viewshed", MultiPolygon.class, scene.frame().crs()),
                table -> table.field("area", Double.class),
                run,
                (observer, progress) -> {
                    MultiPolygon seen =
                            Viewshed.of(scene.landscape(), observer.viewpoint(), observer.targetHeight(), progress);
                    return Collections.singletonList(
                            ResultTable.row(scene.frame().export(seen), seen.getArea()));
                }));
    }
}
