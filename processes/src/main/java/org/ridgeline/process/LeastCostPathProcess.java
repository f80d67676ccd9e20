package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.geodesic.PathTable;
import org.ridgeline.process.geodesic.PlacePairs;
import org.ridgeline.process.geodesic.Travel;
import org.ridgeline.process.geodesic.WalkInputs;
import org.ridgeline.process.geodesic.WalkableGround;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The cheapest walking routes between pairs of places. */
@Definition(
        title = "Least-cost path",
        description = "Finds the best walking route by slope, friction and cover.",
        family = Family.GEODESIC,
        basics = {"dem", "model", "friction", "maxSlope", "barriers"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Definition.SAMPLE_DEM, "sources=-84.25,36.6", "targets=-84.2,36.63", "result=walk.gpkg"})
@Output(
        label = "Least-cost paths",
        field = "cost",
        unit = {"s", "m", "J/kg"},
        style = Style.CLASSES,
        styleField = "source",
        picture = Picture.PATHS,
        help =
                "A 3D line per pair, with its cost, its length, ascent and descent in metres, and its steepest grade in degrees.")
public final class LeastCostPathProcess {
    public Map<String, Object> execute(WalkInputs walk, Run run) {
        TerrainSource source = walk.costs().openTerrain(walk.ground().terrain(), run);
        PlacePairs places = walk.places(source, Limit.PAIRS, run);
        Travel travel = walk.travel(source, run);
        WalkableGround ground = travel.open(
                walk.ground(), travel.needs(null, Double.POSITIVE_INFINITY, 1, CostMarching.BYTES_PER_VERTEX), run);

        PathTable.Search search = (query, progress) ->
                new CheapestPaths(query, ground.cost(), walk.costs().steinerPoints(), progress)::to;
        return run.finish(new PathTable(places, ground, Double.POSITIVE_INFINITY, search)
                .solve(
                        "least_cost_path",
                        List.of(
                                Map.entry("length", CostPath::length),
                                Map.entry("cost", CostPath::cost),
                                Map.entry("ascent", CostPath::ascent),
                                Map.entry("descent", CostPath::descent),
                                Map.entry("steepest", CostPath::steepestGrade)),
                        4,
                        run));
    }
}
