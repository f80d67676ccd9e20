package org.ridgeline.api;

import java.util.List;
import java.util.Map;
import org.geotools.process.ProcessException;
import org.ridgeline.process.definition.Run;

/** What every process gives beside its results. */
public abstract class Outputs {
    private final Map<String, Object> values;
    private final List<String> warnings;
    private final String assumed;

    Outputs(Map<String, Object> values, Run run) {
        this.values = values;
        warnings = run.notes().warnings();
        assumed = run.assumed();
    }

    /** Sizes, values used, warnings and times, as JSON. */
    public String report() {
        return get(Run.REPORT, String.class);
    }

    /** What was left out, moved or guessed, in sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** The names of the guesses that can have changed the answer, such as {@code noDatumShift}. */
    public List<String> assumed() {
        return assumed.isEmpty() ? List.of() : List.of(assumed.split(",", -1));
    }

    <T> T get(String output, Class<T> type) {
        Object value = values.get(output);
        if (value == null) {
            throw new ProcessException("This run has no `" + output + "`.");
        }
        return type.cast(value);
    }
}
