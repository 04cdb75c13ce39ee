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
import likewise.pattern.Groove;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.Engine;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.StackJson;
import likewise.realtime.library.Home;
import likewise.realtime.live.Session;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SettingsJson;

/** Carries out what a page asks for. Keys go straight to the engine's inbox; the rest runs on the session's thread. */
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
            String type = json.text("type");
            boolean down = json.flag("down");
            switch (type) {
                case "note" ->
                    page.keys()
                            .play(
                                    firstChannel(),
                                    json.get("pitch").integer(0, 127),
                                    json.get("velocity").integer(0, 127));
                case "sustain" -> page.keys().sustain(firstChannel(), down);
                case "pedal" -> session.runner().post(page.source(), Engine.capturePedalMessage(down));
                case "action" -> {
                    Action action = json.get("action").choice(Action.class);
                    session.runner().submit(engine -> engine.trigger(action));
                }
                default -> onManager(page, () -> change(page, type, json));
            }
        });
    }

    /**
     * Returns the channel for the page's keys: the lowest that the instrument listens to, and channel 10 only if there
     * is no other.
     */
    private int firstChannel() {
        int channels = session.setup().wiring().zone().channels();
        return Integer.numberOfTrailingZeros(
                channels == ChannelRoles.DEFAULT_DRUM_CHANNELS
                        ? channels
                        : channels & ~ChannelRoles.DEFAULT_DRUM_CHANNELS);
    }

    private void onManager(Page page, Runnable task) {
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
            page.send(PresetCommands.message("problem", LikewiseException.explain(e))
                    .toString());
        }
    }

    private void change(Page page, String type, Json json) {
        ProgramManager manager = session.manager();
        LayerStack stack = manager.stack();
        switch (type) {
            case "teach" -> manager.captureCoach().teach(Preset.parseExample(json));
            case "reteach" ->
                manager.captureCoach()
                        .reteach(json.get("index").integer(0, Analogist.MAX_EXAMPLES), Preset.parseExample(json));
            case "shape" ->
                Optional.ofNullable(stack.selectedPreset())
                        .ifPresent(loaded -> manager.take(loaded.shaped(
                                Shaping.parse(json)
                                        .with(loaded.preset().shaping().groove()),
                                manager.analogist())));
            case "groove" -> manager.setGroove(old -> Groove.parse(json));
            case "retry" -> manager.captureCoach().retry();
            case "scene" -> new SceneCommands(session.scenes(), manager.analogist(), page).obey(json);
            case "quit" -> session.close();
            case "dismiss" -> manager.captureCoach().dismissRefusal();
            case "stopFile" -> session.filePlayer().stop();
            case "fill" -> {
                manager.changeFromNextNote(stack.selecting(index(json, stack)));
                manager.choose(json.text("name"));
            }
            case "addExample" -> manager.captureCoach().setAddingExample(json.flag("on"));
            case "key" ->
                manager.changeFromNextNote(stack.withKey(json.get("key").as(KeyChoice::parse)));
            case "morph" -> manager.setMorph(json.get("value").integer(0, 127));
            case "morphTo" ->
                manager.changeFromNextWindow(stack.withMorphTarget(
                        json.get("name").isPresent() ? manager.loadPreset(json.text("name")) : null));
            case "addLayer" ->
                manager.changeFromNextWindow(stack.withLayer(stack.layers().size(), Layer.EMPTY)
                        .selecting(stack.layers().size()));
            case "removeLayer" -> manager.removeLayer(index(json, stack));
            case "selectLayer" -> manager.changeFromNextNote(stack.selecting(index(json, stack)));
            case "layer" -> {
                int index = index(json, stack);
                LoadedPreset loaded = stack.layers().get(index).loadedPreset();
                manager.changeFromNextNote(stack.withLayer(index, StackJson.readLayer(json, loaded)));
            }
            case "learn" -> {
                Json action = json.get("action");
                manager.assignments().learn(action.isPresent() ? List.of(action.choice(Action.class)) : List.of());
            }
            case "settings" -> configure(json.get("changes"));
            case "record" -> record(json.flag("on"));
            default -> new PresetCommands(session, page).obey(type, json);
        }
    }

    private void configure(Json changes) {
        session.configure(SettingsJson.changedByPage(session.settings(), changes));
        // The player may have tapped another tempo since, so even the value that the setting had before is a change.
        if (changes.get(Settings.BPM.name()).isPresent()) {
            double nanosPerBeat = Grid.nanosPerBeat(session.settings().get(Settings.BPM));
            session.runner().submit(engine -> engine.transport().setTempo(nanosPerBeat));
        }
    }

    private static int index(Json json, LayerStack stack) {
        return json.get("index").integer(0, stack.layers().size() - 1);
    }

    private void record(boolean on) {
        if (on) {
            AtomicFile.createFolder(home.recordingsFolder());
            session.recorder()
                    .start(home.recordingsFolder()
                            .resolve(LocalDateTime.now(ZoneId.systemDefault()).format(TAKE_NAME)));
        } else {
            session.recorder().stop();
        }
    }
}
