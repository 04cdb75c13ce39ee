package likewise.realtime.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.music.Words;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in a player's words what is wrong with a command line. */
final class UsageErrors {
    private UsageErrors() {}

    static String explain(ParameterException problem) {
        if (problem.getCause() instanceof LikewiseException cause) {
            return LikewiseException.explain(cause);
        }
        CommandLine command = problem.getCommandLine();
        return LikewiseException.explain(new LikewiseException(
                what(problem) + " See `" + command.getCommandSpec().qualifiedName() + " --help`."));
    }

    private static String what(ParameterException problem) {
        if (problem instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            CommandLine play = problem.getCommandLine().getSubcommands().get("play");
            if (play != null && play.getCommandSpec().optionsMap().containsKey(word.replaceFirst("=.*", ""))) {
                return "A command must come first. Did you mean `likewise play "
                        + unmatched.getUnmatched().stream()
                                .map(it -> it.contains(" ") ? '"' + it + '"' : it)
                                .collect(Collectors.joining(" "))
                        + "`?";
            }
            Set<String> commands = problem.getCommandLine().getSubcommands().keySet();
            // The parser's guesses miss two letters that are swapped.
            String guess = Stream.concat(
                            commands.stream()
                                    .filter(name -> Arrays.equals(
                                            name.chars().sorted().toArray(),
                                            word.chars().sorted().toArray())),
                            unmatched.getSuggestions().stream())
                    .findFirst()
                    .map(it -> " Did you mean " + it + "?")
                    .orElse("");
            return word.startsWith("-")
                    ? "There is no option " + word + " here." + guess
                    : commands.isEmpty()
                            ? "\"" + word + "\" belongs to no option. Put quotes round a value that has spaces."
                            : "There is no command \"" + word + "\"." + guess + " The commands are "
                                    + Words.list(List.copyOf(commands)) + ".";
        }
        if (problem instanceof MissingParameterException missing) {
            return "It needs "
                    + Words.list(missing.getMissing().stream()
                            .map(it -> (name(it) + " " + it.paramLabel()).strip())
                            .toList())
                    + ".";
        }
        if (problem instanceof OverwrittenOptionException twice) {
            return "Give " + name(twice.getOverwritten()) + " only once.";
        }
        ArgSpec option = problem.getArgSpec();
        if (option == null) {
            return problem.getMessage() + ".";
        }
        Class<?> type = option.auxiliaryTypes()[0];
        String takes = type.isEnum()
                ? "one of "
                        + Stream.of(type.getEnumConstants())
                                .map(it -> it.toString().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))
                : type == boolean.class
                        ? "no value"
                        : type == Path.class ? "a file's name" : type == Double.class ? "a number" : "a whole number";
        return (name(option) + " takes " + takes + ", not \"" + problem.getValue() + "\".").strip();
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : "";
    }
}
