package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.geodesic.GroundInputs;
import org.ridgeline.process.geodesic.MethodInputs;
import org.ridgeline.process.geodesic.PathTable;
import org.ridgeline.process.geodesic.Place;
import org.ridgeline.process.geodesic.PlacePairs;
import org.ridgeline.process.geodesic.WalkableGround;
import org.ridgeline.process.sites.PairInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The shortest paths over the surface between pairs of points. */
@Definition(
        title = "Geodesic path",
        description = "Finds the exact shortest path over the surface between points.",
        family = Family.GEODESIC,
        basics = {"dem", "barriers"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Definition.SAMPLE_DEM, "sources=-84.25,36.6", "targets=-84.2,36.63", "result=path.gpkg"})
@Output(
        label = "Shortest paths",
        field = "length",
        unit = "m",
        style = Style.CLASSES,
        styleField = "source",
        picture = Picture.PATHS,
        help = "A 3D line per pair, with its length over the ground in metres.")
public final class GeodesicPathProcess {
    public Map<String, Object> execute(
            GroundInputs terrain,
            PairInputs ends,
            @Input(label = "Greatest distance", unit = "m", min = 0)
                    @Help("Give up on paths longer than this, in metres.")
                    @Nullable
                    Double maxDistance,
            MethodInputs methods,
            Run run) {
        TerrainSource source = terrain.terrain().open(run);
        GeodesicMethod method = methods.choice(run);
        PlacePairs places =
                PlacePairs.of(ends, layer -> Place.readPoints(layer, source.frame(), run), Limit.PAIRS, run);
        double limit = Objects.requireNonNullElse(maxDistance, Double.POSITIVE_INFINITY);
        WalkableGround ground = terrain.open(
                source,
                new GroundInputs.Needs(
                        Place.around(places.all(), limit, source.frame()),
                        Double.POSITIVE_INFINITY,
                        method.bytesPerVertex()),
                run);
        PathTable.Search search = (query, progress) -> {
            Front front = method.solve(query, progress);
            return targets -> Double.isFinite(front.atTarget(targets[0]))
                    ? Optional.of(CostPath.along(front.pathTo(targets[0])))
                    : Optional.empty();
        };
        return run.finish(new PathTable(places, ground, limit, search)
                .solve("geodesic_path", List.of(Map.entry("length", CostPath::length)), 1, run));
    }
}
