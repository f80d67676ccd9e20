package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.geodesic.cost.CostPath;
import org.ridgeline.engine.geodesic.cost.SteinerSearch;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.visibility.viewshed.Viewshed;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.geodesic.Frictions;
import org.ridgeline.process.geodesic.GroundInputs;
import org.ridgeline.process.geodesic.PathTable;
import org.ridgeline.process.geodesic.TravelInputs;
import org.ridgeline.process.geodesic.WalkableGround;
import org.ridgeline.process.sites.PairInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.TargetInputs;

/** The cheapest walking routes between pairs of points. */
@DescribeProcess(title = "Least-cost path", description = "Finds the best walking route by slope, friction and cover.")
@Guide(
        family = Family.GEODESIC,
        basics = {"dem", "model", "friction", "maxSlope", "barriers"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "sources=-84.25,36.6", "targets=-84.2,36.63", "result=walk.gpkg"})
public final class LeastCostPathProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "A 3D line per pair, with its cost, and its length, ascent and descent in metres."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            GroundInputs terrain,
            PairInputs ends,
            @Label("Cost model")
                    @DescribeParameter(
                            name = "model",
                            defaultValue = "tobler",
                            meta = TravelInputs.MODELS,
                            description = TravelInputs.MODEL)
                    String model,
            TravelInputs costs,
            @Label("Observers to avoid")
                    @DescribeParameter(
                            name = "hideFrom",
                            min = 0,
                            description =
                                    "Observers whose view is avoided. The inputs on sight describe them, and `targetHeight` the walker.")
                    @Nullable
                    SimpleFeatureCollection hideFrom,
            @Label("Penalty for being seen")
                    @DescribeParameter(
                            name = "hidePenalty",
                            defaultValue = "10",
                            minValue = 1,
                            maxValue = 1e9,
                            description = "The factor on the cost where any of `hideFrom` sees the walker.")
                    Double hidePenalty,
            TargetInputs walker,
            SightInputs sight,
            Run run) {
        TerrainSource source = terrain.terrain().open(run);
        PathTable paths = new PathTable(ends, source.frame(), run);
        Frictions frictions = new Frictions(costs, source.frame(), run);
        if (hideFrom != null) {
            Scene scene = Scene.of(source, new Layer("hideFrom", hideFrom), sight, walker, run);
            frictions.penalise(
                    run.step(
                            "viewsheds",
                            0.15,
                            progress -> Parallel.map(
                                    scene.observers(),
                                    progress,
                                    (observer, own) -> Viewshed.of(
                                            scene.surface(), observer.viewpoint(), observer.targetHeight(), own))),
                    hidePenalty);
        }
        WalkableGround ground = terrain.open(
                source,
                new GroundInputs.Needs(
                        null,
                        frictions.longestEdge(),
                        frictions.zones(),
                        SteinerSearch.bytesPerVertex(costs.steinerPoints())),
                run);
        TravelCost travel = costs.travel(model, frictions.on(ground));
        PathTable.Search search = (query, progress) -> {
            SteinerSearch front = SteinerSearch.solve(query, travel, costs.steinerPoints(), progress);
            return target ->
                    Double.isFinite(front.atTarget(target)) ? Optional.of(front.walkTo(target)) : Optional.empty();
        };
        return run.finish(paths.solve(
                "least_cost_path",
                ground,
                Double.POSITIVE_INFINITY,
                search,
                List.of(
                        Map.entry("length", CostPath::length), Map.entry("cost", CostPath::cost),
                        Map.entry("ascent", CostPath::ascent), Map.entry("descent", CostPath::descent)),
                run));
    }
}
