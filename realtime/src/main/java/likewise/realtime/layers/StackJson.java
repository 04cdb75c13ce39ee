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

/**
 * Writes and reads layers as JSON, for set-ups, scenes and the stage page. Channels count from 1 there, and 0 means the
 * channel of the note that is answered.
 */
public final class StackJson {
    private StackJson() {}

    /** Writes the key and the index of the selected layer. */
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

    private static void put(ObjectNode json, String name, @Nullable LoadedPreset loaded) {
        if (loaded != null) {
            json.set(name, loaded.preset().toJson());
        }
    }

    public static ObjectNode write(Layer layer, ObjectNode json) {
        return json.put("channel", layer.channel() + 1)
                .put("level", layer.levelPercent())
                .put("muted", layer.muted())
                .put("solo", layer.solo())
                .put("chained", layer.chained());
    }

    /** Reads a stack. {@code loader} loads each stored preset, or returns null if the preset cannot be played. */
    public static LayerStack read(Json json, Function<Preset, @Nullable LoadedPreset> loader) {
        List<Layer> layers = json.get("layers").items(1, Program.MAX_LAYERS).stream()
                .map(layer -> readLayer(layer, loadPreset(layer.get("preset"), loader)))
                .toList();
        return new LayerStack(
                layers,
                json.get("selectedLayer").integer(0, Program.MAX_LAYERS - 1, 0),
                json.get("key").optional(KeyChoice::parse).orElse(KeyChoice.Open.TEMPLATE),
                loadPreset(json.get("morphTo"), loader));
    }

    private static @Nullable LoadedPreset loadPreset(Json json, Function<Preset, @Nullable LoadedPreset> loader) {
        return json.isPresent() ? loader.apply(Preset.parse(json)) : null;
    }

    public static Layer readLayer(Json json, @Nullable LoadedPreset loaded) {
        return new Layer(
                loaded,
                json.get("channel").integer(0, Midi.CHANNELS, 0) - 1,
                json.get("level").integer(0, Layer.MAX_LEVEL_PERCENT, 100),
                json.flag("chained"),
                json.flag("muted"),
                json.flag("solo"));
    }
}
