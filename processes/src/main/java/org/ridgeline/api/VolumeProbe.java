// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Follows boreholes or tunnels through a tetrahedral mesh. */
public final class VolumeProbe extends Request<VolumeProbe> {
    /** The prepared tetrahedral mesh. Required. */
    public VolumeProbe volume(String value) {
        return with("volume", value);
    }

    /** 3D lines. Required. */
    public VolumeProbe path(SimpleFeatureCollection value) {
        return with("path", value);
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

        /** A 3D line per cell that is crossed, in order, with the lengths along the path at which it starts and ends. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
