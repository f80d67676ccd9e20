package org.ridgeline.process;

import java.util.Map;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.total.Sight;
import org.ridgeline.engine.visibility.total.TotalViewshed;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.sky.CellGrid;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.TiledRaster;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.EyeInputs;

/** The area that is seen from every cell. */
@Definition(
        title = "Total viewshed",
        description = "Finds the area that is seen from each cell.",
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "targetHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        split = Split.TILES,
        example = {Definition.SAMPLE_DEM, "maxDistance=400", "result=views.tif"})
@Output(
        kind = DataKind.RASTER,
        label = "Total viewshed",
        unit = "m²",
        style = Style.RAMP,
        picture = Picture.CELLS,
        help = "The square metres in plan, on the DEM's grid; 0 under a roof." + TiledRaster.VOIDS)
public final class TotalViewshedProcess {
    private static final double LEAST_RANGE = 0.001;

    public Map<String, Object> execute(
            SkyInputs sky,
            EyeInputs eye,
            @Input(label = "Target height", unit = "m", group = Group.SIGHT, preset = "0", min = 0)
                    @Help("The height above the ground of what is looked for, in metres.")
                    Double targetHeight,
            @Input(label = "Method", preset = "fast", choices = "fast|exact")
                    @Help("A fan of rays, mostly within 1% of the truth, or each cell's exact viewshed.")
                    String method,
            CellInputs cell,
            Run run) {
        if (eye.range() < LEAST_RANGE) {
            throw new BadInputException("`maxDistance` must be at least " + Numbers.text(LEAST_RANGE) + ".");
        }
        CellGrid grid = CellGrid.open(sky, cell.cellSize(), run);
        Sight sight = new Sight(eye.observerHeight(), targetHeight, eye.range(), sky.drop(grid.frame(), run));
        return grid.finish(
                "totalViewshed", grid.totalViewshed(sight, Choices.of(TotalViewshed.Method.class, method), run), run);
    }
}
