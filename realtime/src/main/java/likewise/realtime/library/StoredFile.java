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
 * One of the files that Likewise keeps for itself. None can stop a performance: one that a later Likewise wrote is left
 * alone, and a damaged one is written anew only once it has a copy.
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

    /** The file as it was last read or written here. */
    private byte @Nullable [] lastSeenBytes;

    public StoredFile(Path file, String format, int version, Consumer<String> say) {
        this.file = file;
        this.format = format;
        this.version = version;
        this.say = say;
    }

    /**
     * Gives the file to a reader, if there is one.
     *
     * @param salvage if the reader fails, takes what is good of the document and says what, as a sentence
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
                Path copy = AtomicFile.keepDamaged(file);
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
     * As {@link #read}, but only if someone else has changed the file since, which it returns. To merge, call it and
     * {@link #write} inside one {@link Home#locked}.
     */
    public synchronized boolean readIfChanged(Consumer<Json> reader, Function<Json, String> salvage) {
        boolean changed = !Arrays.equals(lastSeenBytes, currentBytes());
        if (changed) {
            read(reader, salvage);
        }
        return changed;
    }

    /** Null if there is no file, and empty if it cannot be read. */
    private byte @Nullable [] currentBytes() {
        try {
            return Files.exists(file) ? InputFile.read(file, "file", MAX_MEGABYTES) : null;
        } catch (LikewiseException e) {
            return new byte[0];
        }
    }

    /** The file as it was last read, for a salvage where its JSON breaks. */
    synchronized String lastSeenText() {
        return lastSeenBytes == null ? "" : new String(lastSeenBytes, StandardCharsets.UTF_8);
    }

    /** Takes those that can be read, and then fails if any could not. */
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

    /** Starts a document for {@link #write}. */
    public ObjectNode document() {
        return Json.document(format, version);
    }

    /** Only if it has changed. */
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
