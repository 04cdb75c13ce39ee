package likewise.realtime.library;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** The player's own folder, which holds presets, the last set-up and recordings. */
public record Home(Path folder) {
    /**
     * Returns the folder that LIKEWISE_HOME names if it is set, and otherwise one among the system's usual settings.
     */
    public static Home ofUser() {
        Optional<Path> own = pathFromEnvironment("LIKEWISE_HOME");
        if (own.isPresent()) {
            return new Home(own.get());
        }

        Path user = userFolder();
        if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            return new Home(pathFromEnvironment("APPDATA").orElse(user).resolve("Likewise"));
        }
        if (OperatingSystem.current() == OperatingSystem.MAC) {
            return new Home(user.resolve("Library/Application Support/Likewise"));
        }
        return new Home(pathFromEnvironment("XDG_CONFIG_HOME")
                .orElse(user.resolve(".config"))
                .resolve("likewise"));
    }

    /** Returns the user's home directory, such as /home/ann. */
    public static Path userFolder() {
        return pathFromEnvironment("HOME").orElse(Path.of(System.getProperty("user.home", ".")));
    }

    /** Returns the path that an environment variable holds, or empty if the variable is unset or blank. */
    public static Optional<Path> pathFromEnvironment(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /**
     * Does some work while no other thread or copy of Likewise changes the folder. To update a file, read, merge and
     * write it inside one call. Calls may be nested. The folder is created if it is missing, and in a read-only folder
     * the work is done without the lock.
     *
     * @throws likewise.LikewiseException if another copy holds the folder for ten seconds
     */
    public <T> T withLock(Supplier<T> work) {
        return FolderLock.withLock(folder, work);
    }

    public Path presetsFolder() {
        return folder.resolve("presets");
    }

    public Path setupFile() {
        return folder.resolve("setup.json");
    }

    public Path recordingsFolder() {
        return folder.resolve("recordings");
    }
}
