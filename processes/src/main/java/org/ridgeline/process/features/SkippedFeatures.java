package org.ridgeline.process.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;

/** The features of a layer that cannot be used, each with its cause. Warnings name the first hundred. */
public final class SkippedFeatures {
    private static final int NAMED_IN_WARNINGS = 100;
    private static final int NAMED_IN_ERROR = 3;

    private final String noun;
    private final String outcome;
    private final List<String> causes = new ArrayList<>();
    private int count;

    /** The noun starts a sentence: "Observer". */
    public SkippedFeatures(String noun) {
        this(noun, "it is left out");
    }

    public SkippedFeatures(String noun, String outcome) {
        this.noun = noun;
        this.outcome = outcome;
    }

    /** The cause continues it: "has no geometry". */
    public void add(Object id, String cause) {
        if (count++ < NAMED_IN_WARNINGS) {
            causes.add(noun + " " + id + " " + cause);
        }
    }

    public int count() {
        return count;
    }

    public void warn(Run run) {
        causes.forEach(cause -> run.warn(cause + "; " + outcome + "."));
        if (count > causes.size()) {
            run.warn((count - causes.size()) + " more of the " + noun.toLowerCase(Locale.ROOT) + "s cannot be used.");
        }
    }

    /** The same where leaving them out can change the answer for the others. */
    public void assume(Assumption guess, Run run) {
        warn(run);
        if (count > 0) {
            run.assumed(guess);
        }
    }

    /** For features that decide the answer for all others, as barriers do. */
    public void failIfAny(Layer layer) {
        if (count > 0) {
            throw new BadInputException("Not all of " + layer.name()
                    + " can be used, and leaving any out could change the answer. " + firstCauses());
        }
    }

    /** The error for a layer of which nothing is left. */
    public BadInputException nothingLeft(Layer layer) {
        if (count == 0) {
            return new BadInputException(layer.name() + " has no features.");
        }
        return new BadInputException("No feature of " + layer.name() + " can be used. " + firstCauses());
    }

    private String firstCauses() {
        return String.join(". ", causes.subList(0, Math.min(count, NAMED_IN_ERROR)))
                + (count > NAMED_IN_ERROR ? ". There are " + (count - NAMED_IN_ERROR) + " more." : ".");
    }
}
