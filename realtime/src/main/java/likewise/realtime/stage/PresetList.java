package likewise.realtime.stage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Analogy;
import likewise.files.Json;
import likewise.realtime.library.PresetBlurb;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.threads.WorkLoop;

/**
 * Lists the presets for a page. Each of the player's own presets is loaded once for its description, on a thread of its own,
 * because one of an old version has to be read.
 */
final class PresetList {
    private final Map<List<Object>, String> lines = new ConcurrentHashMap<>();
    private final Queue<Runnable> unread = new ConcurrentLinkedQueue<>();
    private final WorkLoop reader;

    PresetList(Consumer<String> say) {
        reader = new WorkLoop("presets", say, () -> {
                    Optional.ofNullable(unread.poll()).ifPresent(Runnable::run);
                    return unread.isEmpty() ? Long.MAX_VALUE : 0;
                })
                .start();
    }

    void put(ProgramManager manager, ArrayNode list) {
        for (PresetLibrary.Entry entry : manager.library().entries()) {
            PresetBlurb about = PresetBlurb.of(entry.name())
                    .filter(unused -> entry.file() == null)
                    .orElseGet(() -> new PresetBlurb("Yours", entry.name(), line(entry, manager.analogist())));
            ObjectNode json = ((ObjectNode) Json.tree(about)).put("name", entry.name());
            list.add(json.put("own", entry.file() != null)
                    .put("program", manager.library().programNumberOf(entry)));
        }
    }

    private String line(PresetLibrary.Entry entry, Analogist analogist) {
        List<Object> version =
                List.of(entry, requireNonNull(entry.file()).toFile().lastModified());
        if (lines.putIfAbsent(version, "") == null) {
            unread.add(() -> {
                try {
                    Analogy analogy = analogist.infer(entry.load());
                    lines.put(version, analogy.describe(analogy.key()));
                } catch (LikewiseException e) {
                    lines.put(version, "Cannot be played. " + e.getMessage());
                }
            });
            reader.wake();
        }
        return lines.getOrDefault(version, "");
    }
}
