package org.ridgeline.process.geodesic;

import java.util.Objects;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;

/** The input that chooses how length is measured. */
public record MethodInputs(
        @Label("Algorithm")
        @DescribeParameter(
                name = "method",
                min = 0,
                meta = Inputs.ONE_OF + "exact|fastMarching|dijkstra",
                description = "Exact, which is the default; fast marching; or Dijkstra's algorithm along the edges.")
        @Nullable
        String method) {
    public GeodesicMethod choice(Run run) {
        String name = Objects.requireNonNullElse(method, "exact");
        run.used("method", name);
        return Choices.of(GeodesicMethod.class, name);
    }
}
