// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Gives each observer's first sun, last sun and hours of sun on each day, from its exact horizon. */
public final class Sunlight extends SightRequest<Sunlight> {
    /** Points to look from. A line is taken as a row of points, {@code spacing} apart. Required. */
    public Sunlight observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** The first day, as 2026-12-21. Required. */
    public Sunlight from(String value) {
        return with("from", value);
    }

    /** The last day, which counts too. Default: {@code from}. */
    public Sunlight to(String value) {
        return with("to", value);
    }

    /** That of the days and times, as Europe/Madrid or +01:00. Default: the whole hours nearest to the terrain's longitude. */
    public Sunlight timeZone(String value) {
        return with("timeZone", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public Sunlight keepFields(String value) {
        return with("keepFields", value);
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

        /** A point per observer and day, with its first and last sun, its hours, its unbroken spells, and the hours over a level horizon. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
