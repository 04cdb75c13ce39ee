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
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.Names;
import org.jspecify.annotations.Nullable;

/**
 * The player's presets and the shipped ones. Each of the player's presets is a file, and each update is one atomic
 * write or move. Other copies of Likewise may share the folder, so an update is made under the folder's lock, to what
 * is on the disk by then. Reading needs no lock.
 */
public final class PresetLibrary {
    /**
     * A preset in the list.
     *
     * @param file the preset's file, or null for a shipped preset
     */
    public record Entry(String name, @Nullable Path file) {
        /**
         * Returns what the preset's program number is stored under: its file's name, or a shipped preset's own name.
         */
        private String id() {
            return file == null ? name : String.valueOf(file.getFileName());
        }

        public Preset load() {
            return file == null ? Preset.shipped(name) : Preset.read(file);
        }
    }

    public static final int MAX_PROGRAM_NUMBER = ProgramNumbers.MAX_PROGRAM;

    private static final int MAX_OWN_PRESETS = 1000;

    /** How many of the shipped presets, counted from the start of their list, have been in every release. */
    private static final int ORIGINALLY_SHIPPED = 29;

    /** The least time between two looks at the disk for a list of the presets. */
    private static final long RESCAN_NANOS = 1_000_000_000;

    private final Home home;
    private final Path folder;
    private final Notices notices;
    private final ProgramNumbers numbering;
    private final NamedFiles files;

    /** The player's presets, keyed by {@link Names#normalised} of their names. */
    private final Map<String, Entry> ownPresets = new HashMap<>();

    private final List<Entry> shipped =
            Preset.shippedNames().stream().map(name -> new Entry(name, null)).toList();
    /** The presets that this copy has deleted, each with the program number that it had, newest first. */
    private final Deque<Map.Entry<Entry, Integer>> deleted = new ArrayDeque<>();

    private List<Entry> entries = List.of();
    private long scannedNanos;
    private volatile boolean keepsNumbers;

    /** Reads the folder. A file that cannot be read is reported to {@code warn} and left alone. */
    public PresetLibrary(Home home, Consumer<String> warn) {
        this.home = home;
        folder = home.presetsFolder();
        notices = new Notices(warn);
        numbering = new ProgramNumbers(home.folder().resolve("preset-order.json"), notices);
        files = new NamedFiles(folder, "preset", file -> Preset.read(file).name(), notices);
        catchUp();
    }

    /** Takes in what other copies have changed, and returns whether some preset's program number is not stored yet. */
    private synchronized boolean catchUp() {
        // The numbers are read first. A preset's file is written before its number, so the scan finds the file of every
        // number read.
        boolean renumbered = numbering.catchUp();
        if (files.scan() || renumbered || entries.isEmpty()) {
            rebuildEntries();
        }
        scannedNanos = System.nanoTime();
        return !numbering.isStored();
    }

