package org.ridgeline.process;

import java.util.Map;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.geodesic.Corridors;
import org.ridgeline.process.geodesic.GroundInputs;
import org.ridgeline.process.geodesic.PlacePairs;
import org.ridgeline.process.geodesic.Travel;
import org.ridgeline.process.geodesic.WalkInputs;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** All the ground on nearly best walking routes between pairs of places. */
@Definition(
        title = "Corridor",
        description = "Finds all the ground on walking routes that are nearly as good as the best.",
        family = Family.GEODESIC,
        basics = {"dem", "slack", "model", "friction", "maxSlope", "barriers"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Definition.SAMPLE_DEM, "sources=-84.25,36.6", "targets=-84.2,36.63", "result=corridor.gpkg"})
@Output(
        label = "Corridor",
        field = "area",
        unit = "m²",
        style = Style.CLASSES,
        styleField = "source",
        picture = Picture.SHAPES,
        help = "A polygon per pair, with the best route's cost, and its own area in square metres.")
@Output(
        name = "excess",
        kind = DataKind.RASTER,
        label = "Excess cost",
        unit = "share",
        style = Style.EXCESS,
        help =
                "How much more the best route through each cell costs than the best route of all, as a share. With several pairs, the least.")
public final class CorridorProcess {
    public Map<String, Object> execute(
            WalkInputs walk,
            @Input(label = "Slack", preset = "0.05", min = 0, max = 100)
                    @Help("How much more than the best route a route may cost: 0.05 is 5%.")
                    Double slack,
            CellInputs cell,
            Run run) {
        TerrainSource source = walk.costs().openTerrain(walk.ground().terrain(), run);
        PlacePairs places = walk.places(source, Limit.CORRIDORS, run);
        Travel travel = walk.travel(source, run);
        CellLayout layout = source.layout(null, cell.cellSize());
        GroundInputs.Needs needs = travel.needs(
                null,
                GroundInputs.longestEdge(layout, source.frame()),
                walk.costs().finer(),
                Corridors.bytesPerVertex(places.all().size()));
        Corridors corridors = new Corridors(places, travel.open(walk.ground(), needs.inMemory(), run), layout, run);
        return run.finish(corridors.polygons(slack, run), Map.of("excess", corridors.excess()));
    }
}
