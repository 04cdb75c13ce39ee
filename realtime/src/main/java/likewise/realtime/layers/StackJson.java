package likewise.realtime.layers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.midi.Midi;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/** Layers as JSON, for set-ups, scenes and the stage page. Channels count from 1, and 0 means the same as the note's. */
public final class StackJson {
    private StackJson() {}

    /** The key and the selected layer. */
    public static ObjectNode writeChoices(LayerStack stack, ObjectNode json) {
        return json.put("key", stack.key().toString()).put("selectedLayer", stack.selected());
    }

    public static void writeLayers(LayerStack stack, ObjectNode json) {
        ArrayNode layers = json.putArray("layers");
        for (Layer layer : stack.layers()) {
            put(write(layer, layers.addObject()), "preset", layer.loadedPreset());
        }
        put(json, "morphTo", stack.morphTarget());
    }

    private static void put(ObjectNode json, String name, @Nullable LoadedPreset lesson) {
        if (lesson != null) {
            json.set(name, lesson.preset().toJson());
        }
    }

    public static ObjectNode write(Layer layer, ObjectNode json) {
        return json.put("channel", layer.channel() + 1)
                .put("level", layer.levelPercent())
                .put("muted", layer.muted())
                .put("solo", layer.solo())
                .put("chained", layer.chained());
    }

    /** {@code reader} turns each stored preset into a lesson, or into null if it cannot be played. */
    public static LayerStack read(Json json, Function<Preset, @Nullable LoadedPreset> reader) {
        List<Layer> layers = json.get("layers").items(1, Program.MAX_LAYERS).stream()
                .map(layer -> readLayer(layer, lesson(layer.get("preset"), reader)))
                .toList();
        return new LayerStack(
                layers,
                json.get("selectedLayer").integer(0, Program.MAX_LAYERS - 1, 0),
                json.get("key").optional(KeyChoice::parse).orElse(KeyChoice.Open.TEMPLATE),
                lesson(json.get("morphTo"), reader));
    }

    private static @Nullable LoadedPreset lesson(Json json, Function<Preset, @Nullable LoadedPreset> reader) {
        return json.isPresent() ? reader.apply(Preset.parse(json)) : null;
    }

    public static Layer readLayer(Json json, @Nullable LoadedPreset lesson) {
        return new Layer(
                lesson,
                json.get("channel").integer(0, Midi.CHANNELS, 0) - 1,
                json.get("level").integer(0, Layer.MAX_LEVEL_PERCENT, 100),
                json.flag("chained"),
                json.flag("muted"),
                json.flag("solo"));
    }
}
