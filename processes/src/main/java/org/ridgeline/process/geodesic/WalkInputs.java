package org.ridgeline.process.geodesic;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.visibility.viewshed.Viewshed;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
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

        @Input(label = "Sources", required = true, shapes = "point|line|polygon", onePlace = "A source")
        @Help("Points, lines or polygons to start from.")
        SimpleFeatureCollection sources,

        @Input(label = "Targets", required = true, shapes = "point|line|polygon", onePlace = "A target")
        @Help("Points, lines or polygons to go to.")
        SimpleFeatureCollection targets,

        @Input(label = "Pairs", preset = "all", choices = PairInputs.PAIRINGS) @Help(PairInputs.PAIRING)
        String pairing,

        KeepInputs keep,

        @Input(label = "Cost model", preset = "tobler", choices = TravelInputs.MODELS) @Help(TravelInputs.MODEL)
        String model,

        TravelInputs costs,

        @Input(
                label = "Observers to avoid",
                group = Group.SIGHT,
                shapes = "point|line",
                onePlace = "An observer to avoid",
                namesRows = false)
        @Help(
                "Observers whose view is avoided. `observerHeight` and the other sight inputs apply to them, and `targetHeight` is the walker's height.")
        @Nullable
        SimpleFeatureCollection hideFrom,

        @Input(label = "Penalty for being seen", group = Group.SIGHT, preset = "10", min = 1, max = 1e9)
        @Help("The factor on the cost where any of `hideFrom` sees the walker.")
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
