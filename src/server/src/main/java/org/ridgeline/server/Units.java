package org.ridgeline.server;

import java.util.List;
import java.util.Locale;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.Numbers;

/** The units in which a literal input may be given, by its {@code uom}. */
final class Units {
    /**
     * A unit that a request may name.
     *
     * @param own the unit of the inputs that take it
     * @param size in that unit
     * @param spellings a pattern for its other names, and its EPSG code
     */
    private record Unit(String symbol, String own, double size, String spellings) {}

    /** The processes' own unit is the first of each kind. */
    private static final List<Unit> KNOWN = List.of(
            new Unit("m", "m", 1, "met(er|re)s?|9001"),
            new Unit("km", "m", 1000, "kilomet(er|re)s?|9036"),
            new Unit("ft", "m", 0.3048, "foot|feet|9002"),
            new Unit("mi", "m", 1609.344, "miles?|9093"),
            new Unit("deg", "°", 1, "°|degrees?|9102"),
            new Unit("rad", "°", 180 / Math.PI, "radians?|9101"),
            new Unit("km/h", "km/h", 1, "kph"),
            new Unit("mph", "km/h", 1.609344, "mi/h"),
            new Unit("m/s", "km/h", 3.6, "mps"),
            new Unit("MHz", "MHz", 1, "megahertz"),
            new Unit("GHz", "MHz", 1000, "gigahertz"));

    private Units() {}

    /** The input's own unit, and then those that are converted to it. Empty if it has none. */
    static List<String> symbolsOf(InputSpec input) {
        return of(input).stream().map(Unit::symbol).toList();
    }

    /** A value in the input's own unit. */
    static String convert(InputSpec input, String value, String uom) {
        if (uom.isEmpty()) {
            return value;
        }
        String name = uom.replaceFirst("(?i)^(urn:ogc:def:uom:|https?://www\\.opengis\\.net/def/uom/).*[:/]", "");
        Unit unit = of(input).stream()
                .filter(known -> name.equals(known.symbol)
                        || name.toLowerCase(Locale.ROOT).matches(known.spellings))
                .findFirst()
                .orElseThrow(() -> OwsException.invalid(
                        input.name(),
                        "`" + input.name() + "` cannot be given in " + uom + ". "
                                + (of(input).isEmpty()
                                        ? "It takes no uom."
                                        : "Its uom can be " + String.join(", ", symbolsOf(input)) + ".")));
        double number = Numbers.parse(value);
        // What is no number is left for the process to refuse.
        return unit.size == 1 || Double.isNaN(number) ? value : Double.toString(number * unit.size);
    }

    private static List<Unit> of(InputSpec input) {
        String own = input.declared().unit();
        if (own.isEmpty()) {
            return List.of();
        }
        List<Unit> units = KNOWN.stream()
                .filter(unit -> unit.own.equals(own) && (unit.size == 1 || input.kind() == DataKind.NUMBER))
                .toList();
        return units.isEmpty() ? List.of(new Unit(own, own, 1, "")) : units;
    }
}
