package likewise.realtime.scenes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;
import likewise.files.Names;
import likewise.realtime.engine.state.Program;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.Home;
import likewise.realtime.library.NamedFiles;
import likewise.realtime.library.Notices;
import likewise.realtime.library.StoredFile;

/**
 * The player's scenes in their order. Each scene is a file, which other copies of Likewise may change at any time. One
 * thread uses a set list.
 */
public final class SetList {
    private static final int MAX_SCENES = 500;

    private record Entry(String name, Path file) {
        String id() {
            return String.valueOf(file.getFileName());
        }
    }

    private final Home home;
    private final Path folder;
    private final Path order;
    private final Notices notices;
    private final NamedFiles files;
    private List<Entry> entries = List.of();

    /** The modification times that the folder and the order's file had when they were last read. */
    private List<Long> modifiedWhenRead = List.of();

    /** A file that cannot be read is named through {@code warn}, once, and left alone. */
    public SetList(Home home, Consumer<String> warn) {
        this.home = home;
        notices = new Notices(warn);

        folder = home.folder().resolve("scenes");
        order = home.folder().resolve("set-list.json");
        files = new NamedFiles(
                folder, "scene", file -> Scene.parse(json(file), preset -> null).name(), notices);
    }

    /** Returns what has gone wrong with the scenes' files, if anything has. */
    public Optional<String> notice() {
        return notices.text();
    }

    public List<String> names() {
        return entries().stream().map(Entry::name).toList();
    }

    private List<Entry> entries() {
        List<Long> changed =
                List.of(folder.toFile().lastModified(), order.toFile().lastModified());
        if (!changed.equals(modifiedWhenRead)) {
            modifiedWhenRead = changed;
            entries = read();
        }
        return entries;
    }

    /** Reads the list from disk. Scenes that the order's file does not name come last. */
    private List<Entry> read() {
        List<String> ids = new ArrayList<>();
        orderFile()
                .read(
                        json -> StoredFile.readEach(
                                json.get("scenes").items(0, 10 * MAX_SCENES), id -> ids.add(id.text())),
                        json -> "Scenes whose place is lost come last.");
        files.scan();
        List<Entry> found = new ArrayList<>();
        files.fileNames().stream()
                .sorted(Comparator.comparingInt((String id) -> ids.indexOf(id) & Integer.MAX_VALUE)
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(id -> files.nameIn(id)
                        .ifPresent(name -> found.add(new Entry(
                                Names.firstUnused(
                                        name, each -> find(found, each).isPresent()),
                                folder.resolve(id)))));
        return found;
    }

    private StoredFile orderFile() {
        return new StoredFile(order, "likewise-set-list", 1, notices);
    }

    private static Json json(Path file) {
        return Json.parse(InputFile.read(file, "scene", Scene.MAX_MEGABYTES), file.toString());
    }

    private static Optional<Entry> find(List<Entry> among, String name) {
        return among.stream()
                .filter(entry -> Names.normalised(entry.name).equals(Names.normalised(name)))
                .findFirst();
    }

    public boolean has(String name) {
        return find(entries(), name).isPresent();
    }

    private static Entry entry(List<Entry> among, String name) {
        return find(among, name)
                .orElseThrow(() -> new LikewiseException("No scene is named \"" + name + "\". "
                        + (among.isEmpty()
                                ? "Save one on the stage page, or name a file."
                                : "The scenes: "
                                        + among.stream().map(Entry::name).collect(Collectors.joining(", ")) + ".")));
    }

    public Scene load(String name, Analogist analogist) {
        Entry entry = entry(entries(), name);
        return load(entry.file, analogist).named(entry.name);
    }

    private static Scene load(Path file, Analogist analogist) {
        return Scene.parse(json(file), preset -> LoadedPreset.of(preset, analogist));
    }

    public Scene loadNameOrFile(String text, Analogist analogist) {
        return !has(text) && Names.looksLikeFile(text) ? load(Path.of(text), analogist) : load(text, analogist);
    }

    /** Returns the name of a stored scene that differs from the given one in nothing but its name. */
    public Optional<String> nameOf(Scene scene) {
        return entries().stream()
                .filter(entry -> holds(entry.file, scene.named(entry.name)))
                .map(Entry::name)
                .findFirst();
    }

    /**
     * Whether a file holds a scene. The order of the fields, the format's version and the presets' stored readings do not matter, and
     * a setting that is newer than the file counts as its default.
     */
    private static boolean holds(Path file, Scene scene) {
        try {
            return comparable(json(file)).equals(comparable(Json.parse(Json.pretty(scene.toJson()), scene.name())));
        } catch (LikewiseException e) {
            // Another copy may have moved it since it was listed.
            return false;
        }
    }

    /** Reads the list from disk, lets {@code how} change it, and stores its order, all under the folder's lock. */
    private <T> T change(Function<List<Entry>, T> how) {
        AtomicFile.createFolder(folder);
        return home.withLock(() -> {
            List<Entry> list = read();
            T result = how.apply(list);
            StoredFile file = orderFile();
            // The order's file is read first, so that one from a later Likewise is left alone.
            file.read(json -> {}, json -> "");
            ObjectNode json = file.newDocument();
            list.stream().map(Entry::id).forEach(json.putArray("scenes")::add);
            file.write(json);
            modifiedWhenRead = List.of();
            return result;
        });
    }

    /** Adds a scene at the end, and returns its name. A name that is taken gets a number after it. */
    public String add(Scene scene) {
        return change(list -> {
            if (list.size() >= MAX_SCENES) {
                throw new LikewiseException("There are " + MAX_SCENES + " scenes already. Delete some first.");
            }
            String name =
                    Names.firstUnused(scene.name(), each -> find(list, each).isPresent());
            Path file = AtomicFile.unusedName(Names.fileFor(folder, name, "scene"));
            AtomicFile.write(file, Json.pretty(scene.named(name).toJson()));
            list.add(new Entry(name, file));
            return name;
        });
    }

    /**
     * Replaces the scene that has the same name, and returns that name. A copy of the old scene goes to the folder
     * "deleted".
     */
    public String replace(Scene scene) {
        return change(list -> {
            Path file = entry(list, scene.name()).file;
            files.copyToDeleted(file, Scene.MAX_MEGABYTES);
            AtomicFile.write(file, Json.pretty(scene.toJson()));
            return scene.name();
        });
    }

    /** Moves a scene's file to the folder "deleted", and returns its new path. */
    public Path delete(String name) {
        return change(list -> {
            Entry entry = entry(list, name);
            list.remove(entry);
            return files.moveToDeleted(entry.file);
        });
    }

    /** Moves a scene later in the list by an offset, or earlier if the offset is negative. It stops at either end. */
    public void move(String name, int offset) {
        change(list -> {
            int from = list.indexOf(entry(list, name));
            Entry entry = list.remove(from);
            list.add(Math.max(0, Math.min(list.size(), from + offset)), entry);
            return entry;
        });
    }

    /** Returns values that are equal for two scenes' documents exactly if the scenes are the same. */
    private static List<Object> comparable(Json document) {
        List<Optional<Preset>> presets = Stream.concat(
                        document.get("layers").items(1, Program.MAX_LAYERS).stream()
                                .map(layer -> layer.get("preset")),
                        Stream.of(document.get("morphTo")))
                .map(preset -> Optional.of(preset).filter(Json::isPresent).map(Preset::parse))
                .toList();
        return List.of(Scene.parse(document, preset -> null), presets);
    }
}
