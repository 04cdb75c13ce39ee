package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;
import org.jspecify.annotations.Nullable;

/**
 * One of the JSON files that Likewise keeps for itself, such as the last set-up. No trouble with such a file can stop a
 * performance; the player is only told. A file that a later Likewise wrote is left alone, and a damaged one is
 * overwritten only after a copy of it has been kept.
 */
public final class StoredFile {
    private static final int MAX_MEGABYTES = 16;

    private final Path file;
    private final String format;
    private final int version;
    private final Consumer<String> say;
    private boolean writable = true;
    private boolean failing;
    private @Nullable JsonNode lastWritten;

    /** The file's bytes as this object last read or wrote them, or null if there was no file. */
    private byte @Nullable [] lastSeenBytes;

    public StoredFile(Path file, String format, int version, Consumer<String> say) {
        this.file = file;
        this.format = format;
        this.version = version;
        this.say = say;
    }

    /**
     * Parses the file and gives it to {@code reader}. Does nothing if there is no file.
     *
     * @param salvage is called if the file is damaged; it takes what is still good from the document, and returns a
     *     sentence that tells the player what was kept
     */
    public synchronized void read(Consumer<Json> reader, Function<Json, String> salvage) {
        lastSeenBytes = currentBytes();
        lastWritten = null;
        writable = true;
        Json json = Json.of(Json.object(), "");
        try {
            if (Files.exists(file)) {
                json = Json.parse(InputFile.read(file, "file", MAX_MEGABYTES), file.toString());
                json.checkFormat(format, version);
                reader.accept(json);
            }
        } catch (LikewiseException problem) {
            try {
                if (json.isNewerThan(version)) {
                    throw problem;
                }
                Path copy = AtomicFile.copyAsDamaged(file);
                say.accept(file.getFileName() + " was damaged. " + salvage.apply(json) + " The old file is at " + copy
                        + ".");
            } catch (LikewiseException e) {
                writable = false;
                say.accept(
                        file.getFileName() + " is left as it is, so changes will not be remembered. " + e.getMessage());
            }
        }
    }

    /**
     * Reads the file as {@link #read} does, but only if someone else has changed it since this object last read or
     * wrote it. Returns whether it had changed. To merge, call this and {@link #write} inside one {@link Home#withLock}.
     */
    public synchronized boolean readIfChanged(Consumer<Json> reader, Function<Json, String> salvage) {
        boolean changed = !Arrays.equals(lastSeenBytes, currentBytes());
        if (changed) {
            read(reader, salvage);
        }
        return changed;
    }

    /** Returns the file's bytes, null if there is no file, or an empty array if it cannot be read. */
    private byte @Nullable [] currentBytes() {
        try {
            return Files.exists(file) ? InputFile.read(file, "file", MAX_MEGABYTES) : null;
        } catch (LikewiseException e) {
            return new byte[0];
        }
    }

    /** Returns the file's text as it was last read, for salvaging a file whose JSON cannot be parsed. */
    synchronized String lastSeenText() {
        return lastSeenBytes == null ? "" : new String(lastSeenBytes, StandardCharsets.UTF_8);
    }

    /**
     * Gives every item to {@code reader}, even after it has refused one, and then throws the last refusal if there was
     * any.
     */
    public static void readEach(List<Json> items, Consumer<Json> reader) {
        LikewiseException problem = null;
        for (Json item : items) {
            try {
                reader.accept(item);
            } catch (LikewiseException e) {
                problem = e;
            }
        }
        if (problem != null) {
            throw problem;
        }
    }

    /** Returns a document that has only this file's format and version, to be filled in and given to {@link #write}. */
    public ObjectNode newDocument() {
        return Json.document(format, version);
    }

    /**
     * Writes a document, unless it equals the last one written or the file must be left alone. A failure is told, not
     * thrown.
     */
    public synchronized void write(JsonNode document) {
        if (writable && !document.equals(lastWritten)) {
            lastWritten = document;
            try {
                AtomicFile.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
                byte[] bytes = Json.pretty(document);
                AtomicFile.write(file, bytes);
                lastSeenBytes = bytes;
                failing = false;
            } catch (LikewiseException e) {
                if (!failing) {
                    say.accept("Changes to " + file.getFileName() + " are not being remembered. " + e.getMessage());
                }
                failing = true;
            }
        }
    }
}
