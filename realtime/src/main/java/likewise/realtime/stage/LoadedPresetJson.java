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
    /** The template's part is costly, and is kept for as long as what it shows. */
    private List<Object> templateOf = List.of();

    private ObjectNode template = Json.object();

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
            LoadedPreset lesson = layer.loadedPreset();
            boolean heard = stack.isHeard(layers.size());
            StackJson.write(layer, layers.addObject())
                    .put("heard", heard)
                    .put(
                            "edited",
                            lesson != null
                                    && !lesson.preset()
                                            .shaping()
                                            .equals(new Shaping(
                                                    lesson.preset().shaping().preferredReading(), List.of())))
                    .put("rough", lesson != null && !lesson.analogy().isExact())
                    .put("name", lesson == null ? null : lesson.preset().name())
                    .put("reading", lesson == null ? null : manager.describe(lesson));
        }
        LoadedPreset lesson = stack.selectedPreset();
        if (lesson != null) {
            List<Object> shown = List.of(lesson, manager.keyOf(lesson), stack.key());
            if (!shown.equals(templateOf)) {
                templateOf = shown;
                template = ReadingJson.of(lesson, manager.keyOf(lesson)).put("reading", manager.describe(lesson));
            }
            json.put("scale", lesson.analogy().dependsOnKey() ? manager.scaleOf(lesson) : null)
                    .set("template", template);
        }
    }
}
