package org.ridgeline.cli;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Derives a command's flags and help from a process's description. */
final class ProcessFlags {
    static final String PLOT = "plot";
    static final String PLOT_FIELD = "plotField";
    static final String THREADS = "threads";

    private ProcessFlags() {}

    /** The flag of an input or output. */
    static String flag(String name) {
        return name.equals(Run.RESULT) ? "--output" : "--" + Console.kebab(name);
    }

    static void addTo(CommandSpec command, Name process) {
        Map<String, Parameter<?>> inputs = PROCESSES.getParameterInfo(process);
        command.name(Console.kebab(process.getLocalPart()));
        command.usageMessage()
                .description(PROCESSES.getDescription(process).toString())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .footer(
                        "RASTER is " + InputFiles.RASTER_FORMATS + ", or several tiles, or a folder of them.",
                        "LAYER is " + InputFiles.VECTOR_FORMATS + ", or file.gpkg:layer.",
                        "Other formats need GDAL on the PATH.",
                        "Points may be typed in place of a layer, as x,y or \"x,y;x,y\" in the terrain's CRS.");
        for (Parameter<?> input : inputs.values()) {
            OptionSpec.Builder option = option(input.key, label(input), input.description + note(input));
            if (input.type == GridCoverage2D.class) {
                option.type(String[].class).arity("1..*");
            }
            command.addOption(
                    (input.type == Boolean.class ? option.arity("0..1").fallbackValue("true") : option).build());
        }
        for (Parameter<?> output : PROCESSES.getResultInfo(process, null).values()) {
            OptionSpec.Builder option = option(
                    output.key,
                    output.type == String.class ? "FILE" : output.type == GridCoverage2D.class ? "FILE.tif" : "LAYER",
                    "Output: " + output.description);
            command.addOption((output.key.equals(Run.RESULT) ? option.names("-o", flag(output.key)) : option).build());
        }
        command.addOption(
                option(PLOT, "FILE.png", "Output: A picture of the result.").build());
        command.addOption(option(THREADS, "N", "The most threads to use. Default: one per core.")
                .build());
        command.addOption(option(
                        Runner.SPARK,
                        "MASTER",
                        "Run on Apache Spark, as local[2] or spark://host:7077, if the process can.")
                .build());
        if (inputs.containsKey("volume")) {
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
        return OptionSpec.builder(flag(name))
                .type(String.class)
                .arity("1")
                .paramLabel(label)
                .description(Console.withFlags(description).replace("%", "%%"));
    }

    private static String label(Parameter<?> input) {
        if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
            return choices.stream().map(Object::toString).collect(Collectors.joining("|"));
        }
        return Map.<Class<?>, String>of(
                        GridCoverage2D.class,
                        "RASTER",
                        SimpleFeatureCollection.class,
                        "LAYER",
                        CoordinateReferenceSystem.class,
                        "CRS",
                        Boolean.class,
                        "true|false",
                        Double.class,
                        "NUMBER",
                        Integer.class,
                        "N")
                .getOrDefault(input.type, input.key.endsWith("Field") ? "FIELD" : "TEXT");
    }

    private static String note(Parameter<?> input) {
        if (input.sample == null) {
            return input.required ? " Required." : "";
        }
        return " Default: "
                + (input.sample instanceof Double number ? Numbers.text(Math.rint(number * 1e6) / 1e6) : input.sample)
                + ".";
    }

    static Optional<String> given(CommandSpec command, String name) {
        return Optional.ofNullable(command.findOption(flag(name)).getValue());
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
