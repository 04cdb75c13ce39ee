package likewise.realtime.scenes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.files.Names;
import likewise.realtime.clock.Grid;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.StackJson;
import likewise.realtime.settings.SettingScope;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SettingsJson;
import org.jspecify.annotations.Nullable;

/**
 * All that a piece of music needs, and nothing of the player's gear. A scene holds its presets whole, so it can be
 * given away.
 *
 * @param settings only the settings whose scope is in scenes count, and the others are put to their defaults
 */
public record Scene(String name, LayerStack stack, SettingValues settings) {
    public static final String FORMAT = "likewise-scene";

    /** The limit on a scene's file. Five presets of the greatest length, with their readings, fit within it. */
    public static final int MAX_MEGABYTES = 4;

    /** In version 2, the presets hold their readings. */
    private static final int VERSION = 2;

    public Scene {
        name = Names.checked(name, "scene");
        settings = settings.only(SettingScope::isInScenes);
    }

    /** Makes a scene of what is playing. The tempo is brought into its range, and rounded as it will be stored. */
    public static Scene of(String name, LayerStack stack, double bpm, Wiring wiring) {
        double storedBpm = Math.round(100 * Math.max(Grid.MIN_BPM, Math.min(Grid.MAX_BPM, bpm))) / 100.0;
        return new Scene(name, stack, wiring.settings().with(Settings.BPM, storedBpm));
    }

    public Scene named(String newName) {
        return new Scene(newName, stack, settings);
    }

    public double bpm() {
        return settings.get(Settings.BPM);
    }

    /** Returns a wiring with this scene's settings in place of its own. */
    public Wiring applyTo(Wiring wiring) {
        return new Wiring(wiring.settings().with(settings, SettingScope::isInScenes));
    }

    /** {@code reader} loads each stored preset, or returns null to leave its layer empty. */
    public static Scene parse(Json json, Function<Preset, @Nullable LoadedPreset> reader) {
        json.checkFormat(FORMAT, VERSION);
        LayerStack stack = StackJson.read(json, reader);
        SettingValues settings = SettingsJson.readScene(json);
        return json.get("name").as(name -> new Scene(name, stack, settings));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.document(FORMAT, VERSION).put("name", name);
        SettingsJson.writeScene(settings, json);
        StackJson.writeLayers(stack, StackJson.writeChoices(stack, json));
        return json;
    }
}
