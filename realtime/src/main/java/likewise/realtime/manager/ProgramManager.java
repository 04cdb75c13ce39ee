package likewise.realtime.manager;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.harmony.ScaleFollower;
import likewise.midi.Midi;
import likewise.midi.TempoMap;
import likewise.music.Key;
import likewise.pattern.Groove;
import likewise.realtime.capture.Capture;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.GrooveKnobs;
import likewise.realtime.controls.Speed;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.Morph;
import likewise.realtime.layers.ReadingReport;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.scenes.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the engine plays, from captures, presets, the key and the morph. The manager hears the engine's events
 * and answers with programs. It is off the note path, and one thread uses it.
 */
public final class ProgramManager implements EventSink {

    private static final int UNDO_DEPTH = 32;

    private final EngineRemote engine;
    private final Analogist analogist;
    private final PresetLibrary library;
    private final Consumer<String> say;

    /** The tasks that undo each capture, edit, removal and change of scene, newest first. */
    private final Deque<Runnable> history = new ArrayDeque<>();

    private final ProgramCache programs = new ProgramCache();
    private final CaptureCoach captureCoach;
    private final PresetChanger presetChanger;
    private final KeyTracker keys;
    private final Assignments assignments;
    private LayerStack stack;
    private int morph;
    private boolean bypassed;
    private boolean latched;
    private Speed speed = Speed.ALL.get(0);

    /**
     * The preset that a groove knob or slider last made. Further turns from it add no undo step, so a whole sweep is
     * undone at once.
     */
    private @Nullable LoadedPreset lastGrooved;

    private @Nullable String sceneName;
    private IntConsumer onSceneStep = direction -> {};
    private Consumer<Preset> onTaken = preset -> {};
    private int microsPerBeat = TempoMap.DEFAULT_MICROS_PER_QUARTER;

    /** What the program manager starts with. */
    public record Start(LayerStack stack, Wiring wiring, Key followedKey) {}

    public ProgramManager(
            EngineRemote engine, Analogist analogist, PresetLibrary library, Start start, Consumer<String> say) {
        this.engine = engine;
        this.analogist = analogist;
        this.library = library;
        this.say = say;
        captureCoach = new CaptureCoach(this, say);
        presetChanger = new PresetChanger(this, library, say);
        keys = new KeyTracker(start.followedKey());
        assignments = new Assignments(engine, start.wiring(), say);
        stack = start.stack();
        send(stack, Engine::play);
        if (stack.selectedPreset() != null) {
            announce();
        }
    }

    /** Whether the program manager has any use for a type of event. */
    public static boolean hears(EventType type) {
        return switch (type) {
            case HEARD, OTHER_HAND, CAPTURE_PEDAL, ACTION, PROGRAM_CHANGE, LEARN, TEMPO, WINDOW_EIGHTH, SCALE, CHORD ->
                true;
            default -> false;
        };
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        try {
            switch (type) {
                case HEARD -> hear(nanos, message);
                case OTHER_HAND -> captureCoach.capture.hearOtherHand(nanos, message);
                case CAPTURE_PEDAL -> captureCoach.hold(nanos, message);
                case ACTION -> act(Action.ALL.get(message >> 8), message & 0x7F);
                case PROGRAM_CHANGE -> presetChanger.chooseProgramNumber(message);
                case LEARN -> assignments.hear(message);
                case SCALE -> keys.setScale(message);
                case CHORD -> keys.setChord(message);
                case TEMPO -> microsPerBeat = message;
                case WINDOW_EIGHTH -> captureCoach.keepTime(nanos);
                default -> {}
            }
        } catch (LikewiseException e) {
            captureCoach.refuse(LikewiseException.explain(e));
        }
    }

    private void hear(long nanos, int message) {
        captureCoach.capture.hearNote(nanos, message);
        if (Midi.isNoteOn(message) && keys.hear(Midi.data1(message)) && stack.followsKey()) {
            changeFromNextNote(stack);
        }
    }

    /** Plays a captured or edited preset in the selected layer from the next note on. Undo takes it back. */
    public void take(LoadedPreset loaded) {
        LoadedPreset before = stack.selectedPreset();
        send(stack.withSelectedPreset(loaded), Engine::play);
        rememberForUndo(before);
        captureCoach.addingExample = false;
        captureCoach.settle();
        onTaken.accept(loaded.preset());
        announce();
    }

