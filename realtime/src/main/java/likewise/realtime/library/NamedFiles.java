package likewise.realtime.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.InputFile;

/**
 * Lists the preset files or scene files in a folder, with the name that each holds. A file is read, or complained of,
 * only once for each time that it changes.
 */
public final class NamedFiles {
    private static final Pattern FILE_NAME = Pattern.compile("(?is)[^.].*\\.json");

    /** What is known of one file: a stamp that changes when the file does, and the name in it if it could be read. */
    private record Seen(String stamp, Optional<String> name) {}

    private final Path folder;
    private final String kind;
    private final Function<Path, String> nameIn;
    private final Consumer<String> warn;
    private Map<String, Seen> files = Map.of();

    /**
     * Makes a list that is empty until {@link #scan} is called.
     *
     * @param kind what each file holds, such as "preset", for messages
     * @param nameIn reads the name in a file, or throws a {@link LikewiseException} if the file is damaged
     */
    public NamedFiles(Path folder, String kind, Function<Path, String> nameIn, Consumer<String> warn) {
        this.kind = kind;
        this.nameIn = nameIn;
        this.folder = folder;
        this.warn = warn;
    }

    /** Lists the folder again, and returns whether any file has come, gone or changed. */
    public boolean scan() {
        File[] listed = folder.toFile()
                .listFiles((parent, name) -> FILE_NAME.matcher(name).matches());
        Map<String, Seen> found = new HashMap<>();
        for (File file : Stream.of(Objects.requireNonNullElse(listed, new File[0]))
                .sorted()
                .toList()) {
            String stamp = stamp(file);
            Seen before = files.get(file.getName());
            found.put(
                    file.getName(),
                    before != null && before.stamp().equals(stamp) ? before : new Seen(stamp, read(file)));
        }
        boolean changed = !found.equals(files);
        files = found;
        return changed;
    }

    private static String stamp(File file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file.toPath(), BasicFileAttributes.class);
            return attributes.fileKey() + " " + attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException | InvalidPathException e) {
            return "";
        }
    }

    private Optional<String> read(File file) {
        try {
            return Optional.of(nameIn.apply(file.toPath()));
        } catch (InvalidPathException e) {
            warn.accept("Skipped a " + kind + ": this system cannot spell the name of " + file + ". Rename the file.");
            return Optional.empty();
        } catch (LikewiseException e) {
            // Another copy may have moved it since it was listed.
            if (Files.exists(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
                warn.accept("Skipped a " + kind + ": " + e.getMessage());
            }
            return Optional.empty();
        }
    }

    public Set<String> fileNames() {
        return files.keySet();
    }

    /** Returns the name that a file holds, or empty if the file is not listed or could not be read. */
    public Optional<String> nameIn(String fileName) {
        return Optional.ofNullable(files.get(fileName)).flatMap(Seen::name);
    }

    /** Moves a file to the subfolder "deleted", and returns its new path. */
    public Path moveToDeleted(Path file) {
        return move(file, pathInDeleted(file));
    }

    /** Copies a file that is about to be replaced to the subfolder "deleted". */
    public void copyToDeleted(Path file, int maxMegabytes) {
        AtomicFile.write(AtomicFile.unusedName(pathInDeleted(file)), InputFile.read(file, kind, maxMegabytes));
    }

    private Path pathInDeleted(Path file) {
        AtomicFile.createFolder(folder.resolve("deleted"));
        return folder.resolve("deleted").resolve(file.getFileName());
    }

    /** Moves a file, and returns its new path, which has a number added if the one asked for is taken. */
    static Path move(Path file, Path to) {
        try {
            return AtomicFile.move(file, AtomicFile.unusedName(to));
        } catch (IOException e) {
            throw new LikewiseException(
                    "Cannot move " + file + ": " + InputFile.describeFailure(e) + ". Check the folder.", e);
        }
    }
}
