package likewise.training.cli;

import likewise.LikewiseException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "likewise-train",
        description = "Trains and evaluates checkpoints for Likewise.",
        subcommands = {TrainCommand.class, EvaluateCommand.class, PaperCommand.class})
final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, arguments) -> {
                    CommandLine command = problem.getCommandLine();
                    command.getErr()
                            .println(LikewiseException.usage(
                                    problem, command.getCommandSpec().qualifiedName()));
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    command.getErr().println(LikewiseException.explain(problem));
                    return CommandLine.ExitCode.SOFTWARE;
                });
    }
}
