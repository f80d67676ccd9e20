package org.ridgeline.process.definition;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;

/** One execution of a process: what is asked of it, and how far it has come. Only the calling thread uses it. */
public final class Run extends Report {
    public static final String RESULT = "result";
    public static final String REPORT = "report";

    /** A host's name for the run's picture. Among a process's outputs, it is what a chart needs beyond those. */
    public static final String PLOT = "plot";

    private final @Nullable ProgressListener listener;
    private final long allowedNanos = TimeUnit.SECONDS.toNanos(Limit.SECONDS.value());
    private long start = System.nanoTime();
    private double done;
    private Cluster cluster = Cluster.THREADS;
    private @Nullable Set<String> asked;

    public Run(String process, @Nullable ProgressListener listener) {
        super(process, listener == null ? warning -> {} : warning -> listener.warningOccurred(process, null, warning));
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

    /** Says that only these outputs will be used. GeoTools and scripts cannot say so, and get all that can be made. */
    public Run askedFor(Set<String> outputs) {
        asked = Set.copyOf(outputs);
        return this;
    }

    /** Whether an output is worth making. */
    public boolean mayNeed(String output) {
        return asked == null || isAskedFor(output);
    }

    /** Whether the run has failed if it cannot make an output. */
    public boolean isAskedFor(String output) {
        return asked != null && asked.contains(output);
    }

    /** Starts the clock anew, once a host has read the inputs. */
    public void begin() {
        start = System.nanoTime();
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

    public Map<String, Object> finish(Object result) {
        return finish(result, Map.of());
    }

    /** The outputs: the result, then the report, then any others. */
    public Map<String, Object> finish(Object result, Map<String, ?> others) {
        reach(1);
        seconds.put("total", (System.nanoTime() - start) / 1e9);
        if (listener != null) {
            listener.complete();
        }
        Map<String, Object> outputs = new LinkedHashMap<>();
        outputs.put(RESULT, result);
        outputs.put(REPORT, toJson());
        outputs.putAll(new TreeMap<>(others));
        return outputs;
    }

    /** Throws if the run has been cancelled, or has used up its time. */
    public void stopIfAsked() {
        if (Thread.currentThread().isInterrupted() || listener != null && listener.isCanceled()) {
            throw new CancellationException();
        }
        if (System.nanoTime() - start > allowedNanos) {
            throw Limit.SECONDS.exceeded(process() + " has run for too many seconds");
        }
    }

    private void reach(double fraction) {
        stopIfAsked();
        if (listener != null && fraction > done) {
            listener.progress((float) (100 * fraction));
        }
        done = Math.max(done, fraction);
    }
}
