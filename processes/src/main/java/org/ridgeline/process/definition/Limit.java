package org.ridgeline.process.definition;

import java.util.Locale;
import org.ridgeline.engine.BadInputException;

/** The limits on work. Each can be changed by a system property, wherever the processes run. */
public enum Limit {
    CELLS("maxCells", 2_000_000_000),
    POINTS("maxPoints", 1_000_000),
    PAIRS("maxPairs", 5_000_000),
    CORRIDORS("maxCorridors", 10_000),
    MATRIX_PAIRS("maxMatrixPairs", 2_000_000_000),
    BILLION_STEPS("maxBillionSteps", 10_000),
    SECONDS("maxSeconds", 604_800),
    STORE_MEGABYTES("maxStoreMegabytes", 20_000);

    private final String property;
    private final long usual;

    Limit(String name, long usual) {
        property = "ridgeline." + name;
        this.usual = usual;
    }

    public String property() {
        return property;
    }

    public long value() {
        return Math.min(Integer.MAX_VALUE - 8, Long.getLong(property, usual));
    }

    /** Refuses too many of something. The subject is followed by the count and the noun: "There are" 7 "pairs". */
    public void check(String subject, double count, String noun) {
        if (count > value()) {
            throw exceeded(String.format(Locale.ROOT, "%s %,.0f %s", subject, count, noun));
        }
    }

    public BadInputException exceeded(String fact) {
        return new BadInputException(
                String.format(Locale.ROOT, "%s; the limit is %,d (the system property %s).", fact, value(), property));
    }
}
