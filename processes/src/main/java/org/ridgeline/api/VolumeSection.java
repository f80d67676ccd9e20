// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Cuts a tetrahedral mesh with any plane, or with a vertical fence along a line. */
public final class VolumeSection extends Request<VolumeSection> {
    /** The prepared tetrahedral mesh. Required. */
    public VolumeSection volume(String value) {
        return with("volume", value);
    }

    /** A point of the plane, as x,y,z. */
    public VolumeSection point(String value) {
        return with("point", value);
    }

    /** The plane's normal, as x,y,z. */
    public VolumeSection normal(String value) {
        return with("normal", value);
    }

    /** In place of a plane: lines along which a fence stands. */
    public VolumeSection line(SimpleFeatureCollection value) {
        return with("line", value);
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

        /** A 3D polygon per cell that is cut, with the cell's attributes. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
