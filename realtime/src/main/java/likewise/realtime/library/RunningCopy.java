package likewise.realtime.library;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.InputFile;
import likewise.files.Json;
import org.jspecify.annotations.Nullable;

/**
 * Lets a later start of Likewise find this copy, through a file that holds the address of its stage page. The copy
 * keeps the file locked, and the system releases the lock when the process ends, however it ends. The file cannot be
 * replaced atomically without losing that lock, so it is written and read only under the lock of the whole folder. A
 * copy that cannot create its file plays all the same.
 */
public final class RunningCopy {
    private static final String FORMAT = "likewise-running";
    private static final int VERSION = 1;

    /**
     * The offset of the byte that is locked. It is far past the contents, since Windows lets nobody else read locked
     * bytes.
     */
    private static final long LOCKED_BYTE = 1L << 30;

    private static final long STARTUP_WAIT_NANOS = 60_000_000_000L;
    private static final long RETRY_NANOS = 100_000_000;

    /** Keeps the channels reachable, since a channel that is garbage-collected releases its lock. */
    private static final Set<FileChannel> OPEN_CHANNELS = ConcurrentHashMap.newKeySet();

    private final Home home;
    private @Nullable FileChannel channel;

    public RunningCopy(Home home) {
        this.home = home;
    }

    /** Records this process as running until it ends, whether or not other copies run. */
    public void register() {
        try {
            home.withLock(() -> {
                otherCopies();
                createOwnFile();
                return true;
            });
        } catch (LikewiseException e) {
            // A suspended copy holds the folder's lock. This copy plays without a file.
        }
    }

    /**
     * Returns the stage page's address of the oldest running copy that has one, and waits for a copy that is still
     * starting. If no other copy runs, this records the present process as running and returns empty.
     *
     * @throws LikewiseException if other copies run, but none has a page
     */
    public Optional<String> findPageOrRegister() {
        for (long startNanos = System.nanoTime(); ; LockSupport.parkNanos(RETRY_NANOS)) {
            List<Optional<Json>> others = home.withLock(() -> {
                List<Optional<Json>> found = otherCopies();
                if (found.isEmpty()) {
                    createOwnFile();
                }
                return found;
            });
            Optional<String> page = others.stream()
                    .flatMap(Optional::stream)
                    .map(json -> json.get("page").node().asText())
                    .filter(address -> address.startsWith("http://"))
                    .findFirst();
            if (others.isEmpty() || page.isPresent()) {
                return page;
            }
            if (others.stream().allMatch(Optional::isPresent) || System.nanoTime() - startNanos > STARTUP_WAIT_NANOS) {
                throw new LikewiseException("Likewise is running already, with no stage page. Stop that copy, or start"
                        + " another on purpose by giving an option, such as --port 0.");
            }
        }
    }

    /** Tells later starts the address of this copy's stage page, or that it has none. Call this once. */
    public void announcePage(Optional<String> page) {
        FileChannel file = channel;
        if (file == null) {
            return;
        }
        byte[] bytes = Json.pretty(Json.document(FORMAT, VERSION).put("page", page.orElse(null)));
        try {
            home.withLock(() -> write(file, bytes));
        } catch (LikewiseException e) {
            // Writing without the lock is safe enough: a copy that finds half a document takes it for none, and looks
            // again.
            write(file, bytes);
        }
    }

    private static boolean write(FileChannel file, byte[] bytes) {
        try {
            Channels.newOutputStream(file).write(bytes);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private Path folder() {
        return home.folder().resolve("running");
    }

    private void createOwnFile() {
        try {
            // Only its owner can read a temporary file, which matters because the address may carry a token.
            Path file = Files.createTempFile(
                    Files.createDirectories(folder()), "copy-" + System.currentTimeMillis() + "-", ".json");
            file.toFile().deleteOnExit();
            FileChannel opened = FileChannel.open(file, StandardOpenOption.WRITE);
            OPEN_CHANNELS.add(opened);
            opened.lock(LOCKED_BYTE, 1, false);
            channel = opened;
        } catch (IOException e) {
            // The folder is read-only, or its file system has no locks.
        }
    }

    /**
     * Returns what each running copy has announced, oldest first, or empty for one that has not yet. The files of
     * copies that were killed are deleted.
     */
    private List<Optional<Json>> otherCopies() {
        File[] files = folder().toFile().listFiles((parent, name) -> name.matches("copy-\\d+-\\d+\\.json"));
        List<Optional<Json>> others = new ArrayList<>();
        for (File file : Stream.of(Objects.requireNonNullElse(files, new File[0]))
                .sorted()
                .toList()) {
            try {
                if (isLocked(file.toPath())) {
                    others.add(announcement(file.toPath()));
                } else {
                    Files.delete(file.toPath());
                }
            } catch (IOException e) {
                // That copy has just ended, or its file is another user's.
            }
        }
        return others;
    }

    private static boolean isLocked(Path file) throws IOException {
        try (FileChannel probe = FileChannel.open(file, StandardOpenOption.READ)) {
            return probe.tryLock(LOCKED_BYTE, 1, true) == null;
        } catch (OverlappingFileLockException e) {
            return true;
        }
    }

    private static Optional<Json> announcement(Path file) {
        try {
            Json json = Json.parse(InputFile.read(file, "file", 1), file.toString());
            // A later Likewise's page is as good as this one's.
            json.checkFormat(FORMAT, Integer.MAX_VALUE);
            return Optional.of(json);
        } catch (LikewiseException e) {
            return Optional.empty();
        }
    }
}
