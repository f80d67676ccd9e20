package org.ridgeline.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.ridgeline.engine.Parallel;

/**
 * Runs jobs on a worker per core, in the order of their arrival, and keeps the last ones that may be asked for again.
 *
 * <p>Nothing tells how long a job will take. So one that finds the workers busy is tried at once for a few seconds, which is
 * enough for a small one. A large one is stopped then, and keeps its place in the queue.
 */
final class Jobs implements AutoCloseable {
    private static final int MOST_KEPT = 100;
    private static final Duration KEPT_FOR = Duration.ofHours(1);

    private static final Duration TRIAL = Duration.ofSeconds(4);

    private final Layers layers;
    private final Consumer<Throwable> log;
    private final int maxJobs;
    private final Semaphore places;
    private final Path folder;
    private final int workerCount = Math.max(2, Parallel.threads());
    private final ExecutorService workers = Executors.newFixedThreadPool(workerCount);
    private final ExecutorService triers = Executors.newFixedThreadPool(workerCount);

    /** The latest first, so that a burst of large jobs does not hold up a small one after it. */
    private final Deque<Job> untried = new ConcurrentLinkedDeque<>();

    private final Map<String, Job> kept = new LinkedHashMap<>();

    Jobs(Layers layers, int maxJobs, Consumer<Throwable> log) throws IOException {
        this.layers = layers;
        this.maxJobs = maxJobs;
        this.log = log;
        places = new Semaphore(maxJobs);
        folder = Files.createTempDirectory("ridgeline-jobs-");
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the place to be given back.
    Job submit(Execute request) {
        if (!places.tryAcquire()) {
            throw new OwsException(
                    503,
                    "ServerBusy",
                    "",
                    "There are " + maxJobs + " jobs running or waiting, which is the limit. Try again later.");
        }
        Job job = new Job(request, folder);
        job.outputs.whenComplete((written, failure) -> places.release());
        workers.execute(() -> job.run(layers, log));
        if (maxJobs - places.availablePermits() > workerCount) {
            untried.push(job);
            triers.execute(this::tryLatest);
        }
        return job;
    }

    private void tryLatest() {
        untried.pop().tryOut(layers, Instant.now().plus(TRIAL), log);
    }

    synchronized void keep(Job job) {
        kept.put(job.id, job);
        for (Job old : List.copyOf(kept.values())) {
            if (old.outputs.isDone()
                    && (kept.size() > MOST_KEPT || old.created.plus(KEPT_FOR).isBefore(Instant.now()))
                    && !old.id.equals(job.id)) {
                dismiss(old);
            }
        }
    }

    synchronized Job find(String id) {
        return Optional.ofNullable(kept.get(id))
                .orElseThrow(() -> new OwsException(
                        404,
                        "InvalidParameterValue",
                        "executionId",
                        "There is no such job. It may have been dismissed, or have expired."));
    }

    synchronized void dismiss(Job job) {
        kept.remove(job.id);
        job.dismiss();
    }

    @Override
    public void close() {
        workers.shutdownNow();
        triers.shutdownNow();
        FileUtils.deleteQuietly(folder.toFile());
    }
}
