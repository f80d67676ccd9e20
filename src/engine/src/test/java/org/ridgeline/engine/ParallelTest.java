package org.ridgeline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @BeforeEach
    void useSeveralThreads() {
        System.setProperty(Parallel.THREADS, "3");
    }

    @AfterEach
    void restore() {
        System.clearProperty(Parallel.THREADS);
    }

    @Test
    void aFailureEndsTheCallOnlyWhenTheOtherJobsHaveStopped() {
        Semaphore begun = new Semaphore(0);
        AtomicBoolean hasStopped = new AtomicBoolean();

        assertThatThrownBy(() -> Parallel.forEach(2, Progress.NONE, (job, progress) -> {
                    if (job == 0) {
                        begun.acquireUninterruptibly();
                        throw new BadInputException("failed");
                    }
                    begun.release();
                    while (!Thread.interrupted()) {
                        LockSupport.park();
                    }
                    // Work that does not look whether it is still wanted.
                    new CompletableFuture<>()
                            .completeOnTimeout("", 200, TimeUnit.MILLISECONDS)
                            .join();
                    hasStopped.set(true);
                }))
                .hasMessage("failed");
        assertThat(hasStopped).isTrue();
    }

    @Test
    void keepsTheOrderAndReportsOnTheCallingThread() {
        List<Integer> inputs = IntStream.range(0, 200).boxed().toList();
        Thread caller = Thread.currentThread();
        Progress progress = fraction -> assertThat(Thread.currentThread()).isSameAs(caller);

        List<Integer> results = Parallel.map(inputs, progress, (input, step) -> {
            step.reached(0.5);
            return input;
        });

        assertThat(results).isEqualTo(inputs);
    }

    @Test
    void passesOnAJobsFailure() {
        assertThatThrownBy(() -> Parallel.map(List.of(1, 2), Progress.NONE, (input, step) -> {
                    if (input == 1) {
                        throw new BadInputException("job " + input);
                    }
                    return input;
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessage("job 1");
    }

    @Test
    void cancellingStopsJobsThatAreRunning() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(2);
        CountDownLatch stopped = new CountDownLatch(2);
        Progress cancelOnceStarted = fraction -> {
            if (started.getCount() == 0) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> Parallel.map(List.of(1, 2), cancelOnceStarted, (input, step) -> {
                    started.countDown();
                    try {
                        while (true) {
                            step.reached(0);
                        }
                    } finally {
                        stopped.countDown();
                    }
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
