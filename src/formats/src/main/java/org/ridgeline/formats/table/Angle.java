package org.ridgeline.formats.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.process.definition.Numbers;

/**
 * A longitude or latitude as people write it: 34°18'07.2"N, N 34 18.12, -118:06:11, 34d18m07s, 341807N or 34.3°.
 *
 * @param isMarked whether a sign for degrees or a hemisphere shows that it is an angle
 */
public record Angle(double degrees, Axis axis, boolean isMarked) {
    private static final int LONGEST = 60;
    private static final String FRACTION = "(?:[.,]\\d+)?";
    private static final Pattern PARTS = Pattern.compile("([-+]?) ?(\\d{1,3}" + FRACTION + ")"
            + "(?:(?: ?[°:-] ?| )(\\d{1,2}" + FRACTION + ")"
            + "(?:(?: ?[':-] ?| )(\\d{1,2}" + FRACTION + ")(?: ?\")?| ?')?| ?°)?");
    private static final Pattern HEMISPHERE = Pattern.compile("([^NSEW]*)([NSEW])([^NSEW]*)");
    private static final Pattern WORDS = Pattern.compile("(?i)\\b(?:(n)orth|(s)outh|(e)ast|(w)est)\\b");
    private static final Pattern DEGREES = Pattern.compile("(?i)deg(?:rees?)?|[dº˚⁰*]");
    private static final Pattern MINUTES = Pattern.compile("(?i)min(?:utes?)?|[m′’‘´`ʹʼ]");
    private static final Pattern SECONDS = Pattern.compile("(?i)sec(?:onds?)?|''|[″”“ʺ˝]");
    private static final Pattern SPACES = Pattern.compile("[\\h_]+");

    /** After minutes that are marked m, an s in the same case marks seconds, and is not south. */
    private static final Pattern SECONDS_AS_LETTER =
            Pattern.compile("(m ?[\\d.,]+ ?)s(?![a-z]{2})|(M ?[\\d.,]+ ?)S(?= ?[NSEW]$)");

    /** Surveyors put the mark where the decimal point is: 07".21. */
    private static final Pattern MARK_BEFORE_FRACTION = Pattern.compile("([°'\"])([.,]\\d+)$");

    /** Aviation and NMEA run the parts together: 341807N, 11806.19W. */
    private static final Pattern PACKED_LATITUDE = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)?([.,]\\d+)?");

    private static final Pattern PACKED_LONGITUDE = Pattern.compile("(\\d{3})(\\d\\d)(\\d\\d)?([.,]\\d+)?");

    /** What its hemisphere shows it to be. */
    public enum Axis {
        LONGITUDE,
        LATITUDE,
        EITHER
    }

    /** Empty for text that is no angle, or one that can be read two ways. */
    public static Optional<Angle> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = inOneSpelling(text);
        Matcher lettered = HEMISPHERE.matcher(plain);
        if (!lettered.matches()) {
            return of(plain, 1, Axis.EITHER);
        }
        String before = lettered.group(1).strip();
        String after = lettered.group(3).strip();
        boolean isLatitude = "NS".contains(lettered.group(2));
        // A letter in the middle stands for the degree sign: 34N18'07".
        String parts = before.isEmpty() || after.isEmpty() ? before + after : before + "°" + after;
        Matcher packed = (isLatitude ? PACKED_LATITUDE : PACKED_LONGITUDE).matcher(parts);
        return of(
                packed.matches() ? packed.replaceFirst(packed.group(3) == null ? "$1 $2$4" : "$1 $2 $3$4") : parts,
                "SW".contains(lettered.group(2)) ? -1 : 1,
                isLatitude ? Axis.LATITUDE : Axis.LONGITUDE);
    }

    /** The place at two angles. The first is the longitude, unless their hemispheres say otherwise. */
    public static Optional<Coordinate> place(Angle first, Angle second) {
        boolean swapped = first.axis == Axis.LATITUDE || second.axis == Axis.LONGITUDE;
        Angle longitude = swapped ? second : first;
        Angle latitude = swapped ? first : second;
        return longitude.axis == Axis.LATITUDE || latitude.axis == Axis.LONGITUDE || Math.abs(latitude.degrees) > 90
                ? Optional.empty()
                : Optional.of(new Coordinate(longitude.degrees, latitude.degrees));
    }

    private static String inOneSpelling(String text) {
        String plain = SPACES.matcher(text).replaceAll(" ").strip().replace('−', '-');
        plain = SECONDS_AS_LETTER
                .matcher(WORDS.matcher(plain).replaceAll("$1$2$3$4"))
                .replaceFirst("$1$2\"");
        if (plain.matches(".*M ?[\\d.,]+ ?S") && !plain.matches("[-+NSEW].*")) {
            return "";
        }
        plain = plain.replaceFirst("^([-+NSEW].*M ?[\\d.,]+ ?)S$", "$1\"");
        plain = MINUTES.matcher(SECONDS.matcher(plain).replaceAll("\"")).replaceAll("'");
        return DEGREES.matcher(plain).replaceAll("°").replace("''", "\"").toUpperCase(Locale.ROOT);
    }

    private static Optional<Angle> of(String text, int hemisphere, Axis axis) {
        Matcher parts = PARTS.matcher(MARK_BEFORE_FRACTION.matcher(text).replaceFirst("$2$1"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        double degrees = 0;
        boolean isWhole = true;
        for (int part = 0; part < 3 && parts.group(2 + part) != null; part++) {
            double value = Numbers.parseDecimal(parts.group(2 + part));
            if (!isWhole || value > (part == 0 ? 360 : 60)) {
                return Optional.empty();
            }
            isWhole = value == Math.rint(value);
            degrees += value / Math.pow(60, part);
        }
        // -118°W says west twice.
        return Optional.of(new Angle(
                degrees * (parts.group(1).equals("-") ? -1 : hemisphere),
                axis,
                axis != Axis.EITHER || text.contains("°")));
    }
}
