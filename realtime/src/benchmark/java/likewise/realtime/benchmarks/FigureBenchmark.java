package likewise.realtime.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.pattern.Pattern;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import likewise.pattern.Timing;
import likewise.realtime.Performer;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import org.HdrHistogram.Histogram;

/** The engine's work while a hand lands on a new chord in each bar, at 120 BPM. A duet has a melody in sixteenths over that. */
final class FigureBenchmark {
    private static final long STEP_NANOS = 125_000_000;
    private static final long BAR_NANOS = 16 * STEP_NANOS;
    private static final long FINGER_NANOS = 7_000_000;
    private static final int CALLS = 10_000_000;
    private static final int[][] CHORDS = {{48, 52, 55}, {48, 53, 57}, {47, 50, 53, 55}, {48, 52, 57}};

    private record Event(long nanos, int message) {}

    private final Engine engine;
    private final Event[] events;
    private int next;
    private long passNanos;
    private long sounded;

    /** In nanoseconds: each note's share of the call that sounds it, each key that sounds none, and all calls since the last note. */
    private final Histogram notes = new Histogram(BAR_NANOS, 2);

    private final Histogram keys = new Histogram(BAR_NANOS, 2);
    private final Histogram between = new Histogram(BAR_NANOS, 2);

    private FigureBenchmark(Program program, boolean withMelody) {
        engine = new Engine((nanos, type, message) ->
                sounded += type == EventType.COUNTERPART && Midi.isNoteOn(EventType.midiOf(message)) ? 1 : 0);
        engine.play(program);
        List<Event> all = new ArrayList<>();
        for (int bar = 0; bar < CHORDS.length; bar++) {
            for (int finger = 0; finger < CHORDS[bar].length; finger++) {
                add(all, CHORDS[bar][finger], bar * BAR_NANOS + finger * FINGER_NANOS, BAR_NANOS - STEP_NANOS / 2);
            }
        }
        for (int step = 0; withMelody && step < 16 * CHORDS.length; step++) {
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
        StrandSet arpeggio = (StrandSet) Objects.requireNonNull(Performer.loaded("arpeggio-three-octaves")
                .analogy()
                .playable(Key.C_MAJOR)
                .change());
        Random random = new Random(1);
        List<StepRhythm.Hit> hits = IntStream.range(0, StepRhythm.MAX_HITS)
                .mapToObj(hit -> new StepRhythm.Hit(hit / 2.0, 0.4, 0.7 + 0.1 * random.nextInt(5)))
                .toList();
        StepRhythm gate = new StepRhythm(hits, StepRhythm.MAX_STEPS, StepRhythm.Start.FIRST_CHORD, false, false);
        int[] rows = random.ints(hits.size(), 0, arpeggio.strands().size()).toArray();
        List<Strand> strands = new ArrayList<>();
        for (Strand row : arpeggio.strands()) {
            List<Integer> places = IntStream.range(0, rows.length)
                    .filter(place -> rows[place] == strands.size())
                    .boxed()
                    .toList();
            Timing timing = new Timing.StepRow(gate, places, rows.length, 0);
            strands.add(new Strand(row.selector(), row.pitch(), timing, row.length(), row.level()));
        }
        Pattern pattern = new Pattern(arpeggio.with(strands), pitch -> true);
        return new Program(
                List.of(new Program.Layer(0, pattern, Program.Scaling.NONE, Program.SAME_CHANNEL, 100, null)));
    }

    static void run() {
        new FigureBenchmark(longestPattern(), false).report("128 steps");
        for (String preset : List.of("root-and-fifth", "duet")) {
            new FigureBenchmark(Performer.stack(preset).program(Key.C_MAJOR, 0), preset.equals("duet")).report(preset);
        }
    }

    private void report(String name) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        // The first passes warm it up.
        for (int pass = 0; pass < 3; pass++) {
            List.of(notes, keys, between).forEach(Histogram::reset);
            long before = threads.getCurrentThreadAllocatedBytes();
            measure();
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        Benchmarks.print(
                "%-14s a note that sounds %s; a silent key %s; all work from note to note %s; %d bytes",
                name, summary(notes), summary(keys), summary(between), bytes);
    }

    private static String summary(Histogram nanos) {
        return String.format(
                Locale.ROOT,
                "median %.2f us, p99 %.2f us",
                (double) nanos.getValueAtPercentile(50) / 1000,
                (double) nanos.getValueAtPercentile(99) / 1000);
    }

    private void measure() {
        long since = 0;
        for (int i = 0; i < CALLS; i++) {
            long before = sounded;
            long start = System.nanoTime();
            boolean isKey = call();
            long nanos = Math.min(BAR_NANOS, System.nanoTime() - start);
            since = Math.min(BAR_NANOS, since + nanos);
            if (sounded > before) {
                notes.recordValue(nanos / (sounded - before));
                between.recordValue(since / (sounded - before));
                since = 0;
            } else if (isKey) {
                keys.recordValue(nanos);
            }
        }
    }

    /** Wakes the engine for what is due, or else gives it the next key and tells so. */
    private boolean call() {
        long nanos = passNanos + events[next].nanos();
        long due = engine.dueNanos();
        if (due < nanos) {
            engine.advance(due);
            return false;
        }
        engine.receive(nanos, 0, events[next].message());
        next = (next + 1) % events.length;
        passNanos += next == 0 ? CHORDS.length * BAR_NANOS : 0;
        return true;
    }
}
