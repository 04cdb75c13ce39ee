package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The player's presets and the shipped ones. Each of the player's is a file, and each change is one atomic write or move. */
public final class Library {
    /**
     * A preset in the list.
     *
     * @param file null for a shipped preset
     */
    public record Entry(String name, @Nullable Path file) {
        private String id() {
            return file == null ? name : String.valueOf(file.getFileName());
        }

        public Preset load() {
            return file == null ? Preset.shipped(name) : Preset.read(file);
        }
    }

    public static final int MAX_PROGRAM = Numbering.MAX_PROGRAM;

    private static final int MAX_OWN = 1000;

    /** So many presets have always been shipped. */
    private static final int FIRST_SHIPPED = 29;

    private final Path folder;
    private final Numbering numbering;
    private final List<Entry> own = new ArrayList<>();
    private final List<Entry> shipped =
            Preset.shippedNames().stream().map(name -> new Entry(name, null)).toList();
    /** What was deleted and the number that it had, newest first. */
    private final Deque<Map.Entry<Entry, Integer>> deleted = new ArrayDeque<>();

    /** A file that cannot be read is named through {@code warn} and left alone. */
    public Library(Home home, Consumer<String> warn) {
        folder = home.presets();
        numbering = new Numbering(home.folder().resolve("preset-order.json"), warn);
        File[] files = folder.toFile().listFiles((parent, name) -> name.matches("(?is)[^.].*\\.json"));
        List<File> found = Stream.of(files == null ? new File[0] : files).toList();
        Map<File, Preset> readable = new HashMap<>();
        for (File file : found) {
            try {
                readable.put(file, Preset.read(file.toPath()));
            } catch (LikewiseException e) {
                warn.accept("Skipped a preset: " + e.getMessage());
            }
        }
        // One that is damaged keeps a number that it has, for when it is mended.
        numbering.cover(
                found.stream()
                        .filter(file -> readable.containsKey(file) || numbering.has(file.getName()))
                        .map(File::getName)
                        .toList(),
                Preset.shippedNames());
        readable.keySet().stream()
                .sorted(Comparator.comparingInt(file -> numbering.of(file.getName())))
                .forEach(file -> own.add(new Entry(
                        nameOnLoading(requireNonNull(readable.get(file)).name()), file.toPath())));
    }

    /** A preset that had its name before one of that name was shipped keeps it, and hides the shipped one. */
    private String nameOnLoading(String name) {
        return find(name).map(shipped::indexOf).orElse(0) >= FIRST_SHIPPED ? name : unusedName(name);
    }

    /** In the order of their program numbers. */
    public List<Entry> entries() {
        Set<String> taken = own.stream().map(entry -> plain(entry.name())).collect(Collectors.toSet());
        return Stream.concat(own.stream(), shipped.stream().filter(entry -> !taken.contains(entry.name())))
                .sorted(Comparator.comparingInt(this::numberOf))
                .toList();
    }

    public int numberOf(Entry entry) {
        return numbering.of(entry.id());
    }

    /** Stores the numbers as they are, so that a file that is put in the folder by hand moves none. */
    public void keepNumbers() {
        numbering.write();
    }

    /** Case, and spaces for hyphens, make no difference. */
    public Optional<Entry> find(String name) {
        return Stream.concat(own.stream(), shipped.stream())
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
        Path file = AtomicFile.unusedName(fileFor(named.name()));
        named.write(file);
        add(new Entry(named.name(), file), -1);
        return named;
    }

    private void add(Entry entry, int wishedNumber) {
        own.add(entry);
        numbering.add(entry.id(), wishedNumber);
        numbering.write();
    }

    /** Only a name's letters and digits get into its file's, and none that Windows keeps for a device. */
    private Path fileFor(String name) {
        String words = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String stem = words.isEmpty()
                ? "preset"
                : words.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? words + "-preset" : words;
        try {
            return folder.resolve(
                    stem.codePoints().limit(60).mapToObj(Character::toString).collect(Collectors.joining()) + ".json");
        } catch (InvalidPathException e) {
            return folder.resolve("preset.json");
        }
    }

    /** It takes the place and the number of the one with its name, which goes to the folder "deleted". */
    public Preset replace(Preset preset) {
        Path file = requireNonNull(ownEntry(preset.name()).file());
        AtomicFile.createFolder(folder.resolve("deleted"));
        AtomicFile.write(
                AtomicFile.unusedName(folder.resolve("deleted").resolve(file.getFileName())),
                InputFile.read(file, "preset", 1));
        preset.write(file);
        own.set(own.indexOf(entry(preset.name())), new Entry(preset.name(), file));
        return preset;
    }

    public Preset rename(String name, String newName) {
        Entry entry = ownEntry(name);
        Preset preset = entry.load().named(newName);
        if (find(preset.name()).filter(other -> !other.equals(entry)).isPresent()) {
            throw new LikewiseException("A preset is named \"" + preset.name() + "\" already. Choose another name.");
        }
        Path file = requireNonNull(entry.file());
        preset.write(file);
        Path moved = file.equals(fileFor(preset.name())) ? file : moveFile(file, fileFor(preset.name()));
        own.remove(entry);
        add(new Entry(preset.name(), moved), numbering.remove(entry.id()));
        return preset;
    }

    /** The preset that had the number takes this one's. */
    public void setNumber(String name, int number) {
        numbering.set(entry(name).id(), number);
        numbering.write();
    }

    /** Moves the file to the folder "deleted" beside the others. */
    public void delete(String name) {
        Entry entry = ownEntry(name);
        AtomicFile.createFolder(folder.resolve("deleted"));
        Path file = requireNonNull(entry.file());
        Path binned = moveFile(file, folder.resolve("deleted").resolve(file.getFileName()));
        own.remove(entry);
        deleted.push(Map.entry(new Entry(entry.name(), binned), numbering.remove(entry.id())));
        numbering.write();
    }

    public Optional<String> lastDeleted() {
        return Optional.ofNullable(deleted.peek()).map(last -> last.getKey().name());
    }

    public void undoDelete() {
        Map.Entry<Entry, Integer> last = deleted.peek();
        if (last != null) {
            String name = unusedName(last.getKey().name());
            Path file = moveFile(requireNonNull(last.getKey().file()), fileFor(name));
            deleted.pop();
            add(new Entry(name, file), last.getValue());
        }
    }

    private static Path moveFile(Path file, Path to) {
        try {
            return AtomicFile.move(file, AtomicFile.unusedName(to));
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
}
