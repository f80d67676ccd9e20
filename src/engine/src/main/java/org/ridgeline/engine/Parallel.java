package org.ridgeline.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Runs independent jobs on several threads, and returns their results in the order of the inputs.
 *
 * <p>Only the calling thread reports progress, because hosts' listeners are not thread-safe. When it is cancelled or a
 * job fails, the other jobs stop at their next report, and the call ends when they have.
 */
public final class Parallel {
    /** The system property that caps the number of threads. */
    public static final String THREADS = "ridgeline.threads";

    private static final int POLL_MILLIS = 50;
    private static final int CELLS_PER_BAND = 1 << 20;

    private static final Progress UNTIL_INTERRUPTED = fraction -> {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    };

    private static final ThreadLocal<Boolean> CONFINED = ThreadLocal.withInitial(() -> false);

    private Parallel() {}

    /** Keeps the jobs that this thread starts on it, as it is one of many already. */
    public static void confineThisThread() {
        CONFINED.set(true);
    }

    public static int threads() {
        return Math.max(1, Integer.getInteger(THREADS, Runtime.getRuntime().availableProcessors()));
    }

    /** One of many jobs. */
    @FunctionalInterface
    public interface Job {
        void run(int index, Progress progress);
    }

    public static <I, R> List<R> map(List<I> inputs, Progress progress, BiFunction<I, Progress, R> job) {
        return map(inputs.size(), progress, (i, own) -> job.apply(inputs.get(i), own));
    }

    /** The results of jobs 0 to {@code count} - 1. */
    public static <R> List<R> map(int count, Progress progress, BiFunction<Integer, Progress, R> job) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
        forEach(count, progress, (i, own) -> results.set(i, job.apply(i, own)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Runs jobs 0 to {@code count} - 1. Those that a job starts in turn stay on its thread. */
    public static void forEach(int count, Progress progress, Job job) {
        if (count <= 1 || threads() == 1 || CONFINED.get()) {
            for (int i = 0; i < count; i++) {
                progress.reached((double) i / count);
                job.run(i, progress.step((double) i / count, (i + 1.0) / count));
            }
            return;
        }
        int threads = Math.min(count, threads());
        AtomicInteger next = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::worker);
        try {
            CompletionService<Integer> workers = new ExecutorCompletionService<>(pool);
            for (int thread = 0; thread < threads; thread++) {
                workers.submit(
                        () -> {
                            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                                UNTIL_INTERRUPTED.reached(0);
                                job.run(i, UNTIL_INTERRUPTED);
                            }
                        },
                        thread);
            }
            for (int running = threads; running > 0; ) {
                progress.reached((double) Math.max(0, Math.min(count, next.get()) - running) / count);
                running -= awaitOne(workers) ? 1 : 0;
            }
        } finally {
            stop(pool);
        }
    }

    /** The caller may next close a file that the jobs read, or give their memory to others. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean wasInterrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                wasInterrupted = true;
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs quick work on each row of a grid of some width, in bands that are worth a thread's while. */
    public static void forRows(int rows, int width, IntConsumer work) {
        int band = Math.max(1, CELLS_PER_BAND / Math.max(1, width));
        forEach((rows + band - 1) / band, Progress.NONE, (i, unused) -> {
            for (int row = i * band; row < Math.min(rows, (i + 1) * band); row++) {
                work.accept(row);
            }
        });
    }

    /** Waits a moment for a thread to end, and rethrows its failure. */
    private static boolean awaitOne(CompletionService<Integer> workers) {
        try {
            Future<Integer> ended = workers.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return ended != null && ended.get() != null;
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

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(
                () -> {
                    confineThisThread();
                    work.run();
                },
                "ridgeline-worker");
        thread.setDaemon(true);
        return thread;
    }
}
