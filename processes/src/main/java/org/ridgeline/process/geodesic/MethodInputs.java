package org.ridgeline.process.geodesic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;

/** The input that chooses how length is measured. */
public record MethodInputs(
        @Input(label = "Algorithm", choices = "exact|fastMarching|dijkstra")
        @Help("Exact, which is the default; fast marching; or Dijkstra's algorithm along the edges.")
        @Nullable
        String method) {
    public GeodesicMethod choice(Run run) {
        String name = Objects.requireNonNullElse(method, "exact");
        run.used("method", name);
        return Choices.of(GeodesicMethod.class, name);
    }
}
