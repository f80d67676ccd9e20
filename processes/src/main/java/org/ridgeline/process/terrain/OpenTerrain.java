package org.ridgeline.process.terrain;

import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.RunNotes;

/** A terrain that many runs share, with the surfaces that they have built, and what opening it had to say. */
public record OpenTerrain(TerrainSource source, RunNotes notes) {
    public static OpenTerrain of(TerrainInputs inputs, Run run) {
        return new OpenTerrain(inputs.open(run), run.notes());
    }

    TerrainSource reportingTo(Run run) {
        notes.tell(run);
        return source.reportingTo(run);
    }
}