    /** Changes the groove of the selected layer's figure, from its next note on. */
    public void setGroove(UnaryOperator<Groove> change) {
        LoadedPreset before = stack.selectedPreset();
        if (before == null || !before.repeats()) {
            return;
        }
        Groove groove = change.apply(before.preset().shaping().groove());
        if (!groove.equals(before.preset().shaping().groove())) {
            if (!before.equals(lastGrooved)) {
                rememberForUndo(before);
            }
            lastGrooved = before.grooved(groove);
            changeFromNextNote(stack.withSelectedPreset(lastGrooved));
        }
    }

    public void removeLayer(int index) {
        LayerStack before = stack;
        changeFromNextWindow(stack.withLayer(index, null));
        onUndo(() -> send(before.withKey(stack.key()), Engine::play));
    }

    /** Returns what is playing as a scene with the given name. */
    public Scene scene(String name) {
        return Scene.of(name, stack, bpm(), assignments.wiring());
    }

    /** Returns the name of the scene that was last taken up or saved, if any. */
    public Optional<String> sceneName() {
        return Optional.ofNullable(sceneName);
    }

    public void setSceneName(@Nullable String name) {
        sceneName = name;
    }

    /**
     * Sets the listener for the scene controls. It is given 1 for each press of "next scene", and -1 for "previous
     * scene".
     */
    public void onSceneStep(IntConsumer listener) {
        onSceneStep = listener;
    }

    /** Plays a scene from the next note on. Keys that are down keep their answers. */
    public void playScene(Scene scene) {
        Scene before = scene(scene.name());
        String nameBefore = sceneName;
        takeUp(scene, scene.name());
        onUndo(() -> takeUp(before, nameBefore));
        captureCoach.settle();
        say.accept("Scene: " + scene.name());
    }

    private void takeUp(Scene scene, @Nullable String name) {
        send(scene.stack(), Engine::play);
        sceneName = name;
        assignments.rewireGently(scene.applyTo(assignments.wiring()));
        if (assignments.wiring().clock().takesTempo() && Math.abs(scene.bpm() - bpm()) > 0.01) {
            double nanosPerBeat = Grid.nanosPerBeat(scene.bpm());
            engine.submit(it -> it.transport().setTempo(nanosPerBeat));
        }
    }

    private void rememberForUndo(@Nullable LoadedPreset replaced) {
        int layer = stack.selected();
        onUndo(() -> send(stack.selecting(layer).withSelectedPreset(replaced), Engine::play));
    }

    private void onUndo(Runnable takeBack) {
        history.push(takeBack);
        if (history.size() > UNDO_DEPTH) {
            history.removeLast();
        }
    }

    /** Sets the listener that is given the preset after each capture and edit. */
    public void onTaken(Consumer<Preset> listener) {
        onTaken = listener;
    }

    private void act(Action action, int value) {
        switch (action) {
            case BYPASS -> setBypassed(!bypassed);
            case UNDO -> undo();
            case NEXT -> presetChanger.step(1);
            case PREVIOUS -> presetChanger.step(-1);
            case MORPH -> setMorph(value);
            case PANIC -> {
                captureCoach.capture.cancel();
                say.accept("Panic: every note is ended.");
            }
            case LATCH -> {
                latched = value == 1;
                say.accept(latched ? "Latch on: a figure that repeats goes on until the next chord." : "Latch off.");
            }
            case SPEED -> {
                speed = Speed.ALL.get(value);
                say.accept("Speed of figures: " + speed.label() + ".");
            }
            case ADD -> captureCoach.setAddingExample(!captureCoach.addingExample);
            case NEXT_SCENE -> onSceneStep.accept(1);
            case PREVIOUS_SCENE -> onSceneStep.accept(-1);
            case RATE, GATE, SWING, OCTAVES -> setGroove(groove -> GrooveKnobs.turn(groove, action, value));
            case CAPTURE, TAP -> {}
        }
    }

    /** Drops a capture that is under way, or else takes back the last capture, edit, removal or change of scene. */
    private void undo() {
        captureCoach.settle();
        if (captureCoach.capture.phase() != Capture.Phase.IDLE) {
            captureCoach.capture.cancel();
            say.accept("Capture dropped.");
        } else if (history.isEmpty()) {
            say.accept("There is nothing to undo.");
        } else {
            history.pop().run();
            announce();
        }
    }

    /** Puts a preset in the selected layer, from the next window. */
    public void choose(String name) {
        LoadedPreset before = stack.selectedPreset();
        changeFromNextWindow(stack.withSelectedPreset(loadPreset(name)));
        // Keyboards send program changes unasked, so undo must be able to bring back a capture or an edit that is not
        // saved yet.
        if (before != null
                && (library.find(before.preset().name()).isEmpty()
                        || !before.preset().shaping().equals(Shaping.NONE))) {
            rememberForUndo(before);
        }
        dismissRefusalAndAnnounce();
    }

