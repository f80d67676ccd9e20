package org.ridgeline.cli;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.OutputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.plot.Plots;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.store.Store;
import org.ridgeline.process.store.StoreAliases;
import org.ridgeline.process.visibility.HorizonFiles;

/** Runs one process from files to files. Outputs are checked before the work starts. */
public final class FileRun {

    private final Flags flags;
    private final Console console;
    private @Nullable Run finished;

    public FileRun(Flags flags, Console console) {
        this.flags = flags;
        this.console = console;
    }

    /** Does a process's work for a run, here or elsewhere. */
    @FunctionalInterface
    public interface Work {
        Map<String, Object> run(Map<String, Object> inputs, Run run);
    }

    public void run(Work process) {
        try (InputFiles sources = new InputFiles(console::warn, Objects.requireNonNullElse(System.getenv("PATH"), ""));
                OutputFiles outputs = new OutputFiles(sources, console::warn)) {
            Map<String, Object> inputs = new HashMap<>();
            flags.inputs()
                    .values()
                    .forEach(input -> flags.given(input.key).ifPresent(text -> {
                        Parameter<?> taker = takerOf(input, text);
                        inputs.put(taker.key, read(taker, text, sources));
                    }));
            Map<String, DataFile> targets = claim(outputs);
            Map<String, Object> results = new HashMap<>();
            DataFile prepared = prepares() ? targets.get(Run.RESULT) : null;
            if (prepared == null) {
                results.putAll(execute(process, inputs));
            } else if (inputs.containsKey(Store.NAME)) {
                throw new BadInputException("Give either -o, for a file, or `name`, for the store.");
            } else {
                outputs.write(
                        prepared,
                        file -> results.putAll(StoreAliases.prepareInto(
                                file, prepared.toString(), inputs, named -> execute(process, named))));
            }
            splitHorizons(targets, results, outputs);
            targets.forEach((name, target) -> {
                if (!target.equals(prepared)) {
                    write(name, target, inputs, results, outputs);
                }
            });
            outputs.commit();
            targets.forEach((name, target) -> console.say("Wrote " + target
                    + (results.get(name) instanceof SimpleFeatureCollection features
                            ? " (" + features.size() + (features.size() == 1 ? " feature)" : " features)")
                            : "")));
            if (prepares() && prepared == null) {
                console.say("Stored as " + results.get(Run.RESULT));
            }
        }
    }

    /** A text with the horizons of several observers becomes a file for each, with its name after the stem. */
    private static void splitHorizons(Map<String, DataFile> targets, Map<String, Object> results, OutputFiles outputs) {
        for (String name : List.of("pvsyst", "meteonorm")) {
            String[] sections = String.valueOf(results.get(name)).split("(?m)^(?=" + HorizonFiles.SECTION + ")", 0);
            DataFile whole = sections.length > 1 ? targets.remove(name) : null;
            for (int i = 0; whole != null && i < sections.length; i++) {
                int body = sections[i].indexOf('\n') + 1;
                String observer = sections[i]
                        .substring(HorizonFiles.SECTION.length(), body - 1)
                        .replaceAll("[^\\p{L}\\p{N}-]+", "_");
                Path file = whole.file()
                        .resolveSibling(Sidecars.stem(whole.file()) + "_" + observer + "." + whole.extension());
                targets.put(name + i, outputs.claim(new DataFile(file, null), List.of(), ""));
                results.put(name + i, name.equals("pvsyst") ? sections[i] : sections[i].substring(body));
            }
        }
    }

    private Map<String, Object> execute(Work process, Map<String, Object> inputs) {
        try (TerminalProgress progress =
                new TerminalProgress(Console.kebab(flags.process().getLocalPart()), console)) {
            finished = new Run(flags.process().getLocalPart(), progress);
            return process.run(inputs, finished);
        }
    }

    private boolean prepares() {
        return flags.inputs().containsKey(Store.NAME);
    }

    /** A layer given for a raster goes to its sibling, if it has one: --friction takes polygons too. */
    private Parameter<?> takerOf(Parameter<?> input, String text) {
        Parameter<?> areas = flags.inputs().get(input.key + "Areas");
        return areas != null && InputFiles.isLayer(DataFile.parse(text)) ? areas : input;
    }

    /** Other types stay text, which the process converts and checks. */
    private Object read(Parameter<?> input, String text, InputFiles sources) {
        if (input.type == GridCoverage2D.class) {
            return sources.mosaic(flags.texts().getOrDefault(input.key, List.of()).stream()
                    .map(DataFile::parse)
                    .toList());
        }
        if (input.type == SimpleFeatureCollection.class) {
            return InlinePoints.match(text)
                    ? InlinePoints.parse(input.key, text)
                    : sources.features(DataFile.parse(text), Inputs.takesTable(input));
        }
        if (input.type == CoordinateReferenceSystem.class) {
            return Crs.parse(text);
        }
        boolean isFile =
                Store.INPUTS.containsKey(input.key) && (!Store.isName(text) || Files.isRegularFile(Path.of(text)));
        return isFile ? sources.stored(DataFile.parse(text)) : text;
    }

    private Map<String, DataFile> claim(OutputFiles outputs) {
        Map<String, DataFile> targets = new LinkedHashMap<>();
        for (Parameter<?> output : flags.outputs().values()) {
            flags.given(output.key).map(DataFile::parse).ifPresent(wanted -> {
                List<String> extensions = output.type == String.class
                        ? List.of()
                        : output.type == GridCoverage2D.class ? OutputFiles.RASTER : OutputFiles.VECTOR;
                boolean sharesFile = !output.key.equals(Run.RESULT)
                        && flags.given(Run.RESULT).equals(flags.given(output.key));
                targets.put(
                        output.key,
                        outputs.claim(wanted, extensions, sharesFile ? output.key : Sidecars.stem(wanted.file())));
            });
        }
        flags.given(ProcessFlags.PLOT)
                .ifPresent(file -> targets.put(
                        ProcessFlags.PLOT,
                        outputs.claim(
                                DataFile.parse(file),
                                flags.outputs().containsKey("view") ? List.of("png", "svg") : List.of("png"),
                                "")));
        if (targets.containsKey(ProcessFlags.PLOT)
                && prepares()
                && !flags.outputs().containsKey("problems")) {
            throw new BadInputException("This command has nothing to `plot`.");
        }

        return targets;
    }

    private void write(
            String name,
            DataFile target,
            Map<String, Object> inputs,
            Map<String, Object> results,
            OutputFiles outputs) {
        Object result = results.get(name);
        if (name.equals(ProcessFlags.PLOT) && target.extension().equals("svg")) {
            outputs.write(
                    target, file -> Files.writeString(file, Plots.drawSvg(inputs, Objects.requireNonNull(finished))));
        } else if (name.equals(ProcessFlags.PLOT)) {
            outputs.write(
                    target,
                    file -> ImageIO.write(
                            Plots.draw(
                                    PROCESSES.getTitle(flags.process()).toString(),
                                    inputs,
                                    results,
                                    Objects.requireNonNull(finished),
                                    flags.given(ProcessFlags.PLOT_FIELD).orElse(null)),
                            "png",
                            file.toFile()));
        } else if (result instanceof SimpleFeatureCollection features) {
            outputs.write(target, features);
        } else if (result instanceof GridCoverage2D coverage) {
            outputs.write(target, coverage);
        } else if (result instanceof String text) {
            outputs.write(target, file -> Files.writeString(file, text.stripTrailing() + "\n"));
        } else {
            throw new BadInputException("This run has no `" + name + "`. "
                    + Objects.requireNonNull(flags.outputs().get(name)).description);
        }
    }
}
