package likewise.realtime.scenes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.function.Function;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.files.Names;
import likewise.music.Pitch;
import likewise.music.Window;
import likewise.realtime.clock.Grid;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.StackJson;
import likewise.realtime.settings.SyncMode;
import org.jspecify.annotations.Nullable;

/** All that a song needs, and nothing of the player's gear. It holds its presets whole, so it can be given away. */
public record Scene(
        String name, LayerStack stack, double bpm, Window window, SyncMode sync, int lowestPitch, int highestPitch) {
    public static final String FORMAT = "likewise-scene";

    /** Five presets of the greatest length take nearly 2. */
    public static final int MAX_MEGABYTES = 2;

    private static final int VERSION = 1;
    private static final double USUAL_BPM = 120;

    public Scene {
        name = Names.checked(name, "scene");
    }

    public static Scene of(String name, LayerStack stack, double bpm, Wiring wiring) {
        return new Scene(
                name,
                stack,
                Math.round(100 * Math.max(Grid.MIN_BPM, Math.min(Grid.MAX_BPM, bpm))) / 100.0,
                wiring.window(),
                wiring.sync(),
                wiring.zone().lowestPitch(),
                wiring.zone().highestPitch());
    }

    public Scene named(String newName) {
        return new Scene(newName, stack, bpm, window, sync, lowestPitch, highestPitch);
    }

    public Wiring applyTo(Wiring wiring) {
        return wiring.withWindow(window).withSync(sync).withZone(wiring.zone().withPitches(lowestPitch, highestPitch));
    }

    /** See {@link StackJson#read}. */
    public static Scene parse(Json json, Function<Preset, @Nullable LoadedPreset> reader) {
        json.checkFormat(FORMAT, VERSION);
        LayerStack stack = StackJson.read(json, reader);
        double bpm = json.get("bpm").isPresent() ? json.get("bpm").number(Grid.MIN_BPM, Grid.MAX_BPM) : USUAL_BPM;
        SyncMode sync = json.get("sync").isPresent() ? json.get("sync").choice(SyncMode.class) : SyncMode.AUTO;
        int lowest = json.get("lowestPitch").integer(0, Pitch.COUNT - 1, 0);
        int highest = json.get("highestPitch").integer(lowest, Pitch.COUNT - 1, Pitch.COUNT - 1);
        Window window = WindowJson.read(json);
        return json.get("name").as(name -> new Scene(name, stack, bpm, window, sync, lowest, highest));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.document(FORMAT, VERSION)
                .put("name", name)
                .put("bpm", bpm)
                .put("sync", sync.name().toLowerCase(Locale.ROOT))
                .put("lowestPitch", lowestPitch)
                .put("highestPitch", highestPitch);
        WindowJson.write(window, json);
        StackJson.writeLayers(stack, StackJson.writeChoices(stack, json));
        return json;
    }
}
