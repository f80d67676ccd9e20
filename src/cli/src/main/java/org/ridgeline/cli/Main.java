package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.logging.LogManager;
import org.geotools.util.logging.Logging;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Json;
import org.ridgeline.process.definition.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code ridgeline} command: a subcommand for each process. It exits with 0, 2 for bad input, or 1 for a bug. */
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int BUG = 1;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(runOnConsole(arguments, Runner.HERE));
    }

    /** Runs a command with this program's standard streams, and returns its exit status. */
    public static int runOnConsole(String[] arguments, Runner runner) {
        System.setProperty("java.awt.headless", "true");
        // JAI would otherwise announce on standard error that it has no native library.
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        LogManager.getLogManager().reset();
        // GeoTools' logging starts JAI, which is slow, and needs nothing that parsing the command does.
        new Thread(() -> Logging.getLogger(Main.class), "ridgeline-start").start();
        return run(
                arguments,
                runner,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(String[] arguments, Runner runner, PrintWriter out, PrintWriter err) {
        Console console = new Console(out, err);
        CommandLine command = new CommandLine(describe(arguments.length == 0 ? "" : arguments[0], runner, console))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(36);
        try {
            CommandLine.ParseResult parsed = command.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (parsed.subcommand() == null) {
                command.usage(out);
                return BAD_INPUT;
            }
            ((Runnable) parsed.subcommand().commandSpec().userObject()).run();
            return 0;
        } catch (CommandLine.ParameterException e) {
            console.fail(e.getMessage() + hint(e));
        } catch (OutOfMemoryError e) {
            console.fail("This needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB that Java may use. Allow more, as in RIDGELINE_OPTS=-Xmx8g.");
        } catch (BadInputException e) {
            console.fail(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            console.fail("This is a bug in Ridgeline. Please report it, with what follows.");
            e.printStackTrace(err);
            return BUG;
        }
        return BAD_INPUT;
    }

    private static CommandSpec describe(String wanted, Runner runner, Console console) {
        CommandSpec root = CommandSpec.create()
                .name("ridgeline")
                .addOption(ProcessFlags.help())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build())
                .version("Ridgeline "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        root.usageMessage()
                .description("Exact terrain analysis.")
                .footer(
                        "",
                        "Each command has its own --help. RIDGELINE_OPTS carries options for Java, such as -Xmx8g.");
        for (String name : Processes.names()) {
            if (Spelling.kebab(name).equals(wanted)) {
                // Describing the others would take longer than many a run.
                return root.addSubcommand(null, new ProcessCommand(Processes.named(name), runner, console).spec());
            }
        }
        Processes.all()
                .forEach(process -> root.addSubcommand(null, new ProcessCommand(process, runner, console).spec()));
        CommandSpec prepareVolume = new PrepareVolumeCommand(console).spec();
        root.addSubcommand(null, prepareVolume);
        Map<String, Family> families = new HashMap<>(Map.of(prepareVolume.name(), Family.VOLUME));
        Processes.all()
                .forEach(process -> families.put(
                        Spelling.kebab(process.name()), process.declared().family()));
        HelpPages.listByFamily(root, families);
        root.addSubcommand(null, new ServeCommand(console).spec());
        root.addSubcommand(
                null,
                plain(
                        "describe",
                        "Prints the processes as JSON, for other programs.",
                        () -> console.say(Json.write(Processes.describe()))));
        root.addSubcommand(
                null,
                plain(
                        "completion",
                        "Prints completion for bash or zsh: source <(ridgeline completion)",
                        () -> console.say(Completion.script(root))));
        return root.addSubcommand(
                null,
                plain(
                        "classpath",
                        "Prints the class path, for scripts.",
                        () -> console.say(System.getProperty("java.class.path"))));
    }

    private static CommandSpec plain(String name, String description, Runnable action) {
        CommandSpec command = CommandSpec.wrapWithoutInspection(action).name(name);
        command.usageMessage().description(description);
        return command;
    }

    private static String hint(CommandLine.ParameterException fault) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        String near = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? Spelling.didYouMean(
                        unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", ""),
                        command.subcommands().isEmpty()
                                ? command.options().stream()
                                        .map(OptionSpec::longestName)
                                        .toList()
                                : command.subcommands().keySet())
                : "";
        return "." + near + " See " + command.qualifiedName() + " --help.";
    }
}
