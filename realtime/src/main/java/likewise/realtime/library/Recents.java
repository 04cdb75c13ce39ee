package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;

/** The latest captures, saved or not. They have a file of their own, and so outlive any set-up. */
public final class Recents {
    private static final String FORMAT = "likewise-recent";
    private static final int VERSION = 1;
    private static final int MOST = 20;

    private final Path file;
    private final Consumer<String> say;
    private volatile List<Preset> presets = List.of();
    private List<Preset> saved = List.of();
    private boolean writable = true;
    private boolean damaged;

    public Recents(Home home, Consumer<String> say) {
        file = home.folder().resolve("recent.json");
        this.say = say;
        try {
            if (Files.exists(file)) {
                read(Json.parse(InputFile.read(file, "list of captures", 16), file.toString()));
            }
        } catch (LikewiseException e) {
            damaged = true;
            say.accept("The recent captures cannot be read. " + e.getMessage());
        }
        saved = presets;
    }

    private void read(Json json) {
        writable = !json.isNewerThan(VERSION);
        json.checkFormat(FORMAT, VERSION);
        List<Preset> read = new ArrayList<>();
        for (Json capture : json.get("captures").items(0, 1000)) {
            try {
                read.add(Preset.parse(capture));
            } catch (LikewiseException e) {
                damaged = true;
                say.accept("Skipped a recent capture: " + e.getMessage());
            }
        }
        presets = List.copyOf(read);
    }

    /** Newest first. */
    public List<Preset> all() {
        return presets;
    }

    /** It replaces one with the same phrases. One thread may add. */
    public void add(Preset preset) {
        presets = Stream.concat(
                        Stream.of(preset),
                        presets.stream().filter(other -> !other.examples().equals(preset.examples())))
                .limit(MOST)
                .toList();
    }

    /** Writes them if they have changed. */
    public synchronized void save() {
        List<Preset> now = presets;
        if (!writable || now.equals(saved)) {
            return;
        }
        saved = now;
        ObjectNode json = Json.document(FORMAT, VERSION);
        json.putArray("captures").addAll(now.stream().map(Preset::toJson).toList());
        try {
            if (damaged) {
                AtomicFile.keepDamaged(file);
            }
            damaged = false;
            AtomicFile.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
            AtomicFile.write(file, Json.pretty(json));
        } catch (LikewiseException e) {
            say.accept("The recent captures will not be remembered. " + e.getMessage());
        }
    }
}
