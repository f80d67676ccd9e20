package org.ridgeline.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionFile.Kind;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.engine.volume.VolumeWriter;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.OutputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Report;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.volume.PreparedVolume;
import org.ridgeline.process.workspace.Prepared;
import picocli.CommandLine.Model.CommandSpec;

/** Prepares a tetrahedral mesh. It is no process, as no host has a type for a mesh. */
final class PrepareVolumeCommand implements Runnable {
    private static final int SMALLEST_BLOCK = 4;
    private static final int LARGEST_BLOCK = 32_768;

    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("prepare-volume");

    PrepareVolumeCommand(Console console) {
        this.console = console;
        spec.usageMessage()
                .sortOptions(false)
                .description("Cuts a tetrahedral mesh into blocks on disk, for sections, boxes and probes.");
        spec.addOption(ProcessFlags.option("mesh", "FILE", "TetGen .ele, Gmsh .msh, or .vtk or .vtu.")
                        .required(true)
                        .build())
                .addOption(ProcessFlags.option("crs", "CRS", "The projected CRS of its x and y.")
                        .build())
                .addOption(ProcessFlags.option(
                                "blockSize",
                                "N",
                                "The most cells in a region. Default: " + VolumeWriter.USUAL_BLOCK + ".")
                        .build())
                .addOption(
                        ProcessFlags.option("name", "TEXT", "In place of -o: the name to keep it under in the store.")
                                .build())
                .addOption(ProcessFlags.option(Run.RESULT, "FILE.rvol", "Output: The prepared volume.")
                        .names("-o", "--output")
                        .build())
                .addOption(ProcessFlags.option(Run.REPORT, "FILE", "Output: " + Report.HELP)
                        .build())
                .addOption(ProcessFlags.help());
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        if (given("name").isPresent() == given(Run.RESULT).isPresent()) {
            throw new BadInputException("Give either -o, for a file, or `name`, for the store.");
        }
        int cells = ProcessFlags.whole(spec, "blockSize", SMALLEST_BLOCK, LARGEST_BLOCK)
                .orElse(VolumeWriter.USUAL_BLOCK);
        CoordinateReferenceSystem crs = given("crs").map(Crs::parse).orElse(null);
        try (InputFiles sources = new InputFiles(console::warn);
                OutputFiles outputs = new OutputFiles(sources, console::warn);
                TerminalProgress progress = new TerminalProgress(spec.name(), console)) {
            Run run = new Run("PrepareVolume", progress);
            Tetrahedra mesh = sources.mesh(DataFile.parse(given("mesh").orElseThrow()), run);
            Optional<DataFile> target =
                    given(Run.RESULT).map(file -> outputs.claim(DataFile.parse(file), List.of(), ""));
            Optional<DataFile> report =
                    given(Run.REPORT).map(file -> outputs.claim(DataFile.parse(file), List.of(), ""));

            Consumer<SectionWriter> content = out -> PreparedVolume.write(out, mesh, crs, cells, run);
            target.ifPresent(place -> outputs.write(place, file -> SectionWriter.write(file, Kind.VOLUME, content)));
            given("name")
                    .ifPresent(name -> Prepared.inStore(DataKind.VOLUME, name).save(content));
            report.ifPresent(place -> outputs.write(
                    place, file -> Files.writeString(file, run.finish("").get(Run.REPORT) + "\n")));
            outputs.commit();
            console.say(target.map(place -> "Wrote " + place)
                    .orElseGet(() -> "Stored as " + given("name").orElseThrow()));
        }
    }

    private Optional<String> given(String name) {
        return ProcessFlags.given(spec, name);
    }
}
