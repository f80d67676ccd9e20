package org.ridgeline.process.definition;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;

/** One execution of a process: its progress, and the report that it builds. Only the calling thread uses it. */
public final class Run {
    public static final String RESULT = "result";
    public static final String REPORT = "report";
    public static final String REPORT_DESCRIPTION = "Sizes, values used, warnings and times, as JSON.";

    private static final int MAX_WARNINGS = 500;

    private final String process;
    private final @Nullable ProgressListener listener;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> assumed = new TreeSet<>();
    private final long start = System.nanoTime();
    private final long allowedNanos = TimeUnit.SECONDS.toNanos(Limit.SECONDS.value());
    private final Map<Class<?>, Object> opened = new HashMap<>();
    private double done;
    private Cluster cluster = Cluster.THREADS;
    private boolean share;

    public Run(String process, @Nullable ProgressListener listener) {
        this.process = process;
        this.listener = listener;
        if (listener != null) {
            listener.started();
        }
    }

    /** Hands the pieces of a separator's work to a cluster. */
    public Run on(Cluster workers) {
        cluster = workers;
        return this;
    }

    public Cluster cluster() {
        return cluster;
    }

    /** Makes this one of many runs that share out a layer. It is then no fault if none of its features can be used. */
    public Run asShare() {
        share = true;
        return this;
    }

    public boolean isShare() {
        return share;
    }

    /** Does the part of the work that ends at a fraction of the whole, and times it. */
    public <T> T step(String name, double until, Function<Progress, T> work) {
        long begin = System.nanoTime();
        Progress whole = this::reach;
        reach(done);
        T result = work.apply(whole.step(done, until));
        reach(until);
        seconds.merge(name, (System.nanoTime() - begin) / 1e9, Double::sum);
        return result;
    }

    /** Holds on to something that the run has opened, for whoever shows its result. */
    public <T> T keep(Class<T> type, T data) {
        opened.put(type, data);
        return data;
    }

    public <T> Optional<T> kept(Class<T> type) {
        return Optional.ofNullable(type.cast(opened.get(type)));
    }

    /** Notes the value that an input had, given or not. */
    public void used(String input, Object value) {
        values.put(input, value);
    }

    /** Adds a number, text, list or map to the report. */
    public void report(String name, Object fact) {
        facts.put(name, fact);
    }

    public void warn(String warning) {
        String kept = warnings.size() < MAX_WARNINGS ? warning : "There are more warnings, which are not shown.";
        if (!warnings.contains(warning) && warnings.add(kept) && listener != null) {
            listener.warningOccurred(process, null, kept);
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
    public RunNotes notes() {
        return new RunNotes(
                facts.entrySet().stream()
                        .flatMap(
                                fact -> Stream.of(fact.getKey(), fact.getValue().toString()))
                        .toList(),
                List.copyOf(warnings));
    }

    public Map<String, Object> finish(Object result) {
        return finish(result, Map.of());
    }

    /** The outputs: the result, then the report, then any others. */
    public Map<String, Object> finish(Object result, Map<String, ?> others) {
        reach(1);
        seconds.put("total", (System.nanoTime() - start) / 1e9);
        seconds.replaceAll((name, time) -> Math.rint(time * 1e4) / 1e4);
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("process", process);
        report.put("parameters", values);
        report.putAll(facts);
        report.put("warnings", warnings);
        report.put("seconds", seconds);
        if (listener != null) {
            listener.complete();
        }
        Map<String, Object> outputs = new LinkedHashMap<>();
        outputs.put(RESULT, result);
        outputs.put(REPORT, Json.write(report));
        outputs.putAll(new TreeMap<>(others));
        return outputs;
    }

    private void reach(double fraction) {
        if (Thread.currentThread().isInterrupted() || listener != null && listener.isCanceled()) {
            throw new CancellationException();
        }
        if (System.nanoTime() - start > allowedNanos) {
            throw Limit.SECONDS.exceeded(process + " has run for too many seconds");
        }
        if (listener != null && fraction > done) {
            listener.progress((float) (100 * fraction));
        }
        done = Math.max(done, fraction);
    }
}
