package likewise.files;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import likewise.LikewiseException;

/** Writes a file so that a reader, or a crash, finds either all of the old contents or all of the new. */
public final class AtomicFile {
    /** Produces a file's contents. */
    public interface Contents {
        void writeTo(FileChannel file) throws IOException;
    }

    /**
     * The longest pause before a refused move is tried again. The pauses double up to this, and add up to about two
     * seconds.
     */
    private static final long LONGEST_PAUSE_MILLIS = 1024;

    private AtomicFile() {}

    public static void write(Path file, byte[] bytes) {
        write(file, channel -> Channels.newOutputStream(channel).write(bytes), false);
    }

    /**
     * Writes a file whose contents take a while to produce. If the program is stopped meanwhile, no temporary file is
     * left.
     */
    public static void write(Path file, Contents contents) {
        write(file, contents, true);
    }

    private static void write(Path file, Contents contents, boolean deleteDraftOnExit) {
        checkWritable(file);
        try {
            // Replacing a link's target keeps the link.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = TemporaryFiles.newPathBeside(target);
            if (deleteDraftOnExit) {
                draft.toFile().deleteOnExit();
            }
            try {
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    TemporaryFiles.lock(channel);
                    contents.writeTo(channel);
                    channel.force(true);
                }
                move(draft, target);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(file, InputFile.describeFailure(e));
        }
    }

    /** Renames a file in one step. On Windows a virus scanner may hold it for a moment, so a refusal is tried again. */
    public static Path move(Path from, Path to) throws IOException {
        return retryWhileRefused(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Something that the file system may refuse. */
    interface Attempt {
        Path run() throws IOException;
    }

    static Path retryWhileRefused(Attempt attempt) throws IOException {
        for (long millis = 1; ; millis *= 2) {
            try {
                return attempt.run();
            } catch (FileSystemException e) {
                if (e instanceof NoSuchFileException || millis > LONGEST_PAUSE_MILLIS) {
                    throw e;
                }
                LockSupport.parkNanos(millis * 1_000_000);
            }
        }
    }

    /** Throws if a file could not be written. Call this so that a long job fails before it starts. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw cannotWrite(file, "it is a folder or a device");
        }
        if (!Files.isDirectory(folder)) {
            throw cannotWrite(file, "its folder does not exist");
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            throw cannotWrite(file, "permission denied");
        }
    }

    /** Throws if an output would replace one of the job's inputs. */
    public static void checkIsNotInput(Path output, Path input) {
        try {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw cannotWrite(output, "it is also an input");
            }
        } catch (IOException e) {
            throw cannotWrite(output, InputFile.describeFailure(e));
        }
    }

    /**
     * Returns the given path, unless a file that is not empty has it. Then it returns the first free one of take-2.mid,
     * take-3.mid and so on, for take.mid.
     */
    public static Path unusedName(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path candidate = file;
        for (int n = 2; candidate.toFile().isFile() && candidate.toFile().length() > 0; n++) {
            candidate = file.resolveSibling(name.substring(0, dot) + "-" + n + name.substring(dot));
        }
        return candidate;
    }

    /**
     * Copies a damaged file to one named "damaged-" and its name, unless an identical copy is there, and returns the
     * copy.
     */
    public static Path copyAsDamaged(Path file) {
        Path copy = file.resolveSibling("damaged-" + file.getFileName());
        try {
            return Files.exists(copy) && Files.mismatch(file, copy) < 0
                    ? copy
                    : Files.copy(file, unusedName(copy), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw cannotWrite(copy, InputFile.describeFailure(e));
        }
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw cannotWrite(folder, InputFile.describeFailure(e));
        }
    }

    private static LikewiseException cannotWrite(Path file, String reason) {
        return new LikewiseException("Cannot write " + file + ": " + reason + ". Choose another name or place.");
    }
}
