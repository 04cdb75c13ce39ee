package likewise.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import likewise.LikewiseException;

/** Reads whole files of bounded size. */
public final class InputFile {
    public static final int MEGABYTE = 1 << 20;

    private InputFile() {}

    /**
     * Returns a file's bytes. At most one byte past the limit is read, so an endless or huge file is refused at once.
     *
     * @param kind what the file should be, such as "MIDI file", for error messages
     */
    public static byte[] read(Path file, String kind, int limitMegabytes) {
        if (Files.isDirectory(file)) {
            throw new LikewiseException(file + " is a folder. Name a " + kind + " instead.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), kind, limitMegabytes);
        } catch (IOException e) {
            throw new LikewiseException(
                    "Cannot read the " + kind + " " + file + ": " + describeFailure(e) + ". Check the path.", e);
        }
    }

    /** Returns a stream's bytes, and refuses more than the limit. Error messages call the stream {@code source}. */
    public static byte[] read(InputStream in, String source, String kind, int limitMegabytes) throws IOException {
        byte[] bytes = in.readNBytes(limitMegabytes * MEGABYTE + 1);
        checkSize(bytes, source, kind, limitMegabytes);
        return bytes;
    }

    public static void checkSize(byte[] bytes, String source, String kind, int limitMegabytes) {
        if (bytes.length > limitMegabytes * MEGABYTE) {
            throw new LikewiseException(
                    source + " is over the limit of " + limitMegabytes + " MB for a " + kind + ". Use a smaller one.");
        }
    }

    /** Reads a file that the build put beside the shipped presets. */
    public static byte[] readShipped(String name) {
        try (InputStream in = InputFile.class.getResourceAsStream("/likewise/presets/" + name)) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new LikewiseException("This build lacks presets/" + name + ". Build or unpack Likewise again.", e);
        }
    }

    /** Returns a few words on what went wrong, such as "permission denied", without Java's class names. */
    public static String describeFailure(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? "the system refused" : reason;
    }
}
