package likewise.realtime.stage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.files.Json;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.StackJson;
import likewise.realtime.manager.CaptureCoach;
import likewise.realtime.manager.ProgramManager;
import org.jspecify.annotations.Nullable;

/** What a page shows of the layers' presets, their readings and the capture in progress. */
final class LoadedPresetJson {
    /** The selected preset, its key and the choice of key for which {@link #reading} was built. Building it is slow. */
    private List<Object> readingIsFor = List.of();

    private ObjectNode reading = Json.object();

    /** Adds these fields to the state that is sent to a page. */
    void put(ProgramManager manager, ObjectNode json) {
        manager.captureCoach().phraseA().ifPresent(a -> Preset.put(a.notes(), json.putArray("phraseA")));
        putRefusal(manager.captureCoach().refusal(), json);
        putStack(manager, json);
    }

    private static void putRefusal(CaptureCoach.@Nullable Refusal refusal, ObjectNode json) {
        if (refusal != null) {
            ObjectNode refused = json.putObject("refusal").put("reason", refusal.reason());
            Optional.ofNullable(refusal.pair()).ifPresent(pair -> refused.set("pair", Preset.toJson(pair)));
            refusal.misread().forEach(refused.putArray("misread")::add);
        }
    }

    private void putStack(ProgramManager manager, ObjectNode json) {
        LayerStack stack = manager.stack();
        LoadedPreset target = stack.morphTarget();
        json.put("key", stack.key().toString())
                .put("selected", stack.selected())
                .put("morphTo", target == null ? null : target.preset().name())
                .put("morphReading", target == null ? null : manager.describe(target));
        ArrayNode layers = json.putArray("layers");
        for (Layer layer : stack.layers()) {
            LoadedPreset loaded = layer.loadedPreset();
            boolean heard = stack.isHeard(layers.size());
            StackJson.write(layer, layers.addObject())
                    .put("heard", heard)
                    .put(
                            "edited",
                            loaded != null
                                    && !loaded.preset()
                                            .shaping()
                                            .equals(new Shaping(
                                                    loaded.preset().shaping().preferredReading(), List.of())))
                    .put("rough", loaded != null && !loaded.analogy().isExact())
                    .put("name", loaded == null ? null : loaded.preset().name())
                    .put("reading", loaded == null ? null : manager.describe(loaded));
        }
        LoadedPreset loaded = stack.selectedPreset();
        if (loaded != null) {
            List<Object> shown = List.of(loaded, manager.keyOf(loaded), stack.key());
            if (!shown.equals(readingIsFor)) {
                readingIsFor = shown;
                reading = ReadingJson.of(loaded, manager.keyOf(loaded)).put("reading", manager.describe(loaded));
            }
            json.put("scale", loaded.analogy().dependsOnKey() ? manager.scaleOf(loaded) : null)
                    .set("template", reading);
        }
    }
}
