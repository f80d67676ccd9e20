package org.ridgeline.cli;

import java.util.Locale;
import java.util.Optional;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.Format;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Derives a command's flags and help from a process's description. */
final class ProcessFlags {

    static final String PLOT_FIELD = "plotField";
    static final String THREADS = "threads";

    private ProcessFlags() {}

    static void addTo(CommandSpec command, ProcessSpec process) {
        command.name(Spelling.kebab(process.name()));
        command.usageMessage()
                .description(process.declared().description())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .footer(
                        "RASTER is " + Format.names(DataKind.RASTER) + ", or several tiles, or a folder of them.",
                        "LAYER is " + Format.names(DataKind.LAYER) + ", or file.gpkg:layer.",
                        "Other formats need GDAL on the PATH.",
                        "Points may be typed in place of a layer, as x,y or \"x,y;x,y\" in the terrain's CRS.");
        for (InputSpec input : process.inputs().values()) {
            OptionSpec.Builder option = option(input.name(), label(input), input.fullHelp());
            if (input.kind() == DataKind.RASTER) {
                option.type(String[].class).arity("1..*");
            }
            command.addOption(
                    (input.kind() == DataKind.BOOLEAN ? option.arity("0..1").fallbackValue("true") : option).build());
        }
        for (Output output : process.outputs().values()) {
            OptionSpec.Builder option = option(
                    output.name(),
                    output.kind().isLayer() ? "LAYER" : output.kind() == DataKind.RASTER ? "FILE.tif" : "FILE",
                    "Output: " + output.help());
            command.addOption((output.name().equals(Run.RESULT) ? option.names("-o", "--output") : option).build());
        }
        command.addOption(
                option(Run.PLOT, "FILE.png", "Output: A picture of the result.").build());
        command.addOption(option(THREADS, "N", "The most threads to use. Default: one per core.")
                .build());
        command.addOption(option(
                        Runner.SPARK,
                        "MASTER",
                        "Run on Apache Spark, as local[2] or spark://host:7077, if the process can.")
                .build());
        if (process.pictured()
                .filter(output -> output.picture() == Picture.VOLUME)
                .isPresent()) {
            command.addOption(option(PLOT_FIELD, "FIELD", "The attribute that colours the picture. Default: the first.")
                    .build());
        }
        command.addOption(help());
        HelpPages.groupFlags(command, process);
    }

    static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    static OptionSpec.Builder option(String name, String label, String description) {
        return OptionSpec.builder(Spelling.flag(name))
                .type(String.class)
                .arity("1")
                .paramLabel(label)
                .description(Console.withFlags(description).replace("%", "%%"));
    }

    private static String label(InputSpec input) {
        return switch (input.kind()) {
            case BOOLEAN -> "true|false";
            case INTEGER -> "N";
            default ->
                !input.choices().isEmpty()
                        ? input.declared().choices()
                        : input.name().endsWith("Field")
                                ? "FIELD"
                                : input.kind().noun().toUpperCase(Locale.ROOT);
        };
    }

    static Optional<String> given(CommandSpec command, String name) {
        return Optional.ofNullable(command.findOption(Spelling.flag(name)).getValue());
    }

    static Optional<Integer> whole(CommandSpec command, String name, int least, int most) {
        return given(command, name).map(text -> {
            double value = Numbers.parse(text);
            if (!(value >= least && value <= most && value == (int) value)) {
                throw new BadInputException(
                        "`" + name + "` must be a whole number from " + least + " to " + most + ", not " + text + ".");
            }
            return (int) value;
        });
    }
}
