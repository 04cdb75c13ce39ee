package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;
import org.jspecify.annotations.Nullable;

/**
 * The player's presets, then the shipped ones. Each of the player's is a file with a generated name, so a preset's name
 * never becomes a path, and each change is one atomic write or move.
 */
public final class Library {
    /**
     * A preset in the list.
     *
     * @param file null for a shipped preset
     */
    public record Entry(String name, @Nullable Path file) {
        public Preset load() {
            return file == null ? Preset.shipped(name) : Preset.read(file);
        }
    }

    private static final String ORDER_FORMAT = "likewise-preset-order";
    private static final int MAX_OWN = 1000;

    private final Path folder;
    private final Path orderFile;
    private final List<Entry> own = new ArrayList<>();
    private final List<Entry> shipped =
            Preset.shippedNames().stream().map(name -> new Entry(name, null)).toList();
    /** What was deleted and where it stood, newest first. */
    private final Deque<Map.Entry<Entry, Integer>> deleted = new ArrayDeque<>();

    /** A file that cannot be read is named through {@code warn} and left alone. */
    public Library(Home home, Consumer<String> warn) {
        folder = home.presets();
        orderFile = home.folder().resolve("preset-order.json");
        File[] files = folder.toFile().listFiles((parent, name) -> name.matches("(?is)[^.].*\\.json"));
        List<String> order = readOrder(warn);
        Stream.of(files == null ? new File[0] : files)
                .sorted(Comparator.comparingInt((File file) -> order.indexOf(file.getName()) & Integer.MAX_VALUE)
                        .thenComparing(File::getName))
                .forEach(file -> {
                    try {
                        own.add(new Entry(unusedName(Preset.read(file.toPath()).name()), file.toPath()));
                    } catch (LikewiseException e) {
                        warn.accept("Skipped a preset: " + e.getMessage());
                    }
                });
    }

    private List<String> readOrder(Consumer<String> warn) {
        if (!Files.exists(orderFile)) {
            return List.of();
        }
        try {
            Json json = Json.parse(InputFile.read(orderFile, "preset order", 1), orderFile.toString());
            json.checkFormat(ORDER_FORMAT, 1);
            return json.get("files").items(0, Integer.MAX_VALUE).stream()
                    .map(Json::text)
                    .toList();
        } catch (LikewiseException e) {
            warn.accept("The presets are listed by file name: " + e.getMessage());
            return List.of();
        }
    }

    /** In the order of their program numbers. */
    public List<Entry> entries() {
        return Stream.concat(own.stream(), shipped.stream()).toList();
    }

    /** Case, and spaces for hyphens, make no difference. */
    public Optional<Entry> find(String name) {
        return entries().stream()
                .filter(entry -> plain(entry.name()).equals(plain(name)))
                .findFirst();
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    }

    public Preset load(String name) {
        Entry entry = entry(name);
        return entry.load().named(entry.name());
    }

    /** Takes a preset's name, or the path of a preset file. */
    public Preset loadNameOrFile(String text) {
        boolean looksLikeFile = text.matches("(?is).*(\\.json|[/\\\\].*)") || new File(text).isFile();
        return find(text).isEmpty() && looksLikeFile ? Preset.read(Path.of(text)) : load(text);
    }

    private Entry entry(String name) {
        return find(name)
                .orElseThrow(() -> new LikewiseException("No preset is named \"" + name
                        + "\". `likewise presets` lists them; a file needs its .json ending."));
    }

    private Entry ownEntry(String name) {
        Entry entry = entry(name);
        if (entry.file() == null) {
            throw new LikewiseException("\"" + name + "\" is a shipped preset. Save a copy, and change that.");
        }
        return entry;
    }

    /** Adds a preset, with a number after its name if that is taken. */
    public Preset save(Preset preset) {
        if (own.size() >= MAX_OWN) {
            throw new LikewiseException("There are " + MAX_OWN + " presets already. Delete some first.");
        }
        Preset named = preset.named(unusedName(preset.name()));
        AtomicFile.createFolder(folder);
        Path file = AtomicFile.unusedName(folder.resolve("preset-" + System.currentTimeMillis() + ".json"));
        named.write(file);
        own.add(new Entry(named.name(), file));
        writeOrder();
        return named;
    }

    public Preset rename(String name, String newName) {
        Entry entry = ownEntry(name);
        Preset preset = entry.load().named(newName);
        if (find(preset.name()).filter(other -> !other.equals(entry)).isPresent()) {
            throw new LikewiseException("A preset is named \"" + preset.name() + "\" already. Choose another name.");
        }
        preset.write(requireNonNull(entry.file()));
        own.set(own.indexOf(entry), new Entry(preset.name(), entry.file()));
        return preset;
    }

    public void move(String name, int places) {
        Entry entry = ownEntry(name);
        int to = Math.max(0, Math.min(own.size() - 1, own.indexOf(entry) + places));
        own.remove(entry);
        own.add(to, entry);
        writeOrder();
    }

    /** Moves the file to the folder "deleted" beside the others. */
    public void delete(String name) {
        Entry entry = ownEntry(name);
        AtomicFile.createFolder(folder.resolve("deleted"));
        Path file = requireNonNull(entry.file());
        Path binned = moveFile(file, folder.resolve("deleted"));
        deleted.push(Map.entry(new Entry(entry.name(), binned), own.indexOf(entry)));
        own.remove(entry);
    }

    public Optional<String> lastDeleted() {
        return Optional.ofNullable(deleted.peek()).map(last -> last.getKey().name());
    }

    public void undoDelete() {
        Map.Entry<Entry, Integer> last = deleted.peek();
        if (last != null) {
            Path file = moveFile(requireNonNull(last.getKey().file()), folder);
            deleted.pop();
            own.add(
                    Math.min(last.getValue(), own.size()),
                    new Entry(unusedName(last.getKey().name()), file));
            writeOrder();
        }
    }

    private static Path moveFile(Path file, Path toFolder) {
        try {
            return AtomicFile.move(file, AtomicFile.unusedName(toFolder.resolve(file.getFileName())));
        } catch (IOException e) {
            throw new LikewiseException("Cannot move " + file + ": " + InputFile.reason(e) + ". Check the folder.", e);
        }
    }

    private String unusedName(String name) {
        String candidate = name;
        for (int n = 2; find(candidate).isPresent(); n++) {
            candidate = name.substring(0, Math.min(name.length(), Preset.MAX_NAME_LENGTH - 5)) + " " + n;
        }
        return candidate;
    }

    private void writeOrder() {
        ObjectNode json = Json.document(ORDER_FORMAT, 1);
        ArrayNode files = json.putArray("files");
        own.forEach(
                entry -> files.add(String.valueOf(requireNonNull(entry.file()).getFileName())));
        AtomicFile.write(orderFile, Json.pretty(json));
    }
}