    private void rebuildEntries() {
        // A damaged preset keeps its program number, if it has one, for when it is mended.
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
                    .ifPresent(name -> ownPresets.put(Names.normalised(name), new Entry(name, folder.resolve(id))));
        }
        entries = Stream.concat(
                        ownPresets.values().stream(),
                        shipped.stream().filter(entry -> !ownPresets.containsKey(entry.name())))
                .sorted(Comparator.comparingInt(this::programNumberOf))
                .toList();
    }

    /**
     * Does some work on the up-to-date folder, and stores the numbers. The folder's lock is always taken before this
     * object's.
     */
    private <T> T updateUnderLock(Supplier<T> work) {
        return home.withLock(() -> {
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

    /**
     * Returns the name to list one of the player's presets under, which has a number added if it is taken. But if the
     * name belongs to a preset that was shipped later, the player's may be older, so it keeps the name and hides the
     * shipped one.
     */
    private String nameOnLoading(String name) {
        return findInMemory(name).map(shipped::indexOf).orElse(0) >= ORIGINALLY_SHIPPED ? name : unusedName(name);
    }

    /**
     * Returns the presets in order of their program numbers. What other copies change in the folder shows within a
     * second.
     */
    public List<Entry> entries() {
        if (catchUpIfDue() && keepsNumbers) {
            storeProgramNumbers();
        }
        synchronized (this) {
            return entries;
        }
    }

    private synchronized boolean catchUpIfDue() {
        return System.nanoTime() - scannedNanos >= RESCAN_NANOS && catchUp();
    }

    /** Returns a preset's program number, or -1 if the preset has gone since it was listed. */
    public synchronized int programNumberOf(Entry entry) {
        return numbering.numberOf(entry.id());
    }

    /**
     * Stores the program numbers, now and whenever a new preset appears. A file that is later put in the folder by hand
     * then moves no other preset's number.
     */
    public void storeProgramNumbers() {
        try {
            runUnderLock(() -> keepsNumbers = true);
        } catch (LikewiseException e) {
            keepsNumbers = false;
            notices.accept("New program numbers are not stored yet. " + e.getMessage());
        }
    }

    /**
     * Returns what the player should be told about trouble with the presets' files and numbers, if there has been any.
     */
    public Optional<String> notice() {
        return notices.text();
    }

    /**
     * Finds a preset by name, even one that another copy has only just saved. Names are compared as {@link Names#normalised}
     * does.
     */
    public synchronized Optional<Entry> find(String name) {
        if (findInMemory(name).isEmpty()) {
            catchUp();
        } else {
            catchUpIfDue();
        }
        return findInMemory(name);
    }

    private Optional<Entry> findInMemory(String name) {
        String plain = Names.normalised(name);
        return Optional.ofNullable(ownPresets.get(plain))
                .or(() -> shipped.stream()
                        .filter(entry -> Names.normalised(entry.name()).equals(plain))
                        .findFirst());
    }

    public Preset load(String name) {
        Entry entry = entry(name);
        return entry.load().named(entry.name());
    }

    /**
     * Loads the preset with the given name. If there is none and the text looks like a path, that file is read instead.
     */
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

    /** Saves a new preset, and returns it as it was saved, with a number after its name if that name was taken. */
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
        return Names.fileFor(folder, name, "preset");
    }

    /**
     * Overwrites the player's preset of the same name, and keeps its program number. The old file is copied to
     * "deleted".
     */
    public Preset replace(Preset preset) {
        return updateUnderLock(() -> replaceFile(preset));
    }

    private Preset replaceFile(Preset preset) {
        Path file = requireNonNull(ownEntry(preset.name()).file());
        files.copyToDeleted(file, 1);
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

    /** Gives a preset a program number. If another preset has that number, the two swap. */
    public void setProgramNumber(String name, int number) {
        runUnderLock(() -> numbering.set(entry(name).id(), number));
    }

    /** Deletes one of the player's presets, by moving its file to the subfolder "deleted". */
    public void delete(String name) {
        runUnderLock(() -> {
            Entry entry = ownEntry(name);
            Path inDeleted = files.moveToDeleted(requireNonNull(entry.file()));
            deleted.push(Map.entry(new Entry(entry.name(), inDeleted), numbering.remove(entry.id())));
        });
    }

    /** Returns the name of the preset that {@link #undoDelete} would bring back, if there is one. */
    public synchronized Optional<String> lastDeleted() {
        return Optional.ofNullable(deleted.peek()).map(last -> last.getKey().name());
    }

    /**
     * Brings back the preset that was deleted last. If its name has been taken meanwhile, it gets a number after the
     * name.
     */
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
        return Names.firstUnused(name, candidate -> findInMemory(candidate).isPresent());
    }

    /** Returns an analogist whose notices about stored readings join those of this library, for the terminal and the page. */
    public Analogist withNotices(Analogist analogist) {
        return analogist.telling(notices);
    }
}
