package org.ridgeline.process.definition;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a piece of work has to say beside its result: the values that it used, facts, warnings, guesses and times. */
@Output(name = Run.REPORT, kind = DataKind.TEXT, label = "Report of the run", extension = "json", help = Report.HELP)
public sealed class Report permits Run {
    public static final String HELP = "Sizes, values used, warnings and times, as JSON.";

    public static final String UNIT = "unit";
    private static final int MAX_WARNINGS = 500;

    private final String process;
    private final Consumer<String> listener;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> assumed = new TreeSet<>();
    final Map<String, Double> seconds = new LinkedHashMap<>();

    /** The listener hears each warning once. */
    Report(String process, Consumer<String> listener) {
        this.process = process;
        this.listener = listener;
    }

    public String process() {
        return process;
    }

    /** Notes the value that an input had, given or not. */
    public void used(String input, Object value) {
        values.put(input, value);
    }

    /** Adds a number, text, list or map. */
    public void report(String name, Object fact) {
        facts.put(name, fact);
    }

    /** Says which unit this run has, for the outputs that declare several. */
    public void unit(String symbol) {
        report(UNIT, symbol);
    }

    /** Empty if the output has none. */
    public String unitOf(Output output) {
        return output.unit().length > 1 ? facts.getOrDefault(UNIT, "").toString() : String.join("", output.unit());
    }

    /** Any thread may call this, as a raster's cells are read by many. */
    public synchronized void warn(String warning) {
        String kept = warnings.size() < MAX_WARNINGS ? warning : "There are more warnings, which are not shown.";
        if (!warnings.contains(warning) && warnings.add(kept)) {
            listener.accept(kept);
        }
    }

    /** Warns of a guess that can change the answer, and has the result show it. */
    public void assume(Assumption guess, String warning) {
        warn(warning);
        assumed(guess);
    }

    public void assumed(Assumption guess) {
        assumed(Choices.nameOf(guess));
    }

    public Consumer<String> assuming(Assumption guess) {
        return warning -> assume(guess, warning);
    }

    /** Takes over the guesses of earlier work, as {@link #assumed()} lists them. */
    public void assumed(String names) {
        if (!names.isEmpty()) {
            assumed.addAll(List.of(names.split(",", -1)));
            report(Assumption.FIELD, assumed());
        }
    }

    /** The names of the guesses so far, with commas. */
    public String assumed() {
        return String.join(",", assumed);
    }

    /** The facts and warnings so far. */
    public synchronized RunNotes notes() {
        return new RunNotes(
                facts.entrySet().stream()
                        .flatMap(
                                fact -> Stream.of(fact.getKey(), fact.getValue().toString()))
                        .toList(),
                List.copyOf(warnings));
    }

    /** All of it so far. */
    public synchronized String toJson() {
        seconds.replaceAll((name, time) -> Math.rint(time * 1e4) / 1e4);
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("process", process);
        report.put("parameters", values);
        report.putAll(facts);
        report.put("warnings", warnings);
        report.put("seconds", seconds);
        return Json.write(report);
    }
}
