package org.ridgeline.process;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.ridgeline.engine.visibility.sky.CellHorizons;
import org.ridgeline.engine.visibility.sky.SunHours;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.sky.CellGrid;
import org.ridgeline.process.sky.Days;
import org.ridgeline.process.sky.PeriodInputs;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.SolarFrame;
import org.ridgeline.process.sky.TiledRaster;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** The hours of direct sun at every cell. */
@DescribeProcess(
        title = "Sun hours",
        description = "Sums the hours of direct sun on the ground of each cell, over a run of days.")
@Guide(
        family = Family.SUN,
        basics = {"dem", "to"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "from=2026-12-21", "result=hours.tif"})
public final class SunHoursProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = GridCoverage2D.class,
                description = "The hours under a clear sky, on the DEM's grid; 0 under a roof." + TiledRaster.VOIDS),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            SkyInputs sky,
            PeriodInputs period,
            @Label("Directions")
                    @DescribeParameter(
                            name = "directions",
                            defaultValue = "128",
                            minValue = 4,
                            maxValue = 3600,
                            description = "In how many of the sun's directions the horizon is found.")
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
