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
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.sight.Scene;
import org.ridgeline.process.sight.SightInputs;
import org.ridgeline.process.sight.TargetInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** The exact visible region of each observer. */
@DescribeProcess(title = "Viewshed", description = "Finds the exact region that each observer sees, as polygons.")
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
            @DescribeParameter(name = "observers", min = 0, description = SightInputs.OBSERVERS) @Nullable
                    SimpleFeatureCollection observers,
            @DescribeParameter(
                            name = "position",
                            min = 0,
                            description =
                                    "In place of `observers`, as for a style: a point as WKT, in the terrain's CRS or after SRID=code;.")
                    @Nullable
                    String position,
            TargetInputs target,
            SightInputs sight,
            Run run) {
        if (observers == null == (position == null)) {
            throw new BadInputException(
                    observers == null ? "`observers` is missing." : "Give either `observers` or `position`.");
        }
        Layer eyes = observers != null
                ? new Layer("observers", observers)
                : new Layer("position", Wkt.layer("position", Objects.requireNonNull(position)));
        Scene scene = Scene.of(terrain.open(run), eyes, sight, target, run);
        return run.finish(scene.tabulate(
                "viewshed",
                Table.flat("viewshed", MultiPolygon.class, scene.frame().crs()),
                table -> table.field("area", Double.class),
                run,
                (observer, progress) -> {
                    MultiPolygon seen =
                            Viewshed.of(scene.surface(), observer.viewpoint(), observer.targetHeight(), progress);
                    return Collections.singletonList(Table.row(scene.frame().export(seen), seen.getArea()));
                }));
    }
}
