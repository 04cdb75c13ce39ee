package likewise.realtime.library;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import likewise.LikewiseException;
import org.jspecify.annotations.Nullable;

/**
 * Lets only one thread of one process change a folder at a time. The system's file lock belongs to a whole process, and
 * closing any channel to the file releases it. So the threads of a process take turns before they open that file.
 */
final class FolderLock {
    /**
     * How long to wait for the lock. A change takes milliseconds, so a copy that holds it this long has been suspended.
     */
    private static final long TIMEOUT_NANOS = 10_000_000_000L;

    private static final long RETRY_NANOS = 2_000_000;
    private static final Map<Path, ReentrantLock> THREAD_LOCKS = new ConcurrentHashMap<>();

    private FolderLock() {}

    static <T> T withLock(Path folder, Supplier<T> work) {
        ReentrantLock threadLock =
                THREAD_LOCKS.computeIfAbsent(createAndResolve(folder), unused -> new ReentrantLock(true));
        if (threadLock.isHeldByCurrentThread()) {
            return work.get();
        }
        try {
            if (!threadLock.tryLock(TIMEOUT_NANOS, TimeUnit.NANOSECONDS)) {
                throw busy(folder);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy(folder);
        }
        FileChannel channel = null;
        try {
            channel = lock(folder);
            return work.get();
        } finally {
            release(channel);
            threadLock.unlock();
        }
    }

    /**
     * Creates the folder if it can, and returns a path that is the same whichever links the folder is reached through.
     */
    private static Path createAndResolve(Path folder) {
        try {
            return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException e) {
            return folder.toAbsolutePath().normalize();
        }
    }

    /**
     * Locks the folder's lock file, and returns its channel, or null if the folder is read-only or cannot have locks.
     */
    private static @Nullable FileChannel lock(Path folder) {
        FileChannel channel = null;
        try {
            channel = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            long startNanos = System.nanoTime();
            while (channel.tryLock() == null) {
                if (System.nanoTime() - startNanos > TIMEOUT_NANOS) {
                    release(channel);
                    throw busy(folder);
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
            return channel;
        } catch (IOException e) {
            release(channel);
            return null;
        }
    }

    private static void release(@Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // Nothing was written to the channel, and the lock is released all the same.
        }
    }

    private static LikewiseException busy(Path folder) {
        return new LikewiseException(
                "Another copy of Likewise is holding " + folder + ". Resume or stop that copy, then try again.");
    }
}
