package org.ridgeline.process;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.viewshed.Viewshed;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.TargetInputs;

/** The exact visible region of each observer. */
@DescribeProcess(title = "Viewshed", description = "Finds the exact region that each observer sees, as polygons.")
@Guide(
        family = Family.VISIBILITY,
        basics = {"dem", "observers", "observerHeight", "targetHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES, "observers|position"},
        example = {Guide.SAMPLE_DEM, "observers" + Guide.SAMPLE_POINTS, "observerHeight=30", "result=seen.gpkg"})
public final class ViewshedProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "A multipolygon per observer, with its area in square metres."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Label("Observers")
                    @DescribeParameter(name = "observers", min = 0, description = SightInputs.OBSERVERS)
                    @Nullable
                    SimpleFeatureCollection observers,
            @Label("Observer as WKT")
                    @DescribeParameter(
                            name = "position",
                            min = 0,
                            description =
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
        Scene scene = Scene.of(terrain.open(run), eyes, sight, target, run);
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
