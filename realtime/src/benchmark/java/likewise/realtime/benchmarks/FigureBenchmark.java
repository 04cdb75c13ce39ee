package likewise.realtime.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.pattern.Code;
import likewise.pattern.Gate;
import likewise.pattern.Pattern;
import likewise.pattern.Strand;
import likewise.pattern.Timing;
import likewise.realtime.Performer;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The engine's work while a hand lands on a new chord in each bar, at 120 BPM. A duet has a melody in sixteenths over that. */
@State(Scope.Thread)
public class FigureBenchmark {
    private static final long STEP_NANOS = 125_000_000;
    private static final long BAR_NANOS = 16 * STEP_NANOS;
    private static final long FINGER_NANOS = 7_000_000;
    private static final int[][] CHORDS = {{48, 52, 55}, {48, 53, 57}, {47, 50, 53, 55}, {48, 52, 57}};

    private record Event(long nanos, int message) {}

    @Param({"128-steps", "root-and-fifth", "duet"})
    public String preset;

    private Engine engine;
    private Event[] events;
    private int next;
    private long passNanos;
    private long sounded;
    private long counted;

    @org.openjdk.jmh.annotations.Setup
    public void build(Blackhole sink) {
        engine = new Engine((nanos, type, message) -> {
            sounded += type == EventType.COUNTERPART && Midi.isNoteOn(EventType.midi(message)) ? 1 : 0;
            sink.consume(message);
        });
        engine.play(
                preset.equals("128-steps")
                        ? longestPattern()
                        : Performer.stack(preset).program(Key.C_MAJOR, 0));
        List<Event> all = new ArrayList<>();
        for (int bar = 0; bar < CHORDS.length; bar++) {
            for (int finger = 0; finger < CHORDS[bar].length; finger++) {
                add(all, CHORDS[bar][finger], bar * BAR_NANOS + finger * FINGER_NANOS, BAR_NANOS - STEP_NANOS / 2);
            }
        }
        for (int step = 0; preset.equals("duet") && step < 16 * CHORDS.length; step++) {
            add(all, 67 + step * 5 % 14, step * STEP_NANOS + FINGER_NANOS, STEP_NANOS * 3 / 4);
        }
        events = all.stream().sorted(Comparator.comparingLong(Event::nanos)).toArray(Event[]::new);
    }

    private static void add(List<Event> events, int pitch, long onsetNanos, long lengthNanos) {
        events.add(new Event(onsetNanos, Midi.noteOn(0, pitch, 80)));
        events.add(new Event(onsetNanos + lengthNanos, Midi.noteOff(0, pitch)));
    }

    /** Four bars of thirty-seconds that run on, with the notes of three octaves in a random order. */
    private static Program longestPattern() {
        Code arpeggio = Objects.requireNonNull(Performer.lesson("arpeggio-three-octaves")
                .analogy()
                .playable(Key.C_MAJOR)
                .code());
        Random random = new Random(1);
        List<Gate.Hit> hits = IntStream.range(0, Gate.MAX_HITS)
                .mapToObj(hit -> new Gate.Hit(hit / 2.0, 0.4, 0.7 + 0.1 * random.nextInt(5)))
                .toList();
        Gate gate = new Gate(hits, Gate.MAX_STEPS, Gate.Start.FIRST_CHORD, false, false);
        int[] rows = random.ints(hits.size(), 0, arpeggio.strands().size()).toArray();
        List<Strand> strands = new ArrayList<>();
        for (Strand row : arpeggio.strands()) {
            List<Integer> places = IntStream.range(0, rows.length)
                    .filter(place -> rows[place] == strands.size())
                    .boxed()
                    .toList();
            Timing timing = new Timing.Steps(gate, places, rows.length, 0);
            strands.add(new Strand(row.selector(), row.pitch(), timing, row.length(), row.level()));
        }
        Pattern pattern = new Pattern(arpeggio.with(strands), pitch -> true);
        return new Program(
                List.of(new Program.Layer(0, pattern, Program.Scaling.NONE, Program.SAME_CHANNEL, 100, null)));
    }

    /** One message, or one waking for what is due: the longest that anything can wait for the engine. */
    @Benchmark
    public void call() {
        long nanos = passNanos + events[next].nanos();
        long due = engine.dueNanos();
        if (due < nanos) {
            engine.advance(due);
            return;
        }
        engine.receive(nanos, 0, events[next].message());
        next = (next + 1) % events.length;
        passNanos += next == 0 ? CHORDS.length * BAR_NANOS : 0;
    }

    /** All the calls from one note that sounds to the next, those for the keys of a new chord too. */
    @Benchmark
    public void sounded() {
        counted++;
        while (sounded < counted) {
            call();
        }
    }
}
