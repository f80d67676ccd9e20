package org.ridgeline.process;

import java.util.Map;
import org.ridgeline.engine.visibility.sky.CellHorizons;
import org.ridgeline.engine.visibility.sky.SunHours;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.sky.CellGrid;
import org.ridgeline.process.sky.Days;
import org.ridgeline.process.sky.PeriodInputs;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.SolarFrame;
import org.ridgeline.process.sky.TiledRaster;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** The hours of direct sun at every cell. */
@Definition(
        title = "Sun hours",
        description = "Sums the hours of direct sun on the ground of each cell, over a run of days.",
        family = Family.SUN,
        basics = {"dem", "to"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        split = Split.TILES,
        example = {Definition.SAMPLE_DEM, "from=2026-12-21", "result=hours.tif"})
@Output(
        kind = DataKind.RASTER,
        label = "Sun hours",
        unit = "h",
        style = Style.SUN,
        picture = Picture.CELLS,
        help = "The hours under a clear sky, on the DEM's grid; 0 under a roof." + TiledRaster.VOIDS)
public final class SunHoursProcess {
    public Map<String, Object> execute(
            SkyInputs sky,
            PeriodInputs period,
            @Input(label = "Directions", preset = "128", min = 4, max = 3600)
                    @Help("In how many of the sun's directions the horizon is found.")
                    Integer directions,
            CellInputs cell,
            Run run) {
        CellGrid grid = CellGrid.open(sky, cell.cellSize(), run);
        SolarFrame place = new SolarFrame(grid.frame());
        Days days = period.days(place, run);
        CellHorizons horizons = grid.horizons(directions, run);
        return grid.finish(
                "sunHours",
                new SunHours(horizons, place::track, days.start(0), days.start(days.count()), directions),
                run);
    }
}
