package org.ridgeline.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;

/**
 * Runs independent jobs on several threads, and returns their results in the order of the inputs.
 *
 * <p>Only the calling thread reports progress, because hosts' listeners are not thread-safe. When it is cancelled or a
 * job fails, the other jobs stop at their next report.
 */
public final class Parallel {
    /** The system property that caps the number of threads. */
    public static final String THREADS = "ridgeline.threads";

    private static final int POLL_MILLIS = 50;

    private static final Progress UNTIL_INTERRUPTED = fraction -> {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    };

    private Parallel() {}

    public static int threads() {
        return Math.max(1, Integer.getInteger(THREADS, Runtime.getRuntime().availableProcessors()));
    }

    public static <I, R> List<R> map(List<I> inputs, Progress progress, BiFunction<I, Progress, R> job) {
        int count = inputs.size();
        List<R> results = new ArrayList<>(count);
        if (count <= 1 || threads() == 1) {
            for (int i = 0; i < count; i++) {
                results.add(job.apply(inputs.get(i), progress.step((double) i / count, (i + 1.0) / count)));
            }
            return results;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(count, threads()), Parallel::worker);
        try {
            List<Future<R>> futures = new ArrayList<>(count);
            inputs.forEach(input -> futures.add(pool.submit(() -> job.apply(input, UNTIL_INTERRUPTED))));
            for (Future<R> future : futures) {
                results.add(await(future, progress, (double) results.size() / count));
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    private static <R> R await(Future<R> future, Progress progress, double fraction) {
        progress.reached(fraction);
        while (true) {
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                progress.reached(fraction);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(work, "ridgeline-worker");
        thread.setDaemon(true);
        return thread;
    }
}
