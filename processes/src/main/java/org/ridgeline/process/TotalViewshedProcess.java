package org.ridgeline.process;

import java.util.Map;
import java.util.Objects;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.visibility.total.Sight;
import org.ridgeline.engine.visibility.total.TotalViewshed;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.sky.CellGrid;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.TiledRaster;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** The area that is seen from every cell. */
@DescribeProcess(title = "Total viewshed", description = "Finds the area that is seen from each cell.")
@Guide(
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "targetHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "maxDistance=400", "result=views.tif"})
public final class TotalViewshedProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = GridCoverage2D.class,
                description = "The square metres in plan, on the DEM's grid; 0 under a roof." + TiledRaster.VOIDS),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            SkyInputs sky,
            @Label(value = "Eye height", unit = "m", group = Group.SIGHT)
                    @DescribeParameter(
                            name = "observerHeight",
                            defaultValue = "1.75",
                            minValue = 0,
                            description = "The eye's height above the ground, in metres.")
                    Double observerHeight,
            @Label(value = "Target height", unit = "m", group = Group.SIGHT)
                    @DescribeParameter(
                            name = "targetHeight",
                            defaultValue = "0",
                            minValue = 0,
                            description = "The height above the ground of what is looked for, in metres.")
                    Double targetHeight,
            @Label(value = "Greatest distance", unit = "m", group = Group.SIGHT)
                    @DescribeParameter(
                            name = "maxDistance",
                            min = 0,
                            minValue = 0.001,
                            description = "Nothing beyond this many metres is seen.")
                    @Nullable
                    Double maxDistance,
            @Label("Method")
                    @DescribeParameter(
                            name = "method",
                            defaultValue = "fast",
                            meta = Inputs.ONE_OF + "fast|exact",
                            description =
                                    "A fan of rays, mostly within 1% of the truth, or each cell's exact viewshed.")
                    String method,
            CellInputs cell,
            Run run) {
        CellGrid grid = CellGrid.open(sky, cell.cellSize(), run);
        double range = Objects.requireNonNullElse(maxDistance, Double.POSITIVE_INFINITY);
        Sight sight = new Sight(observerHeight, targetHeight, range, sky.drop(grid.frame(), run));
        return grid.finish(
                "totalViewshed", grid.totalViewshed(sight, Choices.of(TotalViewshed.Method.class, method), run), run);
    }
}
