package org.ridgeline.process.visibility;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.terrain.TerrainSource;

/** The inputs that say how horizons are found. */
public record HorizonInputs(
        @Input(label = "Algorithm", preset = "auto", choices = "auto|sequential|interval|separator")
        @Help("How the horizon is found. All give the same, and auto is the fastest.")
        String strategy,

        @Input(label = "Ignore the ground within", unit = "m", preset = "0", min = 0)
        @Help(
                "Ignore the terrain and the obstacles within this many metres of the observer, even if they cover the eye.")
        Double ignoreWithin) {

    public Scene scene(TerrainSource terrain, Layer observers, SightInputs sight, Run run) {
        if (sight.minDistance() > 0 || sight.minDistanceField() != null) {
            run.warn("For a horizon, `minDistance` acts as `ignoreWithin`: nearer ground hides nothing.");
        }
        return Scene.of(
                        terrain,
                        observers,
                        sight,
                        TargetInputs.GROUND,
                        new Scene.Needs(
                                new Envelope(),
                                new Envelope(),
                                sight.minDistanceField() == null
                                        ? Math.max(ignoreWithin, sight.minDistance())
                                        : ignoreWithin),
                        run)
                .withAllSeaInSight(sight);
    }

    public HorizonStrategy.Finder prepare(Scene scene, Run run) {
        if (!scene.landscape().isBare()) {
            if (!strategy.equals("auto")) {
                throw new BadInputException(
                        "Only the `strategy` auto takes obstacles, a canopy, `farDem` or `seaLevel`.");
            }
            return (viewpoint, progress) -> Horizon.of(scene.landscape(), viewpoint, progress);
        }
        return run.step(
                "prepare",
                0.15,
                progress ->
                        Choices.of(HorizonStrategy.class, strategy).prepare(scene.surface(), run.cluster(), progress));
    }
}
