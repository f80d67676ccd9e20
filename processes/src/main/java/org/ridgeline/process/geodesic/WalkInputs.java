package org.ridgeline.process.geodesic;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.visibility.viewshed.Viewshed;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sites.PairInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.TargetInputs;

/** The inputs that say who walks from where to where, and over what. */
public record WalkInputs(
        GroundInputs ground,

        @Label("Sources") @DescribeParameter(name = "sources", description = "Points, lines or polygons to start from.")
        SimpleFeatureCollection sources,

        @Label("Targets") @DescribeParameter(name = "targets", description = "Points, lines or polygons to go to.")
        SimpleFeatureCollection targets,

        @Label("Pairs")
        @DescribeParameter(
                name = "pairing",
                defaultValue = "all",
                meta = PairInputs.PAIRINGS,
                description = PairInputs.PAIRING)
        String pairing,

        KeepInputs keep,

        @Label("Cost model")
        @DescribeParameter(
                name = "model",
                defaultValue = "tobler",
                meta = TravelInputs.MODELS,
                description = TravelInputs.MODEL)
        String model,

        TravelInputs costs,

        @Label(value = "Observers to avoid", group = Group.SIGHT)
        @DescribeParameter(
                name = "hideFrom",
                min = 0,
                description =
                        "Observers whose view is avoided. The inputs on sight describe them, and `targetHeight` the walker.")
        @Nullable
        SimpleFeatureCollection hideFrom,

        @Label(value = "Penalty for being seen", group = Group.SIGHT)
        @DescribeParameter(
                name = "hidePenalty",
                defaultValue = "10",
                minValue = 1,
                maxValue = 1e9,
                description = "The factor on the cost where any of `hideFrom` sees the walker.")
        Double hidePenalty,

        TargetInputs walker,
        SightInputs sight) {

    /** The points that stand for lines and polygons are half a cell apart, as `spacing` is that of the observers. */
    public PlacePairs places(TerrainSource source, Limit limit, Run run) {
        Frame frame = source.frame();
        double spacing = source.layout(null, null).cellSize(frame) / 2;
        return PlacePairs.of(
                new PairInputs(sources, targets, pairing, keep),
                layer -> Place.read(layer, frame, spacing, run),
                limit,
                run);
    }

    public Travel travel(TerrainSource source, Run run) {
        Travel travel = new Travel(costs, model, source, run);
        if (hideFrom != null) {
            Scene scene = Scene.of(source, new Layer("hideFrom", hideFrom), sight, walker, run);
            travel.penalise(
                    run.step(
                            "viewsheds",
                            0.15,
                            progress -> Parallel.map(
                                    scene.observers(),
                                    progress,
                                    (observer, own) -> Viewshed.of(
                                            scene.landscape(), observer.viewpoint(), observer.targetHeight(), own))),
                    hidePenalty);
        }
        return travel;
    }
}
