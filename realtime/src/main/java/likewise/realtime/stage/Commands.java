package likewise.realtime.stage;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.files.AtomicFile;
import likewise.files.Json;
import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.desk.Desk;
import likewise.realtime.engine.Engine;
import likewise.realtime.library.Home;
import likewise.realtime.live.Session;
import likewise.realtime.live.SetupJson;
import likewise.realtime.rack.KeyChoice;
import likewise.realtime.rack.Layer;
import likewise.realtime.rack.Rack;

/** Carries out what a page asks for. Keys go straight to the engine's inbox; the rest runs on the desk's thread. */
final class Commands {
    private static final DateTimeFormatter TAKE_NAME =
            DateTimeFormatter.ofPattern("'take-'yyyy-MM-dd-HHmmss'.mid'", Locale.ROOT);
    private static final int MAX_WAITING = 256;

    private final Session session;
    private final Home home;
    private final AtomicInteger waiting = new AtomicInteger();

    Commands(Session session, Home home) {
        this.session = session;
        this.home = home;
    }

    void obey(Page page, String text) {
        reporting(page, () -> {
            Json json = Json.parse(text.getBytes(StandardCharsets.UTF_8), "The page's message");
            String type = json.get("type").text();
            switch (type) {
                case "note" ->
                    session.conductor()
                            .post(
                                    page.source(),
                                    Midi.noteOn(
                                            firstChannel(),
                                            json.get("pitch").integer(0, 127),
                                            json.get("velocity").integer(0, 127)));
                case "sustain" ->
                    session.conductor()
                            .post(
                                    page.source(),
                                    Midi.control(
                                            firstChannel(),
                                            Midi.SUSTAIN,
                                            json.get("down").flag() ? 127 : 0));
                case "pedal" ->
                    session.conductor()
                            .post(
                                    page.source(),
                                    Engine.holdMessage(json.get("down").flag()));
                case "action" -> {
                    Action action = json.get("action").choice(Action.class);
                    session.conductor().submit(engine -> engine.trigger(action));
                }
                default -> atDesk(page, () -> change(page, type, json));
            }
        });
    }

    /** The on-screen keys play on a channel that the instrument listens to. */
    private int firstChannel() {
        int channels = session.setup().wiring().zone().channels();
        return Integer.numberOfTrailingZeros(
                channels == ChannelRoles.USUAL_DRUMS ? channels : channels & ~ChannelRoles.USUAL_DRUMS);
    }

    private void atDesk(Page page, Runnable task) {
        if (waiting.incrementAndGet() > MAX_WAITING) {
            waiting.decrementAndGet();
            throw new LikewiseException("The instrument is still busy with earlier changes. Try again in a moment.");
        }
        session.execute(() -> {
            waiting.decrementAndGet();
            reporting(page, task);
        });
    }

    private static void reporting(Page page, Runnable task) {
        try {
            task.run();
        } catch (LikewiseException e) {
            page.send(Json.object()
                    .put("type", "problem")
                    .put("text", e.getMessage())
                    .toString());
        }
    }

    private void change(Page page, String type, Json json) {
        Desk desk = session.desk();
        Rack rack = desk.rack();
        switch (type) {
            case "teach" -> desk.teach(Preset.parseExample(json));
            case "reteach" ->
                desk.reteach(json.get("index").integer(0, Analogist.MAX_EXAMPLES), Preset.parseExample(json));
            case "shape" ->
                Optional.ofNullable(rack.lesson())
                        .ifPresent(lesson -> desk.take(lesson.shaped(Shaping.parse(json), desk.analogist())));
            case "dismiss" -> desk.dismissRefusal();
            case "stopFile" -> session.filePlayer().stop();
            case "fill" -> {
                desk.adjust(rack.selecting(index(json, rack)));
                desk.choose(json.get("name").text());
            }
            case "addExample" -> desk.setAddingExample(json.get("on").flag());
            case "key" -> desk.adjust(rack.withKey(json.get("key").as(KeyChoice::parse)));
            case "morph" -> desk.setMorph(json.get("value").integer(0, 127));
            case "morphTo" ->
                desk.rearrange(rack.withMorphTarget(
                        json.get("name").isPresent()
                                ? desk.lesson(json.get("name").text())
                                : null));
            case "addLayer" ->
                desk.rearrange(rack.withLayer(rack.layers().size(), Layer.EMPTY)
                        .selecting(rack.layers().size()));
            case "removeLayer" -> desk.rearrange(rack.withLayer(index(json, rack), null));
            case "selectLayer" -> desk.adjust(rack.selecting(index(json, rack)));
            case "layer" ->
                desk.adjust(rack.withLayer(
                        index(json, rack),
                        SetupJson.readLayer(
                                json, rack.layers().get(index(json, rack)).lesson())));
            case "learn" ->
                desk.assignments()
                        .learn(
                                json.get("action").isPresent()
                                        ? List.of(json.get("action").choice(Action.class))
                                        : List.of());
            case "wiring" -> desk.assignments().rewire(SetupJson.readWiring(json));
            case "routing" ->
                session.rig()
                        .route(SetupJson.readRouting(
                                json, session.rig().routing().timbre().soundFont()));
            case "bpm" -> {
                double nanosPerBeat = Grid.nanosPerBeat(json.get("bpm").number(Grid.MIN_BPM, Grid.MAX_BPM));
                session.conductor().submit(engine -> engine.transport().setTempo(nanosPerBeat));
            }
            case "record" -> record(json.get("on").flag());
            default -> new PresetCommands(session, page).obey(type, json);
        }
    }

    private static int index(Json json, Rack rack) {
        return json.get("index").integer(0, rack.layers().size() - 1);
    }

    private void record(boolean on) {
        if (on) {
            AtomicFile.createFolder(home.recordings());
            session.recorder()
                    .start(home.recordings()
                            .resolve(LocalDateTime.now(ZoneId.systemDefault()).format(TAKE_NAME)));
        } else {
            session.recorder().stop();
        }
    }
}
