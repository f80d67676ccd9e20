package org.ridgeline.formats.request;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.OutputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.plot.Plots;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Spelling;
import org.ridgeline.process.run.SeveralTexts;
import org.ridgeline.process.workspace.Prepared;

/** Brings a run's outputs into the user's own files. Those are checked before the work starts, and change together at its end. */
final class Delivery {
    private final ProcessSpec process;
    private final OutputFiles files;
    private final Map<String, DataFile> targets = new LinkedHashMap<>();
    private final Map<DataFile, OptionalInt> written = new LinkedHashMap<>();

    Delivery(ProcessSpec process, Map<String, DataFile> wanted, OutputFiles files) {
        this.process = process;
        this.files = files;
        wanted.forEach((name, file) -> {
            boolean sharesFile = !name.equals(Run.RESULT) && file.equals(wanted.get(Run.RESULT));
            targets.put(name, files.claim(file, extensionsOf(name), sharesFile ? name : Sidecars.stem(file.file())));
        });
    }

    /** Empty if any will do. */
    private List<String> extensionsOf(String output) {
        if (output.equals(Run.PLOT)) {
            return Plots.extensions(process);
        }
        DataKind kind = process.output(output).kind();
        return kind.isLayer() ? OutputFiles.VECTOR : kind == DataKind.RASTER ? OutputFiles.RASTER : List.of();
    }

    /** Does the work. A process that prepares data is given the draft of its file, to write there itself. */
    Map<String, Object> make(Map<String, Object> inputs, UnaryOperator<Map<String, Object>> work) {
        InputSpec destination = process.destination().orElse(null);
        DataFile target = targets.get(Run.RESULT);
        if (destination == null || target == null) {
            return work.apply(inputs);
        }
        if (inputs.containsKey(destination.name())) {
            throw new BadInputException("Give either -o, for a file, or `" + destination.name() + "`, for the store.");
        }
        Map<String, Object> results = new HashMap<>();
        files.write(target, draft -> {
            inputs.put(destination.name(), Prepared.inFile(destination.kind(), target.toString(), draft));
            results.putAll(work.apply(inputs));
        });
        written.put(target, OptionalInt.empty());
        targets.remove(Run.RESULT);
        return results;
    }

    Request.Answer write(Map<String, Object> inputs, Map<String, Object> results, Run run, @Nullable String plotField) {
        DataFile picture = targets.remove(Run.PLOT);
        if (picture != null) {
            files.write(picture, file -> new Plots(process, inputs, results, run).write(file, plotField));
        }
        forEach(
                process,
                targets,
                results,
                run,
                (name, value) -> write(Objects.requireNonNull(targets.get(name)), value));
        if (picture != null) {
            written.put(picture, OptionalInt.empty());
        }
        files.commit();
        return new Request.Answer(Objects.requireNonNull(results.get(Run.RESULT)), written);
    }

    /** Visits the wanted outputs. The report comes last, and so has the warnings of those that are written before it. */
    static void forEach(
            ProcessSpec process,
            Map<String, DataFile> wanted,
            Map<String, Object> results,
            Run run,
            BiConsumer<String, Object> writer) {
        for (String name : wanted.keySet()) {
            Object value = results.get(name);
            if (value == null) {
                throw new BadInputException("This run has no `" + name + "`. "
                        + process.output(name).help());
            }
            if (!name.equals(Run.REPORT)) {
                writer.accept(name, value);
            }
        }
        if (wanted.containsKey(Run.REPORT)) {
            writer.accept(Run.REPORT, run.toJson());
        }
    }

    private void write(DataFile target, Object value) {
        if (value instanceof SeveralTexts texts) {
            writeEach(target, texts);
            return;
        }
        if (value instanceof SimpleFeatureCollection features) {
            files.write(target, features);
        } else if (value instanceof GridCoverage2D raster) {
            files.write(target, raster);
        } else {
            files.write(target, file -> Files.writeString(file, value.toString().stripTrailing() + "\n"));
        }
        written.put(
                target,
                value instanceof SimpleFeatureCollection features
                        ? OptionalInt.of(features.size())
                        : OptionalInt.empty());
    }

    /** Each part's name follows the file's stem. Names that are alike in a file's name are numbered. */
    private void writeEach(DataFile target, SeveralTexts texts) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, String> part : texts.parts()) {
            String stem = Sidecars.stem(target.file()) + "_" + part.getKey().replaceAll("[^\\p{L}\\p{N}-]+", "_");
            String free = Spelling.takeFree(stem, taken);
            Path file = target.file().resolveSibling(free + "." + target.extension());
            write(files.claim(new DataFile(file, null), List.of(), ""), part.getValue());
        }
    }
}
