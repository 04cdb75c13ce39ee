package likewise.realtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.gae.Checkpoint;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.Home;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.live.Setup;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.offline.VirtualSession;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.Settings;

/** Plays the instrument on a virtual clock. Times are in steps at 120 BPM, and calls may come in any order. */
public final class Performer {
    public static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());
    public static final PresetLibrary LIBRARY = new PresetLibrary(new Home(Path.of("target/no-home")), text -> {});
    public static final double STEP_NANOS = 125e6;

    /** Something that the engine sent. */
    public record Sent(double step, EventType type, int message) {}

    private record Deed(double step, Runnable action) {}

    public final List<String> said = new ArrayList<>();
    public final VirtualSession session;
    private final List<Sent> sent = new ArrayList<>();
    private final List<Deed> deeds = new ArrayList<>();

    public Performer(LayerStack stack, Wiring wiring) {
        session = new VirtualSession(
                ANALOGIST,
                LIBRARY,
                new ProgramManager.Start(stack, wiring, Key.C_MAJOR),
                (nanos, type, message) -> sent.add(new Sent(
                        nanos / STEP_NANOS, type, type == EventType.COUNTERPART ? EventType.midiOf(message) : message)),
                said::add);
    }

    public static LoadedPreset loaded(String preset) {
        return LoadedPreset.of(Preset.shipped(preset), ANALOGIST);
    }

    public static LayerStack stack(String preset) {
        return LayerStack.EMPTY
                .withKey(new KeyChoice.Fixed(Key.C_MAJOR))
                .withSelectedPreset(preset == null ? null : loaded(preset));
    }

    /** With a shipped preset in C major, or with none. */
    public static Performer of(String preset) {
        return new Performer(stack(preset), Setup.DEFAULT.wiring());
    }

    public Performer at(double step, Consumer<ProgramManager> action) {
        deeds.add(new Deed(step, () -> action.accept(session.manager())));
        return this;
    }

    public Performer send(double step, int message) {
        return send(step, 0, message);
    }

    public Performer send(double step, int source, int message) {
        return at(step, manager -> session.receive(Math.round(step * STEP_NANOS), source, message));
    }

    public Performer note(int pitch, double from, double to) {
        return send(from, Midi.noteOn(0, pitch, 90)).send(to, Midi.noteOff(0, pitch));
    }

    /** Messages in hex, with spaces between them. */
    public Performer hex(double step, String messages) {
        Stream.of(messages.split(" ")).forEach(message -> send(step, Integer.parseInt(message, 16)));
        return this;
    }

    /** All that the counterpart sent, like "90485a@0 804800@1". */
    public String wire() {
        return sent(EventType.COUNTERPART).stream()
                .map(it -> Integer.toHexString(it.message()) + "@" + steps(it.step()))
                .collect(Collectors.joining(" "));
    }

    public Performer control(double step, int controller, int value) {
        return send(step, Midi.control(0, controller, value));
    }

    /** Notes of one step each, from a step on. */
    public Performer melody(double from, int... pitches) {
        for (int i = 0; i < pitches.length; i++) {
            note(pitches[i], from + i, from + i + 0.9);
        }
        return this;
    }

    /** A melody under the capture pedal. */
    public Performer hold(double from, int... pitches) {
        return control(from - 0.5, Midi.SOSTENUTO, 127)
                .melody(from, pitches)
                .control(from + pitches.length, Midi.SOSTENUTO, 0);
    }

    /** Plays it all and four more windows, then checks that nothing sounds. */
    public List<Sent> sent(EventType type) {
        if (!deeds.isEmpty()) {
            deeds.sort(Comparator.comparingDouble(Deed::step));
            for (Deed deed : deeds) {
                session.advance(Math.round(deed.step() * STEP_NANOS));
                deed.action().run();
            }
            deeds.clear();
            session.advance(session.nanos() + Math.round(32 * STEP_NANOS));
            Ledger ledger = new Ledger();
            sent(EventType.COUNTERPART).forEach(it -> ledger.hear(it.message()));
            ledger.assertSilent();
        }
        return sent.stream().filter(it -> it.type() == type).toList();
    }

    /** The counterpart's notes in the order that they begin, each like "72@8-10". */
    public List<String> answers() {
        List<String> notes = new ArrayList<>();
        Map<Integer, Integer> open = new HashMap<>();
        for (Sent it : sent(EventType.COUNTERPART)) {
            if (Midi.isNoteOn(it.message())) {
                open.put(Midi.noteIndex(it.message()), notes.size());
                notes.add(Midi.data1(it.message()) + "@" + steps(it.step()) + "-");
            } else if (Midi.isNoteOff(it.message())) {
                int index = open.remove(Midi.noteIndex(it.message()));
                notes.set(index, notes.get(index) + steps(it.step()));
            }
        }
        return notes;
    }

    /** The counterpart's onsets, like "72@8 76@9". */
    public String onsets() {
        return answers().stream().map(note -> note.replaceFirst("-.*", "")).collect(Collectors.joining(" "));
    }

    public Performer chord(double from, double to, int... pitches) {
        IntStream.of(pitches).forEach(pitch -> note(pitch, from, to));
        return this;
    }

    /** The counterpart's other messages, each like "b0407f@8". */
    public List<String> controls() {
        return sent(EventType.COUNTERPART).stream()
                .filter(it -> Midi.command(it.message()) > Midi.NOTE_ON)
                .map(it -> Integer.toHexString(it.message()) + "@" + steps(it.step()))
                .toList();
    }

    private static String steps(double step) {
        return String.format(Locale.ROOT, "%.2f", step).replaceFirst("\\.?0+$", "");
    }

    public static Wiring timed(Wiring base, ClockSource clock, ClickMode click, boolean sendsClock) {
        return base.with(Settings.CLOCK, clock).with(Settings.CLICK, click).with(Settings.SEND_CLOCK, sendsClock);
    }
}
