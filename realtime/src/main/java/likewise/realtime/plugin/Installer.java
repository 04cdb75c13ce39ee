package likewise.realtime.plugin;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.realtime.library.Home;
import likewise.realtime.library.OperatingSystem;

/**
 * Copies the plug-ins to the user's folders, and beside each leaves the file that tells it how to start Likewise.
 *
 * @param command what starts this copy of Likewise
 */
public record Installer(Path built, Path vst3Folder, Path clapFolder, List<String> command) {
    private static final String VST3 = "Likewise.vst3";
    private static final String CLAP = "Likewise.clap";

    /**
     * Java options that compile methods early, and with the quick compiler alone. Blocks come too seldom for the usual
     * thresholds, and would be interpreted for minutes. The optimising compiler would take the host's processor for
     * long after a song has opened.
     */
    private static final List<String> QUICK_COMPILER =
            List.of("-XX:TieredStopAtLevel=1", "-XX:CompileThresholdScaling=0.1");

    public static Installer forThisCopy() {
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .toAbsolutePath();
        Path user = Home.userFolder();
        Path mac = user.resolve("Library/Audio/Plug-Ins");
        Path windows = Home.pathFromEnvironment("LOCALAPPDATA")
                .orElse(user.resolve("AppData/Local"))
                .resolve("Programs/Common");
        return switch (OperatingSystem.current()) {
            case LINUX -> new Installer(builtNear(jar), user.resolve(".vst3"), user.resolve(".clap"), command(jar));
            case MAC -> new Installer(builtNear(jar), mac.resolve("VST3"), mac.resolve("CLAP"), command(jar));
            case WINDOWS ->
                new Installer(builtNear(jar), windows.resolve("VST3"), windows.resolve("CLAP"), command(jar));
        };
    }

    /**
     * Returns the folder of the built plug-ins. A download has them at its top, and a checkout has them where
     * plugin/build leaves them.
     */
    static Path builtNear(Path jar) {
        return Stream.iterate(jar.getParent(), Objects::nonNull, Path::getParent)
                .limit(4)
                .flatMap(folder -> Stream.of(folder.resolve("plugins"), folder.resolve("plugin/target/plugins")))
                .filter(folder -> Files.exists(folder.resolve(VST3)) && Files.exists(folder.resolve(CLAP)))
                .findFirst()
                .orElseThrow(
                        () -> new LikewiseException(
                                "This copy of Likewise has no plug-ins. In a checkout, run plugin/build first. In a download, keep the folder \"plugins\" beside the program."));
    }

    /**
     * Returns the command that starts this copy of Likewise. A DAW has no PATH to speak of, so Java is named in full,
     * with the options that the launcher gave it.
     */
    private static List<String> command(Path jar) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(
                        System.getProperty("java.home"),
                        "bin",
                        OperatingSystem.current() == OperatingSystem.WINDOWS ? "java.exe" : "java")
                .toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Dlikewise.terminal"))
                .forEach(command::add);
        command.addAll(QUICK_COMPILER);
        command.addAll(List.of("-jar", jar.toString()));
        return command;
    }

    /** Installs the plug-ins, and gives the path of each to {@code installed} once it has been copied. */
    public void install(Consumer<Path> installed) {
        if (command.stream().anyMatch(word -> word.contains("\n") || word.contains("\r"))) {
            throw new LikewiseException(
                    "The path of this copy of Likewise has a line break in it. Move it to another folder.");
        }
        installed.accept(install(VST3, vst3Folder));
        installed.accept(install(CLAP, clapFolder));
    }

    /**
     * Installs one plug-in. Each file is replaced and never rewritten, so a DAW that has the old one loaded plays on.
     */
    private Path install(String name, Path folder) {
        AtomicFile.createFolder(folder);
        AtomicFile.write(
                folder.resolve("Likewise.launch"),
                ("likewise-launch 1\n" + String.join("\n", command) + "\n").getBytes(StandardCharsets.UTF_8));
        try (Stream<Path> files = Files.walk(built.resolve(name))) {
            for (Path file : files.toList()) {
                Path copy = folder.resolve(built.relativize(file).toString());
                if (Files.isDirectory(file)) {
                    AtomicFile.createFolder(copy);
                } else {
                    AtomicFile.write(copy, Files.readAllBytes(file));
                    copy.toFile().setExecutable(Files.isExecutable(file));
                }
            }
        } catch (IOException e) {
            throw new LikewiseException(
                    "Cannot read " + built.resolve(name) + ": " + InputFile.describeFailure(e)
                            + ". Unpack or build it again.",
                    e);
        }
        return folder.resolve(name);
    }
}
