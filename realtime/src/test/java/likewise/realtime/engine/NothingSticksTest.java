package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.music.Metre;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Window;
import likewise.pattern.Groove;
import likewise.pattern.Rate;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import likewise.realtime.Ledger;
import likewise.realtime.Performer;
import likewise.realtime.Unshipped;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.GrooveKnobs;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.live.Setup;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.offline.VirtualSession;
import likewise.realtime.scenes.Scene;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.NoteRange;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NothingSticksTest {
    private static final int EVENTS = 1_000_000;
    private static final List<LoadedPreset> LESSONS = Stream.concat(
                    Preset.shippedNames().stream().map(Performer::loaded),
                    Stream.of(Unshipped.values()).map(Unshipped::loaded))
            .toList();

    private final Ledger counterpart = new Ledger();
    private final Ledger player = new Ledger();
    private final Ledger click = new Ledger();
    private final Random random = new Random(Long.getLong("likewise.seed", 1));
    private final List<String> said = new ArrayList<>();
    private long lastNanos;

    private final VirtualSession session = new VirtualSession(
            Performer.ANALOGIST,
            Performer.LIBRARY,
            new ProgramManager.Start(LayerStack.EMPTY, Setup.DEFAULT.wiring(), Key.C_MAJOR),
            this::hear,
            said::add);

    private void hear(long nanos, EventType type, int message) {
        Ledger ledger = type == EventType.COUNTERPART
                ? counterpart
                : type == EventType.PLAYER ? player : type == EventType.CLICK ? click : null;
        if (ledger != null) {
            if (nanos < lastNanos) {
                throw new AssertionError("Time ran backwards at " + nanos);
            }
            lastNanos = nanos;
            ledger.hear(message);
        }
    }

    @Test
    void aMillionRandomEventsLeaveNothingSoundingAndTheQueuesBounded() {
        int mostScheduled = 0;
        for (int i = 1; i <= EVENTS; i++) {
            session.advance(session.nanos() + (random.nextInt(4) == 0 ? 0 : random.nextInt(30_000_000)));
            if (random.nextInt(400) == 0) {
                upset();
            } else {
                send(random.nextInt(3), message());
            }
            mostScheduled = Math.max(mostScheduled, session.engine().scheduledCount());
            if (i % 2000 == 0) {
                // Letting go must be enough; a panic here would hide a note that sticks.
                IntStream.range(0, 3).forEach(session.engine()::release);
                // Four chained layers may each wait for a window, or for a phrase to end.
                for (int wait = 0; wait < 100 && session.engine().scheduledCount() > 0; wait++) {
                    session.advance(session.nanos() + 5_000_000_000L);
                }
                session.advance(session.nanos()
                        + Math.round(session.engine().transport().nanosPerBeat()));
                assertThat(session.engine().scheduledCount()).isZero();
                counterpart.assertSilent();
                player.assertSilent();
            }
        }
        session.engine().shutDown();
        click.assertSilent();
        assertThat(counterpart.notes()).isGreaterThan(EVENTS / 10);
        assertThat(mostScheduled).isBetween(100, 32_768);
        assertThat(said).filteredOn(text -> text.startsWith("Playing")).hasSizeGreaterThan(200);
    }

    @Test
    void eightStrandsRepeatingUnderTenLatchedKeysKeepTheQueuesBounded() {
        int[] intervals = {0, 3, 7, 10, 14, 17, 21, 24};
        List<Note> a = new ArrayList<>();
        List<Note> b = new ArrayList<>();
        for (int pitch : new int[] {48, 53, 50}) {
            a.add(new Note(pitch, b.size() * 125, 1950, 80));
            IntStream.range(0, 16).forEach(i -> b.add(new Note(pitch + intervals[i % 8], b.size() * 125, 110, 80)));
        }
        session.manager().captureCoach().teach(new Example(new Phrase(a), new Phrase(b)));
        LoadedPreset loaded = session.manager().stack().selectedPreset();
        assertThat(((StrandSet) loaded.analogy().playable(Key.C_MAJOR).change()).strands())
                .hasSize(8)
                .allMatch(Strand::repeats);
        for (int layer = 1; layer < Program.MAX_LAYERS; layer++) {
            session.manager()
                    .changeFromNextNote(session.manager()
                            .stack()
                            .withLayer(layer, new Layer(loaded, layer, 100, false, false, false)));
        }
        session.engine().trigger(Action.LATCH);
        IntStream.range(0, 10).forEach(key -> send(0, Midi.noteOn(0, 40 + 5 * key, 80)));
        IntStream.range(0, 10).forEach(key -> send(0, Midi.noteOff(0, 40 + 5 * key)));
        while (counterpart.notes() < EVENTS / 2) {
            session.advance(session.nanos() + 70_000_000);
            assertThat(session.engine().scheduledCount()).isBetween(40, 120);
        }
        session.engine().trigger(Action.LATCH);
        session.advance(session.nanos() + 200_000_000);
        assertThat(session.engine().scheduledCount()).isZero();
        counterpart.assertSilent();
    }

    private void send(int source, int message) {
        session.receive(session.nanos(), source, message);
    }

    private int message() {
        int channel = new int[] {0, 0, 0, 1, 9}[random.nextInt(5)];
        int pitch = random.nextInt(200) == 0 ? random.nextInt(128) : 58 + random.nextInt(6);
        return switch (random.nextInt(20)) {
            case 0 -> Midi.control(channel, Midi.SUSTAIN, random.nextInt(3) * 63);
            case 1 -> Midi.message(Midi.BEND | channel, 0, random.nextInt(128));
            case 2 -> Midi.message(Midi.KEY_PRESSURE | channel, pitch, random.nextInt(128));
            case 11 -> Midi.control(channel, new int[] {7, 11, Midi.TIMBRE}[random.nextInt(3)], random.nextInt(128));
            case 3, 4 -> Midi.CLOCK << 16;
            case 5, 6, 7, 8, 9, 10 -> Midi.noteOn(channel, pitch, random.nextInt(128));
            default -> Midi.noteOff(channel, pitch);
        };
    }

    private void upset() {
        ProgramManager manager = session.manager();
        Wiring wiring = manager.assignments().wiring();
        LoadedPreset loaded = LESSONS.get(random.nextInt(LESSONS.size()));
        int layer = random.nextInt(
                Math.min(Program.MAX_LAYERS, manager.stack().layers().size() + 1));
        switch (random.nextInt(23)) {
            case 0 -> capture();
            case 1 -> send(0, Midi.message(Midi.PROGRAM_CHANGE, random.nextInt(LESSONS.size() + 3), 0));
            case 2 -> changeKey();
            case 3 ->
                manager.changeFromNextWindow(manager.stack()
                        .withLayer(
                                layer,
                                new Layer(
                                        loaded,
                                        random.nextInt(4) - 1,
                                        random.nextInt(201),
                                        random.nextInt(3) == 0,
                                        false,
                                        false)));
            case 4 ->
                manager.changeFromNextWindow(LayerStack.EMPTY
                        .withSelectedPreset(loaded)
                        .withKey(new KeyChoice.Fixed(Key.C_MAJOR))
                        .withMorphTarget(LESSONS.get(random.nextInt(LESSONS.size()))));
            case 5 -> manager.setMorph(random.nextInt(128));
            case 6 -> session.engine().release(random.nextInt(3));
            case 7 -> locate();
            case 8 ->
                send(
                        0,
                        Midi.message(
                                new int[] {Midi.START, Midi.STOP, Midi.CONTINUE, Midi.SONG_POSITION}[random.nextInt(4)],
                                random.nextInt(128),
                                0));
            case 9 ->
                manager.assignments()
                        .rewire(Performer.timed(
                                wiring,
                                random.nextBoolean() ? ClockSource.MIDI : ClockSource.INTERNAL,
                                ClickMode.AUTO,
                                random.nextBoolean()));
            case 19 -> turnKnob();
            case 20 -> stage(loaded);
            case 10 -> manager.assignments().rewire(wiring.withZone(zone()));
            case 11 -> send(random.nextInt(3), Midi.control(0, 120 + random.nextInt(8), 0));
            case 12 -> send(random.nextInt(3), Midi.control(0, Midi.SOSTENUTO, random.nextInt(80)));
            case 13 -> manager.assignments().rewire(wiring.withWindow(window()));
            case 17 -> manager.assignments().rewire(wiring.with(Settings.SYNC, SyncMode.values()[random.nextInt(3)]));
            case 15 ->
                IntStream.of(0xb06500, 0xb06406, 0xb00600 | random.nextInt(16)).forEach(message -> send(1, message));
            case 16 ->
                IntStream.of(Midi.control(1, Midi.BANK, random.nextInt(2) * 127), 0xc10000)
                        .forEach(message -> send(1, message));
            case 18 -> send(random.nextInt(3), random.nextBoolean() ? Midi.RESET << 16 : Midi.ROLE << 16);
            case 14 ->
                session.engine()
                        .transport()
                        .changeMetre(session.nanos() + 50_000_000, 1 + random.nextInt(7), 4 << random.nextInt(2));
            default ->
                session.engine()
                        .trigger(
                                manager.status().bypassed()
                                        ? Action.BYPASS
                                        : Action.ALL.get(random.nextInt(Action.ALL.size())));
        }
    }

    private void turnKnob() {
        session.manager()
                .setGroove(groove -> GrooveKnobs.turn(
                        groove, Action.ALL.get(Action.RATE.id() + random.nextInt(4)), random.nextInt(128)));
    }

    private void stage(LoadedPreset loaded) {
        session.manager()
                .playScene(Scene.of(
                        "Next",
                        LayerStack.EMPTY.withSelectedPreset(loaded),
                        60 + random.nextInt(120),
                        Wiring.LIVE.withWindow(window()).with(Settings.LOWEST_PITCH, random.nextInt(60))));
    }

    private void changeKey() {
        session.manager()
                .changeFromNextNote(session.manager()
                        .stack()
                        .withKey(KeyChoice.parse(
                                oneOf("follow", "follow", "Eb", "F#m", "C", "D dorian", "A harmonic minor"))));
    }

    private void locate() {
        session.engine()
                .transport()
                .locate(session.nanos(), 100 * random.nextDouble(), Grid.nanosPerBeat(40 + random.nextInt(300)));
    }

    private Window window() {
        return Window.DEFAULT
                .withLength(oneOf("grid", "grid", "1", "1.5", "3", "16", "bar", "phrase"))
                .withGap(oneOf("0.1", "0.8"))
                .withMetre(random.nextBoolean() ? null : Metre.parse("7/8"));
    }

    private Zone zone() {
        return new Zone(
                Zone.ALL_CHANNELS,
                random.nextInt(63),
                127,
                random.nextBoolean(),
                random.nextBoolean() ? null : new NoteRange(0, 60),
                3 * random.nextInt(2));
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void capture() {
        for (int shift : new int[] {0, random.nextInt(25) - 12}) {
            send(0, Midi.control(0, Midi.SOSTENUTO, 127));
            for (int pitch : new int[] {72, 76, 74}) {
                send(0, Midi.noteOn(0, pitch + shift, 80));
                session.advance(session.nanos() + 150_000_000);
                send(0, Midi.noteOff(0, pitch + shift));
            }
            send(0, Midi.control(0, Midi.SOSTENUTO, 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "triad-above, grid, follow",
        "retrograde, grid, C",
        "retrograde, 3, C",
        "retrograde, phrase, C",
        "half-time, bar, C",
        "echo-2, grid, C",
        "alberti-bass, grid, C",
        "mordent, grid, follow",
        "fading-echoes, grid, C",
        "swing, grid, C",
        "arpeggio-three-octaves, grid, C",
        "running-arpeggio, grid, C",
        "swung-arpeggio, grid, C",
        "trance-gate, bar, C",
        "guitar-strum, grid, C",
        "root-and-fifth, grid, follow",
        "duet, grid, C",
        "trio, grid, follow",
        "nearest-inversion, grid, C",
        "bass-register, grid, C",
        "even-touch, grid, C",
        "compressor, grid, C",
        "legato, grid, C",
        "ballad, grid, follow"
    })
    void theEngineAllocatesNothing(String preset, String window, String key) {
        int[] changes = {Midi.ROLE << 16, 0xb06500, 0xb06406, 0xb00609, 0xb00605, 0xb16500, 0xb16400, 0xb10618, 0xb07900
        };
        int[] messages = IntStream.range(0, 50_000)
                .map(i -> i % 10_000 < changes.length ? changes[i % 10_000] : message())
                .toArray();
        Engine engine = new Engine(new EventQueue(16));
        engine.configure(Performer.timed(Setup.DEFAULT.wiring(), ClockSource.MIDI, ClickMode.ON, true)
                .withWindow(Window.DEFAULT.withLength(window)));
        Program[] programs = Stream.of(preset, "running-arpeggio", "arpeggio-up")
                .map(name -> Performer.stack(null)
                        .withSelectedPreset(Performer.loaded(name)
                                .grooved(
                                        name.equals(preset)
                                                ? Groove.NONE
                                                : new Groove(Rate.named("1/32"), 150, 66, 3, true)))
                        .withKey(KeyChoice.parse(key))
                        .program(Key.C_MAJOR, 0))
                .toArray(Program[]::new);

        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first passes load classes.
        for (long pass = 0; pass < 3; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < messages.length; i++) {
                engine.receive((pass * messages.length + i) * 2_000_000, 0, messages[i]);
                if (i % 1000 == 0) {
                    engine.playFromNextWindow(programs[i / 1000 % programs.length]);
                    engine.trigger(i % 3000 == 0 ? Action.LATCH : Action.SPEED);
                }
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
