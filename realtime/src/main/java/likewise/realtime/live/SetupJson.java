package likewise.realtime.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.StackJson;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SettingsJson;
import org.jspecify.annotations.Nullable;

/** A set-up as JSON: its settings, its layers and the morph control's position. */
final class SetupJson {
    static final String FORMAT = "likewise-setup";

    /** In version 4, the presets hold their readings. */
    static final int VERSION = 4;

    private SetupJson() {}

    static ObjectNode write(Setup setup) {
        ObjectNode json = Json.document(FORMAT, VERSION);
        SettingsJson.writeSetup(setup.wiring().settings(), json);
        StackJson.writeChoices(setup.stack(), json).put("morph", setup.morph());
        StackJson.writeLayers(setup.stack(), json);
        return json;
    }

    /** {@code reader} loads each stored preset, or returns null if it cannot be played. */
    static Setup read(Json json, Function<Preset, @Nullable LoadedPreset> reader) {
        json.checkFormat(FORMAT, VERSION);
        LayerStack stack = StackJson.read(json, reader);
        SettingValues settings = SettingsJson.readSetup(json);
        // Version 1 stored 10 ms on every system when none was chosen, which buzzes on some.
        if (json.get("version").integer(1, VERSION) == 1 && settings.get(Settings.BUFFER_MILLIS) == 10) {
            settings = settings.with(Settings.BUFFER_MILLIS, Settings.BUFFER_MILLIS.defaultValue());
        }
        return new Setup(new Wiring(settings), stack, json.get("morph").integer(0, 127, 0));
    }
}
