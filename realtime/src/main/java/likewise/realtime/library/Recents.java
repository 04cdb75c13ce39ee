package likewise.realtime.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.analogy.Preset;
import likewise.files.Json;

/** The latest captures, saved or not. They have a file of their own, and so outlive any set-up. */
public final class Recents {
    private static final int MOST = 20;

    private final StoredFile file;

    private volatile List<Preset> presets = List.of();
    private List<Preset> saved = List.of();

    public Recents(Home home, Consumer<String> say) {
        file = new StoredFile(home.folder().resolve("recent.json"), "likewise-recent", 1, say);
        file.read(this::read, json -> presets.size() + " of its captures are kept.");
        saved = presets;
    }

    private void read(Json json) {
        StoredFile.readEach(json.get("captures").items(0, 1000), capture -> {
            Preset read = Preset.parse(capture);
            presets = Stream.concat(presets.stream(), Stream.of(read)).toList();
        });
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
        if (!presets.equals(saved)) {
            saved = presets;
            ObjectNode json = file.document();
            saved.stream().map(Preset::toJson).forEach(json.putArray("captures")::add);
            file.write(json);
        }
    }
}
