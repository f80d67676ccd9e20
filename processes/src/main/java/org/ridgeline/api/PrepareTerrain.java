// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.ridgeline.process.definition.Run;

/** Writes a DEM or a TIN in blocks, over which paths are found in little memory. */
public final class PrepareTerrain extends TerrainRequest<PrepareTerrain> {
    /** The name to keep it under: letters, digits, - and _. Default: one made from its content. */
    public PrepareTerrain name(String value) {
        return with("name", value);
    }

    /** Runs it with the inputs so far. */
    public Result run() {
        return execute(Result::new);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Map<String, Object> values, Run run) {
            super(values, run);
        }

        /** The prepared terrain, by its name in the store. */
        public String result() {
            return get("result", String.class);
        }
    }
}
