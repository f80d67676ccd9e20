package org.ridgeline.process.sky;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Spelling;

/** The inputs that give a run of days. */
public record PeriodInputs(
        @Input(label = "First day", required = true) @Help("The first day, as 2026-12-21.")
        String from,

        @Input(label = "Last day") @Help("The last day, which counts too. Default: `from`.") @Nullable
        String to,

        @Input(label = "Time zone")
        @Help(
                "The time zone of the days and times, such as Europe/Madrid or +01:00. Default: the whole hours nearest to the terrain's longitude.")
        @Nullable
        String timeZone) {

    private static final int MOST_DAYS = 3660;

    public Days days(SolarFrame place, Run run) {
        LocalDate first = date("from", from);
        LocalDate last = to == null ? first : date("to", to);
        long count = ChronoUnit.DAYS.between(first, last) + 1;
        if (count < 1) {
            throw new BadInputException("`to`, " + last + ", is before `from`, " + first + ".");
        }
        if (count > MOST_DAYS) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "There are %,d days from `from` to `to`; the limit is %,d.", count, MOST_DAYS));
        }
        ZoneId zone = timeZone == null ? place.nauticalZone() : zone(timeZone);
        run.used("to", last.toString());
        run.used("timeZone", zone.getId());
        return new Days(first, (int) count, zone);
    }

    private static LocalDate date(String input, String text) {
        try {
            LocalDate date = LocalDate.parse(text.strip());
            SolarTrack.checkYear(input, date.getYear());
            return date;
        } catch (DateTimeException e) {
            throw new BadInputException("`" + input + "` must be a date such as 2026-12-21, not " + text + ".", e);
        }
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name.strip());
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "`timeZone` must be a zone such as Europe/Madrid, or an offset such as +01:00, not " + name + "."
                            + Spelling.didYouMean(name, ZoneId.getAvailableZoneIds()),
                    e);
        }
    }
}
