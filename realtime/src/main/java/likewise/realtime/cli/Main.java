package likewise.realtime.cli;

import java.util.List;
import likewise.LikewiseException;
import likewise.music.Metre;
import likewise.music.Tonality;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.library.Home;
import likewise.realtime.settings.NoteRange;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "likewise",
        resourceBundle = "likewise.cli.help",
        description = "Play a phrase, then play it changed. From then on, the instrument does likewise.",
        versionProvider = Main.Version.class)
final class Main implements Runnable {
    private static final List<Class<?>> COMMANDS = List.of(
            PlayCommand.class,
            DemoCommand.class,
            RenderCommand.class,
            CaptureCommand.class,
            PortsCommand.class,
            PresetsCommand.class,
            InstallPluginsCommand.class,
            PluginCommand.class,
            HelpCommand.class);

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Lists the commands, when none is given. */
    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getOut());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Likewise " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String[] arguments) {
        // Reading the options of every command takes time that a player would be waiting.
        boolean plays = arguments.length > 0 && arguments[0].equals("play");
        CommandLine command = plays ? commandLine(List.of(PlayCommand.class)) : commandLine();
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, problem) -> command.getErr().println(LikewiseException.explain(problem)));
        System.exit(
                Boolean.getBoolean(Download.PROPERTY)
                        ? Download.run(command, arguments, Home.ofUser(), SystemDialog::showAtExit)
                        : command.execute(arguments));
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        CommandLine likewise = new CommandLine(new Main());
        commands.forEach(likewise::addSubcommand);
        return likewise.setExpandAtFiles(false)
                .setSubcommandsCaseInsensitive(true)
                .registerConverter(
                        Double.class, text -> Double.valueOf(text.strip().replace(',', '.')))
                .registerConverter(
                        Integer.class,
                        text -> Integer.valueOf(text.replaceFirst("\\s*%$", "").strip()))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Tonality.class, Tonality::parse)
                .registerConverter(Metre.class, Metre::parse)
                .registerConverter(NoteRange.class, NoteRange::parse)
                .registerConverter(KeyChoice.class, KeyChoice::parse)
                .setParameterExceptionHandler((problem, arguments) -> {
                    problem.getCommandLine().getErr().println(UsageErrors.explain(problem));
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    command.getErr().println(LikewiseException.explain(problem));
                    return CommandLine.ExitCode.SOFTWARE;
                });
    }
}
