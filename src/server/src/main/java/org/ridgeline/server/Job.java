package org.ridgeline.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.geotools.data.util.DefaultProgressListener;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.request.Request;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.run.Invocation;

/** One Execute request from its arrival until its outputs, in a folder of its own, are thrown away. */
final class Job extends DefaultProgressListener {
    final String id = UUID.randomUUID().toString();
    final Instant created = Instant.now();
    final Execute request;
    final CompletableFuture<Map<String, Path>> outputs = new CompletableFuture<>();

    private final Path folder;

    /** Held by whoever runs it, or ends it while it waits. */
    private final ReentrantLock turn = new ReentrantLock();

    private volatile List<String> warnings = List.of();
    private volatile Instant deadline = Instant.MAX;
    private volatile float percent = -1;
    private volatile boolean dismissed;

    Job(Execute request, Path parent) {
        this.request = request;
        folder = parent.resolve(id);
    }

    /** Runs it to its end, unless a trial has got there. */
    void run(Layers layers, Consumer<Throwable> log) {
        turn.lock();
        takeTurn(layers, Instant.MAX, log);
    }

    /** Runs it until a deadline, unless a worker has begun it. */
    void tryOut(Layers layers, Instant until, Consumer<Throwable> log) {
        if (turn.tryLock()) {
            takeTurn(layers, until, log);
        }
    }

    private void takeTurn(Layers layers, Instant until, Consumer<Throwable> log) {
        try {
            if (!outputs.isDone()) {
                deadline = until;
                attempt(layers, log);
            }
        } finally {
            turn.unlock();
        }
        endIfDismissed();
    }

    private void attempt(Layers layers, Consumer<Throwable> log) {
        UnaryOperator<String> withoutFolders = text -> layers.withoutFolder(text.replace(folder + File.separator, ""));
        try {
            progress(0);
            Request work = Request.remote(request.process(), withoutFolders);
            List<Layers.Opened> used = new ArrayList<>();
            new WpsInputs(layers, Files.createDirectories(folder), used::add).giveTo(work, request);
            Map<String, Path> files = new LinkedHashMap<>();
            request.outputs()
                    .forEach((name, wanted) -> files.put(
                            name,
                            folder.resolve(
                                    name + "." + wanted.format().extensions().get(0))));
            files.forEach((name, file) -> work.want(name, new DataFile(file, null)));
            Run run = new Run(request.process().name(), this);
            Runnable repeatWarnings =
                    () -> used.forEach(layer -> layer.warnings().forEach(run::warn));
            work.run(run, (process, inputs, same) -> {
                repeatWarnings.run();
                Map<String, Object> results = Invocation.run(process, inputs, run);
                // A raster may have more to say when its cells have been read.
                repeatWarnings.run();
                return results;
            });
            warnings = run.notes().warnings();
            outputs.complete(files);
        } catch (IOException | RuntimeException | Error failure) {
            if (failure instanceof CancellationException && Instant.now().isAfter(deadline)) {
                percent = -1;
                return;
            }
            OwsException refusal = OwsException.of(failure, log);
            outputs.completeExceptionally(new OwsException(
                    refusal.status,
                    refusal.code,
                    refusal.locator,
                    withoutFolders.apply(String.valueOf(refusal.getMessage()))));
        }
    }

    /** Those of a job that has succeeded. */
    List<String> warnings() {
        return warnings;
    }

    /** Stops it if it runs, and removes its files when it has stopped. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the removal.
    void dismiss() {
        dismissed = true;
        endIfDismissed();
        outputs.whenComplete((written, failure) -> FileUtils.deleteQuietly(folder.toFile()));
    }

    private void endIfDismissed() {
        if (dismissed && turn.tryLock()) {
            try {
                outputs.completeExceptionally(OwsException.dismissed());
            } finally {
                turn.unlock();
            }
        }
    }

    /** Waits for the outputs. */
    Map<String, Path> await() {
        try {
            return outputs.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof OwsException refusal ? refusal : e;
        }
    }

    /** Negative while it waits. */
    int percent() {
        return (int) Math.min(99, percent);
    }

    @Override
    public void progress(float reached) {
        if (isCanceled()) {
            throw new CancellationException();
        }
        percent = reached;
    }

    @Override
    public boolean isCanceled() {
        return dismissed || Instant.now().isAfter(deadline);
    }
}
