package likewise.realtime.library;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** The user's own folder for presets, the last set-up and recordings. */
public record Home(Path folder) {
    /** LIKEWISE_HOME if it is set, else the system's usual place for settings. */
    public static Home ofUser() {
        Optional<Path> own = variable("LIKEWISE_HOME");
        if (own.isPresent()) {
            return new Home(own.get());
        }

        Path user = userFolder();
        if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            return new Home(variable("APPDATA").orElse(user).resolve("Likewise"));
        }
        if (OperatingSystem.current() == OperatingSystem.MAC) {
            return new Home(user.resolve("Library/Application Support/Likewise"));
        }
        return new Home(
                variable("XDG_CONFIG_HOME").orElse(user.resolve(".config")).resolve("likewise"));
    }

    public static Path userFolder() {
        return variable("HOME").orElse(Path.of(System.getProperty("user.home", ".")));
    }

    /** The folder that an environment variable names, if any. */
    public static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /**
     * Does some work while no other thread or copy of Likewise changes the folder: read, merge and write inside it. It
     * may be nested, and creates the folder. In a read-only folder the work is done all the same.
     *
     * @throws likewise.LikewiseException if another copy holds the folder for ten seconds
     */
    public <T> T locked(Supplier<T> work) {
        return FolderLock.withLock(folder, work);
    }

    public Path presets() {
        return folder.resolve("presets");
    }

    public Path setup() {
        return folder.resolve("setup.json");
    }

    public Path recordings() {
        return folder.resolve("recordings");
    }
}
