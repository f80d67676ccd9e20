package org.ridgeline.server;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.geotools.data.util.DefaultProgressListener;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.process.definition.Run;

/** One Execute request from its arrival until its outputs, in a folder of its own, are thrown away. */
final class Job extends DefaultProgressListener {
    final String id = UUID.randomUUID().toString();
    final Instant created = Instant.now();
    final Execute request;
    final CompletableFuture<Map<String, Path>> outputs = new CompletableFuture<>();

    private final Path folder;

    /** By a worker, or by its dismissal while it waits. */
    private final AtomicBoolean taken = new AtomicBoolean();

    private volatile float percent = -1;
    private volatile boolean dismissed;

    Job(Execute request, Path parent) {
        this.request = request;
        folder = parent.resolve(id);
    }

    void run(Layers layers, Consumer<Throwable> log) {
        if (taken.getAndSet(true)) {
            return;
        }
        UnaryOperator<String> withoutFolders = text -> layers.withoutFolder(text.replace(folder + File.separator, ""));
        String process = request.process().getLocalPart();
        Run run = new Run(process, this);
        Consumer<String> warn = warning -> run.warn(withoutFolders.apply(warning));
        try (InputFiles files = new InputFiles(warn)) {
            progress(0);
            Map<String, Object> inputs =
                    new InputDecoder(layers.warning(warn), files, Files.createDirectories(folder)).decode(request);
            Map<String, Object> results = PROCESSES.invocation(process).run(inputs, run);
            Map<String, Path> written = new LinkedHashMap<>();
            for (Map.Entry<String, Execute.Wanted> wanted : request.outputs().entrySet()) {
                Object result = results.get(wanted.getKey());
                if (result == null) {
                    throw OwsException.invalid("Output", "This run has no `" + wanted.getKey() + "`.");
                }
                written.put(wanted.getKey(), wanted.getValue().encoding().write(result, wanted.getKey(), folder));
            }
            outputs.complete(written);
        } catch (IOException | RuntimeException | Error failure) {
            OwsException refusal = OwsException.of(failure, log);
            outputs.completeExceptionally(new OwsException(
                    refusal.status,
                    refusal.code,
                    refusal.locator,
                    withoutFolders.apply(String.valueOf(refusal.getMessage()))));
        }
    }

    /** Stops it if it runs, and removes its files when it has stopped. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the removal.
    void dismiss() {
        dismissed = true;
        if (!taken.getAndSet(true)) {
            outputs.completeExceptionally(OwsException.dismissed());
        }
        outputs.whenComplete((written, failure) -> FileUtils.deleteQuietly(folder.toFile()));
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
        if (dismissed) {
            throw new CancellationException();
        }
        percent = reached;
    }

    @Override
    public boolean isCanceled() {
        return dismissed;
    }
}
