package likewise.realtime.plugin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.live.Setup;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.scenes.Scene;
import likewise.realtime.settings.SettingScope;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.SettingsJson;

/**
 * What a song stores of an instance, after the line that has its parameters.
 *
 * @param named whether the scene's name is one that the player gave
 * @param settings only the settings whose scope is in songs count, and the others are at their defaults
 * @param programs the presets that the preset parameter has chosen, by number
 */
record SongState(Scene scene, boolean named, SettingValues settings, Map<Integer, LoadedPreset> programs) {
    private static final String FORMAT = "likewise-plugin";

    /** In version 2, the presets hold their readings. The line before the JSON has a version of its own. */
    private static final int VERSION = 2;

    /**
     * Returns the present state. Its scene always has the default tempo, because the real tempo is the host's, and a
     * change of that must not count as a change of state.
     */
    static SongState of(ProgramManager manager, PresetKnob knob) {
        Wiring wiring = manager.assignments().wiring();
        return new SongState(
                Scene.of(manager.sceneName().orElse("Song"), knob.ownStack(), Setup.DEFAULT.bpm(), wiring),
                manager.sceneName().isPresent(),
                wiring.settings().only(SettingScope::isInSongs),
                knob.chosen());
    }

    static SongState parse(Json json, Analogist analogist) {
        json.checkFormat(FORMAT, VERSION);
        Scene scene = Scene.parse(json.get("scene"), preset -> LoadedPreset.of(preset, analogist));
        Map<Integer, LoadedPreset> programs = new LinkedHashMap<>();
        for (Json program : json.get("programs").items(0, PresetKnob.MAX_KEPT)) {
            programs.put(
                    program.get("number").integer(0, PresetLibrary.MAX_PROGRAM_NUMBER),
                    LoadedPreset.of(Preset.parse(program.get("preset")), analogist));
        }
        SettingValues settings = SettingsJson.readSong(json).with(scene.settings(), SettingScope::isInScenes);
        return new SongState(scene, json.flag("named"), settings.only(SettingScope::isInSongs), programs);
    }

    ObjectNode toJson() {
        ObjectNode json = Json.document(FORMAT, VERSION).put("named", named);
        json.set("scene", scene.toJson());
        SettingsJson.writeSong(settings, json);
        ArrayNode list = json.putArray("programs");
        programs.forEach((number, loaded) -> list.addObject()
                .put("number", number)
                .set("preset", loaded.preset().toJson()));
        return json;
    }

    /** Whether this state and another differ in nothing but the presets that automation has chosen. */
    boolean playsLike(SongState other) {
        return scene.equals(other.scene) && settings.equals(other.settings);
    }
}
