package org.ridgeline.process;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.ridgeline.engine.visibility.sky.CellHorizons;
import org.ridgeline.engine.visibility.sky.SkyView;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.sky.CellGrid;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.TiledRaster;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** The share of the sky that every cell sees. */
@DescribeProcess(title = "Sky view", description = "Finds the share of the sky that the ground of each cell sees.")
@Guide(
        family = Family.SUN,
        basics = {"dem", "measure"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "result=sky.tif"})
public final class SkyViewProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = GridCoverage2D.class,
                description = "From 0, as under a roof, to 1, on the DEM's grid." + TiledRaster.VOIDS),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            SkyInputs sky,
            @Label("Measure")
                    @DescribeParameter(
                            name = "measure",
                            defaultValue = "solidAngle",
                            meta = Inputs.ONE_OF + "solidAngle|level|tilted",
                            description =
                                    "The share of the hemisphere, or of an even sky's light on a level plane, or on the ground's own slope.")
                    String measure,
            @Label("Directions")
                    @DescribeParameter(
                            name = "directions",
                            defaultValue = "64",
                            minValue = 4,
                            maxValue = 3600,
                            description = "In how many directions the horizon is found.")
                    Integer directions,
            CellInputs cell,
            Run run) {
        CellGrid grid = CellGrid.open(sky, cell.cellSize(), run);
        CellHorizons horizons = grid.horizons(directions, run);
        return grid.finish(
                "skyView", new SkyView(horizons, Choices.of(SkyView.Measure.class, measure), directions), run);
    }
}
