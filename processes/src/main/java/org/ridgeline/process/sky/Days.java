package org.ridgeline.process.sky;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** A run of days by the clocks of a time zone, so one may have 23 or 25 hours. */
public record Days(LocalDate first, int count, ZoneId zone) {
    public LocalDate date(int day) {
        return first.plusDays(day);
    }

    /** The second since 1970 at which a day, from 0, begins. */
    public double start(int day) {
        return (double) date(day).atStartOfDay(zone).toEpochSecond();
    }

    /** A second since 1970 in ISO 8601, with the zone's offset; null for NaN. */
    public @Nullable String text(double second) {
        return Double.isNaN(second)
                ? null
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        Instant.ofEpochSecond(Math.round(second)).atZone(zone));
    }
}
