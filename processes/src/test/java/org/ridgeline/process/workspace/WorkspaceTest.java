package org.ridgeline.process.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Run;

/** Jobs that share the heap and the cache. Nothing is allocated: they only claim. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkspaceTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void aJobWaitsForTheMemoryThatAnotherHoldsAndASmallOneDoesNot() throws Exception {
        CountDownLatch waits = new CountDownLatch(1);
        List<Future<String>> second = new ArrayList<>();
        job(() -> {}, () -> {
            claim(0.6);
            second.add(threads.submit(() -> job(waits::countDown, () -> claim(0.6))));
            await(waits);
            assertThat(second.get(0)).isNotDone();
            return CompletableFuture.supplyAsync(() -> job(() -> {}, () -> claim(0.01)), threads)
                    .join();
        });
        assertThat(second.get(0).get()).isEqualTo("done");
    }

    @Test
    void ofTwoJobsThatWouldWaitForEachOtherOneStartsOver() throws Exception {
        CountDownLatch bothHold = new CountDownLatch(2);
        AtomicInteger starts = new AtomicInteger();
        Callable<String> growing = () -> job(() -> {}, () -> {
            starts.incrementAndGet();
            claim(0.4);
            bothHold.countDown();
            await(bothHold);
            return claim(0.9);
        });
        for (Future<String> result : threads.invokeAll(List.of(growing, growing))) {
            assertThat(result.get()).isEqualTo("done");
        }
        assertThat(starts).hasValue(3);
    }

    @Test
    void aWaitingJobCanBeCancelledAndWhatCanNeverFitIsRefusedAtOnce() {
        Runnable cancelled = () -> {
            throw new CancellationException();
        };
        job(() -> {}, () -> {
            claim(0.9);
            assertThatThrownBy(threads.submit(() -> job(cancelled, () -> claim(0.5)))::get)
                    .hasCauseInstanceOf(CancellationException.class);
            assertThatThrownBy(threads.submit(() -> job(cancelled, () -> claim(1.1)))::get)
                    .hasCauseInstanceOf(BadInputException.class);
            return "";
        });
        assertThat(job(cancelled, () -> claim(1))).isEqualTo("done");
    }

    @Test
    void jobsThatAskForOneThingAtOnceMakeItOnce() throws Exception {
        Object key = new Object();
        CountDownLatch waits = new CountDownLatch(1);
        List<Future<String>> second = new ArrayList<>();
        Cache.recall(key, String.class, () -> {
            second.add(threads.submit(
                    () -> job(waits::countDown, () -> Cache.recall(key, String.class, () -> "second"))));
            await(waits);
            return "first";
        });
        assertThat(second.get(0).get()).isEqualTo("first");
    }

    @Test
    void whatIsDroppedIsClosedAfterItsLastUserAndAFailureIsNotKept() {
        Object key = new Object();
        List<String> closed = new ArrayList<>();
        assertThatThrownBy(() -> job(
                        () -> {},
                        () -> Cache.borrow(key, String.class, closer -> {
                            closer.accept(() -> closed.add("failed"));
                            throw new BadInputException("damaged");
                        })))
                .hasMessage("damaged");
        job(() -> {}, () -> {
            Cache.borrow(key, String.class, closer -> {
                closer.accept(() -> closed.add("used"));
                return "open";
            });
            IntStream.range(0, 100).forEach(other -> Cache.recall(List.of(key, other), String.class, () -> "other"));
            assertThat(closed).containsExactly("failed");
            return "";
        });
        assertThat(closed).containsExactly("failed", "used");
    }

    private static String job(Runnable whileWaiting, Supplier<String> process) {
        Workspace workspace = Workspace.open(whileWaiting);
        try (workspace) {
            return Workspace.attempt(new Run("test", null), process);
        }
    }

    private static String claim(double shareOfHeap) {
        HeapBudget.check(shareOfHeap * HeapBudget.available(), 1);
        return "done";
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
