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

/** The temporary files of {@link AtomicFile}. Their writer locks them, so those that a kill left can be told apart. */
public final class Drafts {
    /** A draft is unlocked for a moment after it is made and before it is moved, so a younger one is left alone. */
    public static final Duration GRACE = Duration.ofMinutes(1);

    private static final int MAX_DEPTH = 4;
    private static final Pattern NAME = Pattern.compile("\\.likewise-.*\\.tmp");

    /** Marks this process's own, which it must not open again: closing a second channel would let the lock go. */
    private static final String OWN_PREFIX = ".likewise-" + Long.toHexString(new Random().nextLong()) + "-";

    private Drafts() {}

    static Path newPathBeside(Path target) {
        return target.resolveSibling(OWN_PREFIX + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    /** Until the channel is closed. */
    static void lock(FileChannel draft) {
        try {
            draft.tryLock();
        } catch (IOException e) {
            // This file system has no locks, so no draft is cleared from it either.
        }
    }

    /** Deletes those that nobody is writing, from a folder and its subfolders. What cannot be deleted stays. */
    public static void clearAbandoned(Path folder) {
        clear(folder.toFile(), MAX_DEPTH);
    }

    private static void clear(File folder, int depth) {
        for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            if (file.isDirectory() && depth > 0) {
                clear(file, depth - 1);
            } else if (NAME.matcher(file.getName()).matches()
                    && !file.getName().startsWith(OWN_PREFIX)
                    && file.isFile()
                    && System.currentTimeMillis() - file.lastModified() >= GRACE.toMillis()) {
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
            // It has gone already, or the folder is read-only.
        }
    }
}
