package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.Names;
import org.jspecify.annotations.Nullable;

/**
 * The player's presets and the shipped ones. Each of the player's is a file, and each change is one atomic write or move.
 * Other copies may share the folder, so a change is made under its lock, to what is on the disk by then. Reading needs
 * no lock.
 */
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

    public static final int MAX_PROGRAM = ProgramNumbers.MAX_PROGRAM;

    private static final int MAX_OWN_PRESETS = 1000;

    /** So many presets have always been shipped. */
    private static final int ORIGINALLY_SHIPPED = 29;

    /** The list looks at the disk no more often than this. */
    private static final long RESCAN_NANOS = 1_000_000_000;

    private final Home home;
    private final Path folder;
    private final Notices notices;
    private final ProgramNumbers numbering;
    private final NamedFiles files;

    /** By their plain names. */
    private final Map<String, Entry> ownPresets = new HashMap<>();

    private final List<Entry> shipped =
            Preset.shippedNames().stream().map(name -> new Entry(name, null)).toList();
    /** What was deleted and the number that it had, newest first. */
    private final Deque<Map.Entry<Entry, Integer>> deleted = new ArrayDeque<>();

    private List<Entry> entries = List.of();
    private long scannedNanos;
    private volatile boolean keepsNumbers;

    /** A file that cannot be read is named through {@code warn} and left alone. */
    public Library(Home home, Consumer<String> warn) {
        this.home = home;
        folder = home.presets();
        notices = new Notices(warn);
        numbering = new ProgramNumbers(home.folder().resolve("preset-order.json"), notices);
        files = new NamedFiles(folder, "preset", file -> Preset.read(file).name(), notices);
        catchUp();
    }

    /** Takes in what others have changed, and says whether that leaves a number to be stored. */
    private synchronized boolean catchUp() {
        // Numbers first: a file is written before its number, so none is read for a file that is then missed.
        boolean renumbered = numbering.catchUp();
        if (files.scan() || renumbered || entries.isEmpty()) {
            rebuildEntries();
        }
        scannedNanos = System.nanoTime();
        return !numbering.isStored();
    }

    private void rebuildEntries() {
        // One that is damaged keeps a number that it has, for when it is mended.
        List<String> ids = files.fileNames().stream()
                .filter(id -> files.nameIn(id).isPresent() || numbering.has(id))
                .toList();
        numbering.assignAll(ids, Preset.shippedNames());
        ownPresets.clear();
        for (String id : ids.stream()
                .sorted(Comparator.comparingInt(numbering::numberOf))
                .toList()) {
            files.nameIn(id)
                    .map(this::nameOnLoading)
                    .ifPresent(name -> ownPresets.put(Names.plain(name), new Entry(name, folder.resolve(id))));
        }
        entries = Stream.concat(
                        ownPresets.values().stream(),
                        shipped.stream().filter(entry -> !ownPresets.containsKey(entry.name())))
                .sorted(Comparator.comparingInt(this::numberOf))
                .toList();
    }

    /** The folder's lock is always taken before this object's. */
    private <T> T updateUnderLock(Supplier<T> work) {
        return home.locked(() -> {
            synchronized (this) {
                catchUp();
                T result = work.get();
                numbering.write();
                files.scan();
                rebuildEntries();
                return result;
            }
        });
    }

    private void runUnderLock(Runnable work) {
        updateUnderLock(() -> {
            work.run();
            return true;
        });
    }

    /** A preset that had its name before one of that name was shipped keeps it, and hides the shipped one. */
    private String nameOnLoading(String name) {
        return findInMemory(name).map(shipped::indexOf).orElse(0) >= ORIGINALLY_SHIPPED ? name : unusedName(name);
    }

    /** In the order of their program numbers. What others change in the folder shows within a second. */
    public List<Entry> entries() {
        if (catchUpIfDue() && keepsNumbers) {
            keepNumbers();
        }
        synchronized (this) {
            return entries;
        }
    }

    private synchronized boolean catchUpIfDue() {
        return System.nanoTime() - scannedNanos >= RESCAN_NANOS && catchUp();
    }

    /** -1 if it has gone since it was listed. */
    public synchronized int numberOf(Entry entry) {
        return numbering.numberOf(entry.id());
    }

    /** Stores the numbers, now and whenever a preset appears, so that a file that is put in the folder by hand moves none. */
    public void keepNumbers() {
        try {
            runUnderLock(() -> keepsNumbers = true);
        } catch (LikewiseException e) {
            keepsNumbers = false;
            notices.accept("New program numbers are not stored yet. " + e.getMessage());
        }
    }

    /** What went wrong with the presets' files and numbers, if anything. */
    public Optional<String> notice() {
        return notices.text();
    }

    /** Case, and spaces for hyphens, make no difference. It finds one that another copy has only just saved. */
    public synchronized Optional<Entry> find(String name) {
        if (findInMemory(name).isEmpty()) {
            catchUp();
        } else {
            catchUpIfDue();
        }
        return findInMemory(name);
    }

    private Optional<Entry> findInMemory(String name) {
        String plain = Names.plain(name);
        return Optional.ofNullable(ownPresets.get(plain))
                .or(() -> shipped.stream()
                        .filter(entry -> Names.plain(entry.name()).equals(plain))
                        .findFirst());
    }

    public Preset load(String name) {
        Entry entry = entry(name);
        return entry.load().named(entry.name());
    }

    /** Takes a preset's name, or the path of a preset file. */
    public Preset loadNameOrFile(String text) {

        return find(text).isEmpty() && Names.looksLikeFile(text) ? Preset.read(Path.of(text)) : load(text);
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
        return updateUnderLock(() -> saveNew(preset));
    }

    private Preset saveNew(Preset preset) {
        if (ownPresets.size() >= MAX_OWN_PRESETS) {
            throw new LikewiseException("There are " + MAX_OWN_PRESETS + " presets already. Delete some first.");
        }
        Preset named = preset.named(unusedName(preset.name()));
        AtomicFile.createFolder(folder);
        Path file = AtomicFile.unusedName(fileFor(named.name()));
        named.write(file);
        assignNumber(file, -1);
        return named;
    }

    private void assignNumber(Path file, int preferred) {
        numbering.add(String.valueOf(file.getFileName()), preferred);
    }

    private Path fileFor(String name) {
        return Names.file(folder, name, "preset");
    }

    /** It takes the place and the number of the one with its name, which goes to the folder "deleted". */
    public Preset replace(Preset preset) {
        return updateUnderLock(() -> replaceFile(preset));
    }

    private Preset replaceFile(Preset preset) {
        Path file = requireNonNull(ownEntry(preset.name()).file());
        files.binCopy(file, 1);
        preset.write(file);
        return preset;
    }

    public Preset rename(String name, String newName) {
        return updateUnderLock(() -> renameFile(name, newName));
    }

    private Preset renameFile(String name, String newName) {
        Entry entry = ownEntry(name);
        Preset preset = entry.load().named(newName);
        if (findInMemory(preset.name()).filter(other -> !other.equals(entry)).isPresent()) {
            throw new LikewiseException("A preset is named \"" + preset.name() + "\" already. Choose another name.");
        }
        Path file = requireNonNull(entry.file());
        preset.write(file);
        Path moved = file.equals(fileFor(preset.name())) ? file : NamedFiles.move(file, fileFor(preset.name()));
        assignNumber(moved, numbering.remove(entry.id()));
        return preset;
    }

    /** The preset that had the number takes this one's. */
    public void setNumber(String name, int number) {
        runUnderLock(() -> numbering.set(entry(name).id(), number));
    }

    /** Moves the file to the folder "deleted" beside the others. */
    public void delete(String name) {
        runUnderLock(() -> {
            Entry entry = ownEntry(name);
            Path inDeleted = files.bin(requireNonNull(entry.file()));
            deleted.push(Map.entry(new Entry(entry.name(), inDeleted), numbering.remove(entry.id())));
        });
    }

    public synchronized Optional<String> lastDeleted() {
        return Optional.ofNullable(deleted.peek()).map(last -> last.getKey().name());
    }

    /** If its name has been taken meanwhile, it comes back with a number after it. */
    public void undoDelete() {
        runUnderLock(() -> {
            Map.Entry<Entry, Integer> last = deleted.peek();
            if (last != null) {
                Entry inDeleted = last.getKey();
                Path file = requireNonNull(inDeleted.file());
                String name = unusedName(inDeleted.name());
                if (!name.equals(inDeleted.name())) {
                    inDeleted.load().named(name).write(file);
                }
                assignNumber(NamedFiles.move(file, fileFor(name)), last.getValue());
                deleted.pop();
            }
        });
    }

    private String unusedName(String name) {
        return Names.unused(name, candidate -> findInMemory(candidate).isPresent());
    }
}
