package org.ridgeline.process.visibility;

import org.geotools.process.factory.DescribeParameter;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;

/** The input that chooses how horizons are found. */
public record HorizonInputs(
        @Label("Algorithm")
        @DescribeParameter(
                name = "strategy",
                defaultValue = "auto",
                meta = Inputs.ONE_OF + "auto|sequential|interval|separator",
                description = "How the horizon is found. All give the same, and auto is the fastest.")
        String strategy) {
    public HorizonStrategy.Finder prepare(Scene scene, Run run) {
        return run.step(
                "prepare",
                0.15,
                progress ->
                        Choices.of(HorizonStrategy.class, strategy).prepare(scene.surface(), run.cluster(), progress));
    }
}
