package org.ridgeline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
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
