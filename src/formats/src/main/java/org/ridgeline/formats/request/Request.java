package org.ridgeline.formats.request;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.OutputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.workspace.Store;
import org.ridgeline.process.workspace.Workspace;

/**
 * One request, on the way that it takes in every host: its inputs are decoded, its outputs are checked, the process runs, and
 * the outputs are encoded. The run hears the warnings of all those steps, and its report lists them.
 */
public final class Request {
    private final ProcessSpec process;
    private final boolean isLocal;
    private final UnaryOperator<String> reworded;
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final Map<String, DataFile> wanted = new LinkedHashMap<>();
    private @Nullable String plotField;

    /** Gives an input's value when the request runs. Text is left for the process to convert and check. */
    @FunctionalInterface
    public interface Source {
        Object open(InputFiles files);
    }

    /** Does a process's work, here or elsewhere. */
    @FunctionalInterface
    public interface Work {
        Map<String, Object> run(ProcessSpec process, Map<String, Object> inputs, Run run);
    }

    /**
     * What a request has made. Its inputs are closed by now.
     *
     * @param files those that it has written, each with its number of features if it is a layer
     */
    public record Answer(Object result, Map<DataFile, OptionalInt> files) {}

    private Request(ProcessSpec process, boolean isLocal, UnaryOperator<String> reworded) {
        this.process = process;
        this.isLocal = isLocal;
        this.reworded = reworded;
    }

    /** From the user of this machine. GDAL reads what we do not, and outputs replace the user's files safely. */
    public static Request local(ProcessSpec process) {
        return new Request(process, true, warning -> warning);
    }

    /** From a client. No other program is started, each output is one new file, and warnings are reworded to name no folder. */
    public static Request remote(ProcessSpec process, UnaryOperator<String> reworded) {
        return new Request(process, false, reworded);
    }

    public void give(String input, Source source) {
        sources.put(process.input(input).name(), source);
    }

    /** An input as a user types it: files, points, a name in the store, or a plain value. Only a raster takes several texts. */
    public void giveTyped(String name, List<String> texts) {
        String text = texts.get(0);
        String sibling = process.input(name).declared().asLayer();
        InputSpec input =
                process.input(!sibling.isEmpty() && InputFiles.isLayer(DataFile.parse(text)) ? sibling : name);
        DataKind kind = input.kind();
        if (sources.containsKey(input.name()) || !input.name().equals(name) && texts.size() > 1) {
            throw new BadInputException("`" + input.name() + "` takes one layer, and has been given several.");
        }
        give(input.name(), files -> {
            if (kind == DataKind.RASTER) {
                return files.mosaic(texts.stream().map(DataFile::parse).toList());
            }
            if (kind.isLayer() && InlinePoints.match(text)) {
                return InlinePoints.parse(input.name(), text);
            }
            boolean isFile =
                    kind.isLayer() || kind.isPrepared() && !input.declared().isDestination() && !isInStore(text);
            return isFile ? files.open(kind, DataFile.parse(text), text) : text;
        });
    }

    /** Whether a user's text for prepared data is a name in the store. A file of that name comes first. */
    public static boolean isInStore(String text) {
        return Store.isName(text) && !Files.isRegularFile(Path.of(text));
    }

    /** An output, or the {@link Run#PLOT}, goes to a file in the format that its extension says. */
    public void want(String output, DataFile file) {
        wanted.put(output.equals(Run.PLOT) ? output : process.output(output).name(), file);
    }

    /** The attribute that colours the picture of a volume. */
    public void plotBy(String field) {
        plotField = field;
    }

    public Answer run(Run run, Work work) {
        Consumer<String> warn = warning -> run.warn(reworded.apply(warning));
        try (Workspace workspace = Workspace.open(run::stopIfAsked)) {
            InputFiles files = isLocal
                    ? new InputFiles(warn, Objects.requireNonNullElse(System.getenv("PATH"), ""))
                    : new InputFiles(warn);
            workspace.onClose(files::close);
            Map<String, Object> inputs = new HashMap<>();
            sources.forEach((name, source) -> inputs.put(name, source.open(files)));
            run.askedFor(wanted.keySet()).begin();
            if (!isLocal) {
                return encodeForClient(work.run(process, inputs, run), run, warn);
            }
            try (OutputFiles outputs = new OutputFiles(files, warn)) {
                Delivery delivery = new Delivery(process, wanted, outputs);
                return delivery.write(
                        inputs, delivery.make(inputs, all -> work.run(process, all, run)), run, plotField);
            }
        }
    }

    private Answer encodeForClient(Map<String, Object> results, Run run, Consumer<String> warn) {
        Map<DataFile, OptionalInt> files = new LinkedHashMap<>();
        Delivery.forEach(process, wanted, results, run, (name, value) -> {
            DataFile target = Objects.requireNonNull(wanted.get(name));
            Format format =
                    Format.of(process.output(name).kind(), target.file()).orElseThrow();
            files.put(target, FileWork.writing("`" + name + "`", () -> {
                format.write(value, target.file(), warn);
                return OptionalInt.empty();
            }));
        });
        return new Answer(Objects.requireNonNull(results.get(Run.RESULT)), files);
    }
}
