// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the cells of a tetrahedral mesh that reach into a box. */
public final class VolumeBox extends Request<VolumeBox> {
    /** The prepared tetrahedral mesh. Required. */
    public VolumeBox volume(String value) {
        return with("volume", value);
    }

    /** The box, as minX,minY,minZ,maxX,maxY,maxZ. Required. */
    public VolumeBox box(String value) {
        return with("box", value);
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

        /** The 3D centre of each cell, with its attributes. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
