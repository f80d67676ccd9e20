package org.ridgeline.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Spelling;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out the help: the commands by family, and for a process an example and its few main flags before all others. */
final class HelpPages {
    private static final String OTHER_COMMANDS = "Other";
    private static final int COMMAND_WIDTH = 21;

    private HelpPages() {}

    /** The commands that are no processes are in the families that a map gives them, or come last. */
    static void listByFamily(CommandSpec root, Map<String, Family> families) {
        root.usageMessage().commandListHeading("").sectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> {
            StringBuilder page = new StringBuilder();
            Stream.concat(Stream.of(Family.values()).map(Family::title), Stream.of(OTHER_COMMANDS))
                    .forEach(heading -> {
                        Help.TextTable table = Help.TextTable.forColumns(
                                help.colorScheme(),
                                new Help.Column(COMMAND_WIDTH, 2, Help.Column.Overflow.SPAN),
                                new Help.Column(
                                        root.usageMessage().width() - COMMAND_WIDTH, 1, Help.Column.Overflow.WRAP));
                        root.subcommands().forEach((name, command) -> {
                            Family family = families.get(name);
                            if (heading.equals(family == null ? OTHER_COMMANDS : family.title())) {
                                table.addRowValues(
                                        name,
                                        command.getCommandSpec().usageMessage().description()[0]);
                            }
                        });
                        page.append(String.format("%n%s:%n%s", heading, table));
                    });
            return page.toString();
        });
    }

    static void groupFlags(CommandSpec command, ProcessSpec process) {
        command.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> {
            StringBuilder page = new StringBuilder(String.format(
                    "%nExample:%n  %s%n",
                    process.exampleCommand().replace(" --", "\0--").transform(HelpPages::wrapped)));
            groupsOf(command, process).forEach((heading, options) -> {
                page.append(String.format("%n%s:%n", heading))
                        .append(help.optionListExcludingGroups(
                                options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
            });
            page.append(String.format("%n"));
            for (List<String> names : process.alternatives()) {
                page.append(names.stream()
                        .map(Spelling::flag)
                        .collect(Collectors.joining(", ", "Give one of ", String.format(".%n"))));
            }
            return page.toString();
        });
    }

    /** Breaks a command at some of its NULs, as a shell continues lines. */
    private static String wrapped(String command) {
        return command.replaceAll("\\G(?=.{101})(.{1,100})\0", "$1 \\\\" + System.lineSeparator() + "      ")
                .replace('\0', ' ');
    }

    private static Map<String, List<OptionSpec>> groupsOf(CommandSpec command, ProcessSpec process) {
        Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
        List<OptionSpec> rest = new ArrayList<>(command.options());
        BiConsumer<String, String> take = (heading, name) -> {
            OptionSpec option = command.findOption(Spelling.flag(name));
            if (rest.remove(option)) {
                groups.computeIfAbsent(heading, first -> new ArrayList<>()).add(option);
            }
        };
        Collection<InputSpec> inputs = process.inputs().values();
        List<String> basics = List.of(process.declared().basics());
        // The data comes first, which is the first of the basics and whatever is required.
        inputs.stream()
                .filter(input -> !process.isAdvanced(input))
                .sorted(Comparator.comparingDouble(
                        input -> input.declared().required() ? 0.5 : basics.indexOf(input.name())))
                .forEach(input -> take.accept("Main flags", input.name()));
        take.accept("Main flags", Run.RESULT);
        Stream.concat(process.outputs().keySet().stream(), Stream.of(Run.PLOT, ProcessFlags.PLOT_FIELD))
                .forEach(name -> take.accept("More outputs", name));
        Group.ALL.forEach(group -> inputs.stream()
                .filter(input -> group.equals(input.group()))
                .forEach(input -> take.accept(group, input.name())));
        groups.put("Running", rest);
        return groups;
    }
}
