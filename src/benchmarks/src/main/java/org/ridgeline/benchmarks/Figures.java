package org.ridgeline.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.ridgeline.engine.Parallel;

/** Timing and printing. */
final class Figures {
    private static final double WARM_UP_SECONDS = 3;

    private static final AtomicReference<Object> KEPT = new AtomicReference<>();

    private Figures() {}

    static double secondsOnce(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median of some runs, after the JVM has had time to compile the work. */
    static double seconds(int runs, Runnable work) {
        double warmed = 0;
        while (warmed < WARM_UP_SECONDS) {
            warmed += secondsOnce(work);
        }
        return median(runs, () -> secondsOnce(work));
    }

    /** The same in this thread's own time, which other work on the machine disturbs less. */
    static double cpuSeconds(int runs, Runnable work) {
        seconds(1, work);
        return median(runs, () -> cpuSecondsOnce(work));
    }

    static double cpuSecondsOnce(Runnable work) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        work.run();
        return (clock.getCurrentThreadCpuTime() - start) / 1e9;
    }

    static double median(int runs, DoubleSupplier measure) {
        return DoubleStream.generate(measure).limit(runs).sorted().toArray()[runs / 2];
    }

    /** Uses a result, so that the compiler cannot drop the work. */
    static void keep(Object result) {
        KEPT.set(result);
    }

    static void useThreads(int threads) {
        System.setProperty(Parallel.THREADS, Integer.toString(threads));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
