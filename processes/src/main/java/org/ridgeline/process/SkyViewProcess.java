package org.ridgeline.process;

import java.util.Map;
import org.ridgeline.engine.visibility.sky.CellHorizons;
import org.ridgeline.engine.visibility.sky.SkyView;
import org.ridgeline.process.definition.Choices;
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
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.TiledRaster;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;

/** The share of the sky that every cell sees. */
@Definition(
        title = "Sky view",
        description = "Finds the share of the sky that the ground of each cell sees.",
        family = Family.SUN,
        basics = {"dem", "measure"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        split = Split.TILES,
        example = {Definition.SAMPLE_DEM, "result=sky.tif"})
@Output(
        kind = DataKind.RASTER,
        label = "Sky view",
        unit = "share",
        style = Style.SKY,
        picture = Picture.CELLS,
        help = "From 0, as under a roof, to 1, on the DEM's grid." + TiledRaster.VOIDS)
public final class SkyViewProcess {
    public Map<String, Object> execute(
            SkyInputs sky,
            @Input(label = "Measure", preset = "solidAngle", choices = "solidAngle|level|tilted")
                    @Help(
                            "The visible share of the sky's solid angle; or the share of a uniform sky's light that reaches a level plane, or the ground's own slope.")
                    String measure,
            @Input(label = "Directions", preset = "64", min = 4, max = 3600)
                    @Help("In how many directions the horizon is found.")
                    Integer directions,
            CellInputs cell,
            Run run) {
        CellGrid grid = CellGrid.open(sky, cell.cellSize(), run);
        CellHorizons horizons = grid.horizons(directions, run);
        return grid.finish(
                "skyView", new SkyView(horizons, Choices.of(SkyView.Measure.class, measure), directions), run);
    }
}
