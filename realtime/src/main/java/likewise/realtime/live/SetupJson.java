package likewise.realtime.live;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.midi.Midi;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.StackJson;
import likewise.realtime.ports.Routing;
import likewise.realtime.scenes.WindowJson;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.NoteRange;
import likewise.realtime.settings.SyncMode;
import likewise.realtime.sound.Patch;
import likewise.realtime.sound.Speaker;
import likewise.realtime.sound.Timbre;
import org.jspecify.annotations.Nullable;

/** A set-up as JSON. The stage page uses the same parts. Channels count from 1, and 0 means "any" or "the same". */
public final class SetupJson {
    static final String FORMAT = "likewise-setup";
    static final int VERSION = 3;

    private SetupJson() {}

    public static ObjectNode write(Setup setup) {
        ObjectNode json = Json.document(FORMAT, VERSION).put("bpm", Math.round(setup.bpm() * 100) / 100.0);
        json.set("routing", write(setup.routing()));
        json.set("wiring", write(setup.wiring()));
        StackJson.writeChoices(setup.stack(), json).put("morph", setup.morph());
        StackJson.writeLayers(setup.stack(), json);
        return json;
    }

    /** {@code reader} turns each stored preset into a lesson, or into null if it cannot be played. */
    public static Setup read(Json json, Function<Preset, @Nullable LoadedPreset> reader) {
        json.checkFormat(FORMAT, VERSION);
        LayerStack stack = StackJson.read(json, reader);
        Path soundFont =
                json.get("routing").get("soundFont").optional(SetupJson::path).orElse(null);
        Routing routing = readRouting(json.get("routing"), soundFont);
        // Version 1 stored 10 ms on every system when none was chosen, which buzzes on some.
        if (json.get("version").integer(1, VERSION) == 1 && routing.bufferMillis() == 10) {
            routing = routing.withBuffer(Speaker.DEFAULT_BUFFER_MILLIS);
        }
        double bpm = json.get("bpm").number(Grid.MIN_BPM, Grid.MAX_BPM);
        int morph = json.get("morph").integer(0, 127, 0);
        return new Setup(routing, readWiring(json.get("wiring")), stack, bpm, morph);
    }

    public static ObjectNode write(Routing routing) {
        ObjectNode json = Json.object();
        routing.inputs().forEach(json.putArray("inputs")::add);
        routing.outputs().forEach(json.putArray("outputs")::add);
        Path soundFont = routing.timbre().soundFont();
        return json.put("thru", routing.thru())
                .put("clickOut", routing.clickToPorts())
                .put("playerPatch", word(routing.timbre().player()))
                .put("counterpartPatch", word(routing.timbre().counterpart()))
                .put(
                        "soundFont",
                        soundFont == null ? null : soundFont.toAbsolutePath().toString())
                .put("bufferMillis", routing.bufferMillis());
    }

    /** Takes the SoundFont from the caller, since a page must not name a file. */
    public static Routing readRouting(Json json, @Nullable Path soundFont) {
        return new Routing(
                texts(json.get("inputs")),
                texts(json.get("outputs")),
                json.flag("thru"),
                json.flag("clickOut"),
                new Timbre(
                        json.get("playerPatch").choice(Patch.class),
                        json.get("counterpartPatch").choice(Patch.class),
                        soundFont),
                json.get("bufferMillis").integer(Speaker.MIN_BUFFER_MILLIS, Speaker.MAX_BUFFER_MILLIS));
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new LikewiseException("This is no path. Mend it.", e);
        }
    }

    private static List<String> texts(Json json) {
        return json.items(0, Routing.MAX_PORTS).stream().map(Json::text).toList();
    }

    public static ObjectNode write(Wiring wiring) {
        ObjectNode json = Json.object()
                .put("clock", word(wiring.clock()))
                .put("sync", word(wiring.sync()))
                .put("click", word(wiring.click()))
                .put("sendClock", wiring.sendsClock());
        WindowJson.write(wiring.window(), json);
        json.put("noProgramPresets", !wiring.programChangePicksPreset())
                .put("answersTen", wiring.zone().answersTen())
                .put("pass", Objects.toString(wiring.zone().passed(), null))
                .put("lowestPitch", wiring.zone().lowestPitch())
                .put("highestPitch", wiring.zone().highestPitch());

        write(wiring.zone().channels(), json.putArray("channels"));
        write(wiring.zone().chordChannels(), json.putArray("chordChannels"));
        ArrayNode controls = json.putArray("controls");
        new TreeMap<>(wiring.controls())
                .forEach((action, control) -> controls.addObject()
                        .put("action", action.label())
                        .put("key", control.isNote())
                        .put("number", control.number())
                        .put("channel", control.channel() + 1)
                        .put("reversed", control.reversed())
                        .put("learnt", control.learnt()));
        return json;
    }

    private static void write(int channels, ArrayNode json) {
        IntStream.rangeClosed(1, Midi.CHANNELS)
                .filter(n -> (channels >> (n - 1) & 1) == 1)
                .forEach(json::add);
    }

    private static int readChannels(Json json, int least) {
        return json.items(least, Midi.CHANNELS).stream()
                .mapToInt(channel -> 1 << (channel.integer(1, Midi.CHANNELS) - 1))
                .reduce(0, (a, b) -> a | b);
    }

    /** Versions 1 and 2 have no sync and no chord channels. */
    public static Wiring readWiring(Json json) {
        Map<Action, Control> controls = new HashMap<>();
        for (Json control : json.get("controls").items(0, Action.ALL.size())) {
            controls.put(
                    control.get("action").choice(Action.class),
                    new Control(
                            control.flag("key"),
                            control.get("number").integer(0, 127),
                            control.get("channel").integer(0, Midi.CHANNELS) - 1,
                            control.flag("reversed"),
                            control.flag("learnt")));
        }
        Json chord = json.get("chordChannels");
        Json sync = json.get("sync");
        int lowest = json.get("lowestPitch").integer(0, 127);
        return new Wiring(
                controls,
                new Zone(
                        readChannels(json.get("channels"), 1),
                        lowest,
                        json.get("highestPitch").integer(lowest, 127),
                        json.flag("answersTen"),
                        json.get("pass").optional(NoteRange::parse).orElse(null),
                        chord.isPresent() ? readChannels(chord, 0) : 0),
                json.get("clock").choice(ClockSource.class),
                sync.isPresent() ? sync.choice(SyncMode.class) : SyncMode.AUTO,
                json.get("click").choice(ClickMode.class),
                json.flag("sendClock"),
                WindowJson.read(json),
                !json.flag("noProgramPresets"));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
