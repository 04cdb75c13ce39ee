package likewise.files;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * The temporary files, or drafts, that {@link AtomicFile} writes and then moves over their targets. A writer keeps its
 * draft locked, so the drafts that a killed process left behind can be told apart.
 */
public final class TemporaryFiles {
    /**
     * A draft younger than this is left alone, since it is unlocked for a moment after it is made and before it is
     * moved.
     */
    public static final Duration MIN_ABANDONED_AGE = Duration.ofMinutes(1);

    private static final int MAX_DEPTH = 4;
    private static final Pattern NAME = Pattern.compile("\\.likewise-.*\\.tmp");

    /**
     * How the names of this process's drafts begin. It must not open them again, as closing a second channel releases
     * the lock.
     */
    private static final String OWN_PREFIX = ".likewise-" + Long.toHexString(new Random().nextLong()) + "-";

    private TemporaryFiles() {}

    static Path newPathBeside(Path target) {
        return target.resolveSibling(OWN_PREFIX + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    /** Locks a draft until its channel is closed. */
    static void lock(FileChannel draft) {
        try {
            draft.tryLock();
        } catch (IOException e) {
            // This file system has no locks, so no draft is cleared from it either.
        }
    }

    /**
     * Deletes the drafts that nobody is writing from a folder and its subfolders. A draft that cannot be deleted stays.
     */
    public static void deleteAbandoned(Path folder) {
        clear(folder.toFile(), MAX_DEPTH);
    }

    private static void clear(File folder, int depth) {
        for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            if (file.isDirectory() && depth > 0) {
                clear(file, depth - 1);
            } else if (NAME.matcher(file.getName()).matches()
                    && !file.getName().startsWith(OWN_PREFIX)
                    && file.isFile()
                    && System.currentTimeMillis() - file.lastModified() >= MIN_ABANDONED_AGE.toMillis()) {
                deleteUnlessLocked(file.toPath());
            }
        }
    }

    private static void deleteUnlessLocked(Path draft) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null) {
                Files.delete(draft);
            }
        } catch (IOException e) {
            // The draft has gone already, or the folder is read-only.
        }
    }
}
