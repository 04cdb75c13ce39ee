package likewise.realtime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.realtime.library.Home;
import picocli.CommandLine;

/**
 * Runs a command in a packed download, where there may be no terminal to read. What is printed is logged too. With no
 * arguments, as after a double click, it plays, and a failure is shown.
 */
final class Download {
    /** scripts/package sets this system property. */
    static final String PROPERTY = "likewise.download";

    private Download() {}

    /** Returns the exit code. */
    static int run(CommandLine command, String[] arguments, Home home, Consumer<String> alert) {
        String[] words = arguments.length == 0 ? new String[] {"play"} : arguments;
        Optional<LogFile> log = LogFile.open(
                home,
                new Main.Version().getVersion()[0] + " on " + System.getProperty("os.name") + ": "
                        + String.join(" ", words));
        log.ifPresent(it -> command.setOut(it.copying(command.getOut())).setErr(it.copying(command.getErr())));

        List<Throwable> failures = new ArrayList<>();
        command.setExecutionExceptionHandler((problem, failed, parsed) -> {
            failures.add(problem);
            return CommandLine.ExitCode.SOFTWARE;
        });
        try {
            int exitCode = command.execute(words);
            if (failures.isEmpty()) {
                return exitCode;
            }
        } catch (Throwable e) {
            // The parser lets an Error through, such as that of a native library that will not load.
            failures.add(e);
        }
        String cause = LikewiseException.explain(failures.get(0));
        command.getErr().println(cause);
        if (arguments.length == 0) {
            alert.accept("Likewise could not play. " + cause
                    + log.map(it -> " The log is " + it.file() + ".").orElse(""));
        }
        return CommandLine.ExitCode.SOFTWARE;
    }
}