    /** Tells the player what is playing, and clears any refusal that was shown. */
    public void dismissRefusalAndAnnounce() {
        captureCoach.settle();
        announce();
    }

    public LoadedPreset loadPreset(String presetName) {
        return LoadedPreset.of(library.load(presetName), analogist);
    }

    /** Changes the stack from the next window. */
    public void changeFromNextWindow(LayerStack newStack) {
        send(newStack, Engine::playFromNextWindow);
    }

    /** Changes the stack from the next note on. */
    public void changeFromNextNote(LayerStack newStack) {
        send(newStack, Engine::replaceLatestProgram);
    }

    /** Takes a file's key signature. {@code before} is the signature that it replaces, or null for the first. */
    public void takeKeySignature(@Nullable Key before, Key signature) {
        keys.setKey(signature);
        engine.submit(it -> it.setKey(signature));
        changeFromNextNote(before == null ? stack : stack.moved(before, signature));
    }

    /**
     * Forgets the playing so far and any unfinished capture, so that a song that is played again gets the same answers.
     */
    public void startAfresh() {
        ScaleFollower fresh = new ScaleFollower();
        engine.submit(it -> it.forget(fresh));
        captureCoach.capture.cancel();
        if (keys.restart() && stack.followsKey()) {
            changeFromNextNote(stack);
        }
    }

    /** Compiles what {@link #startAfresh} will play, since the first note of a song waits for that. */
    public void prepareAfresh() {
        if (stack.followsKey()) {
            LikewiseException.orRefuse(() -> programs.of(stack, KeyTracker.FIRST, morph));
        }
    }

    public void setMorph(int value) {
        boolean moved = Morph.crossed(value) != Morph.crossed(morph);
        morph = value;
        if (moved && stack.morphTarget() != null) {
            changeFromNextNote(stack);
        }
    }

    public void setLatched(boolean on) {
        engine.submit(it -> it.setLatched(on));
    }

    public void setBypassed(boolean on) {
        bypassed = on;
        engine.submit(it -> it.setBypassed(on));
        say.accept(on ? "Bypassed." : "Answering again.");
    }

    /**
     * Compiles a stack and gives the program to the engine by {@code how}. A stack that cannot be compiled is refused,
     * and the old one plays on.
     */
    private void send(LayerStack newStack, BiConsumer<Engine, Program> how) {
        Program program = LikewiseException.orRefuse(() -> programs.of(newStack, keys.followed(), morph));
        stack = newStack;
        engine.submit(it -> how.accept(it, program));
    }

    private void announce() {
        LoadedPreset loaded = stack.selectedPreset();
        if (loaded == null) {
            say.accept("Nothing is answered.");
            return;
        }
        boolean follows = stack.key().follows(loaded) && loaded.analogy().dependsOnKey();
        say.accept("Playing"
                + ReadingReport.outcome(
                        loaded.analogy(), describe(loaded) + (follows ? " (the key follows your playing)" : "")));
    }

    public CaptureCoach captureCoach() {
        return captureCoach;
    }

    public Analogist analogist() {
        return analogist;
    }

    public String describe(LoadedPreset loaded) {
        return keys.describe(loaded, stack.key());
    }

    /** Names the scale that a preset is being played in. */
    public String scaleOf(LoadedPreset loaded) {
        return keys.scaleOf(loaded, stack.key());
    }

    /** Returns the name of the chord that an accompaniment hears, if any does. */
    public Optional<String> chord() {
        LoadedPreset loaded = stack.selectedPreset();
        return keys.chordIn(loaded == null ? keys.followed() : keyOf(loaded));
    }

    public Key keyOf(LoadedPreset loaded) {
        return stack.key().keyFor(loaded, keys.followed());
    }

    public LayerStack stack() {
        return stack;
    }

    public Assignments assignments() {
        return assignments;
    }

    public PresetLibrary library() {
        return library;
    }

    /** The state that changes while playing. */
    public record Status(
            Capture.Phase phase,
            boolean justRefused,
            boolean bypassed,
            boolean latched,
            Speed speed,
            boolean addingExample,
            boolean canUndo,
            boolean canRetry,
            int morph,
            double bpm) {}

    public Status status() {

        boolean canUndo = !history.isEmpty();
        return new Status(
                captureCoach.capture.phase(),
                captureCoach.hasJustRefused(),
                bypassed,
                latched,
                speed,
                captureCoach.addingExample,
                canUndo,
                captureCoach.canRetry(),
                morph,
                bpm());
    }

    double bpm() {
        return 60e6 / microsPerBeat;
    }
}
