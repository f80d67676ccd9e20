package org.ridgeline.cli;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A script with which bash and zsh complete commands, flags and choices. Anything else completes as a file. */
final class Completion {
    private static final String SCRIPT = """
            if [ -n "${ZSH_VERSION:-}" ]; then autoload -U +X bashcompinit && bashcompinit; fi
            _ridgeline() {
                local word=${COMP_WORDS[COMP_CWORD]} words=
                if [ "$COMP_CWORD" -eq 1 ]; then
                    words="%s"
                else
                    case "${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD-1]} $word" in
            %s        esac
                fi
                COMPREPLY=($(compgen -W "$words" -- "$word"))
            }
            complete -o default -F _ridgeline ridgeline""";

    private Completion() {}

    static String script(CommandSpec root) {
        StringBuilder cases = new StringBuilder();
        root.subcommands().forEach((name, command) -> {
            List<OptionSpec> options = command.getCommandSpec().options();
            cases.append("        \"%s \"*\" -\"*) words=\"%s\" ;;\n"
                    .formatted(
                            name, options.stream().map(OptionSpec::longestName).collect(Collectors.joining(" "))));
            options.stream()
                    .filter(option -> option.paramLabel().contains("|"))
                    .forEach(option -> cases.append("        \"%s %s \"*) words=\"%s\" ;;\n"
                            .formatted(
                                    name,
                                    option.longestName(),
                                    option.paramLabel().replace('|', ' '))));
        });
        return SCRIPT.formatted(String.join(" ", root.subcommands().keySet()), cases);
    }
}
