package org.ridgeline.process.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.Samples;

class RecentResultsTest {
    private final AtomicInteger computed = new AtomicInteger();

    private SimpleFeatureCollection work() {
        computed.incrementAndGet();
        return Samples.points(0, 0);
    }

    @Test
    void tilesThatAskAtOnceShareOneComputation() throws Exception {
        RecentResults results = new RecentResults();
        CompletableFuture<Void> allHaveAsked = new CompletableFuture<>();
        Callable<Integer> tile = () -> results.recall("map", () -> {
                    allHaveAsked.join();
                    return work();
                })
                .size();
        List<FutureTask<Integer>> tiles =
                Stream.generate(() -> new FutureTask<>(tile)).limit(4).toList();
        for (FutureTask<Integer> task : tiles) {
            Thread thread = new Thread(task);
            thread.start();
            while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
        }
        allHaveAsked.complete(null);

        for (FutureTask<Integer> task : tiles) {
            assertThat(task.get()).isEqualTo(1);
        }
        assertThat(computed).hasValue(1);
    }

    @Test
    void theLeastRecentResultMakesRoom() {
        RecentResults roomForTwo = new RecentResults(250);
        Stream.of("a", "b", "a", "c", "a").forEach(key -> roomForTwo.recall(key, this::work));
        assertThat(computed).hasValue(3);

        roomForTwo.recall("b", this::work);
        assertThat(computed).hasValue(4);
    }

    @Test
    void aRendererCannotSpoilWhatIsKept() {
        RecentResults results = new RecentResults();
        pointIn(results.recall("map", this::work)).getCoordinate().setX(7);

        assertThat(pointIn(results.recall("map", this::work)).getX())
                .isEqualTo(pointIn(work()).getX());
    }

    @Test
    void aFailureIsPassedOnAndNotKept() {
        RecentResults results = new RecentResults();
        BadInputException refusal = new BadInputException("No.");

        assertThatThrownBy(() -> results.recall("map", () -> {
                    throw refusal;
                }))
                .isSameAs(refusal);
        assertThat(results.recall("map", this::work).size()).isEqualTo(1);
    }

    private static Point pointIn(SimpleFeatureCollection features) {
        return (Point) DataUtilities.first(features).getDefaultGeometry();
    }
}
