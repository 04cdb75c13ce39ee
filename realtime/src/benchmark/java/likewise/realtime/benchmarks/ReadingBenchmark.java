package likewise.realtime.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.gae.Checkpoint;
import likewise.gae.StrandShape;
import likewise.gae.VoicingShape;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.realtime.Performer;
import likewise.realtime.capture.Capture;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import org.HdrHistogram.Histogram;

/** How long a captured pair takes to become a program. The peer is the same checkpoint with its tied GAE alone. */
final class ReadingBenchmark {
    private static final Analogist TIED_ALONE = new Analogist(Checkpoint.shipped()
            .only(name -> !name.startsWith(StrandShape.PREFIX) && !name.startsWith(VoicingShape.PREFIX)));

    /** As many as {@code play} reads by itself when it starts. */
    private static final int WARM_UP_CAPTURES = 48;

    private static final int TAKES = 5;

    private ReadingBenchmark() {}

    /** Every pair that is played under the pedal in some files, with no key given. */
    static void run(List<MidiFile> files) {
        List<Example> examples = new ArrayList<>();
        for (MidiFile file : files) {
            Capture capture = new Capture();
            for (MidiFile.Event event : file.events()) {
                long nanos = file.tempoMap().nanosAt(event.tick());
                if (!Midi.isControl(event.message(), Midi.SOSTENUTO)) {
                    capture.hearNote(nanos, event.message());
                } else if (Midi.data2(event.message()) >= 64) {
                    capture.pedalDown(nanos);
                } else {
                    capture.pedalUp(nanos).ifPresent(examples::add);
                }
            }
        }
        // A pair that recurs is only there to reset the instrument.
        time(examples.stream().distinct().toList());
    }

    /** The pairs of the shipped presets, each played loosely several times. */
    static void ofShippedPairs() {
        Random random = new Random(1);
        List<Example> examples = new ArrayList<>();
        for (int take = 0; take < TAKES; take++) {
            for (Preset preset : Preset.shipped()) {
                Example pair = preset.examples().get(0);
                examples.add(new Example(repeated(pair.a(), 1, 0, random), repeated(pair.b(), 1, 0, random)));
            }
        }
        time(examples);
    }

    /** Phrases of 256 notes: figures, a long transposition, and notes that have nothing to do with each other. */
    static void atTheLimit() {
        List<Example> examples = new ArrayList<>();
        Random random = new Random(1);
        for (String name : List.of(
                "alberti-bass", "trill", "fading-echoes", "swing", "triad-above", "third-up", "tresillo", "ballad")) {
            Example one = Preset.shipped(name).examples().get(0);
            int times = Phrase.MAX_NOTES
                    / Math.max(one.a().notes().size(), one.b().notes().size());
            double length = 500
                    * Math.ceil(one.b().notes().get(one.b().notes().size() - 1).endMillis() / 500);
            Phrase b = repeated(one.b(), times, length, random);
            examples.add(new Example(repeated(one.a(), times, length, random), b));
            examples.add(new Example(
                    Phrase.melody(60, random.ints(Phrase.MAX_NOTES, 48, 72).toArray()), b));
        }
        time(examples);
    }

    private static Phrase repeated(Phrase phrase, int times, double millis, Random random) {
        return new Phrase(IntStream.range(0, times)
                .boxed()
                .flatMap(turn -> phrase.notes().stream()
                        .map(note -> new Note(
                                note.pitch(),
                                note.onsetMillis() + turn * millis + 8 * random.nextGaussian(),
                                note.lengthMillis(),
                                note.velocity())))
                .toList());
    }

    private static void time(List<Example> examples) {
        List<Preset> presets = Preset.shipped();
        IntStream.range(0, WARM_UP_CAPTURES)
                .forEach(i -> time(
                        Performer.ANALOGIST,
                        presets.get(i % presets.size()).examples().get(0)));
        Histogram all = new Histogram(3);
        Histogram peer = new Histogram(3);
        for (Example example : examples) {
            all.recordValue(time(Performer.ANALOGIST, example));
            peer.recordValue(time(TIED_ALONE, example));
        }
        Benchmarks.print("all readers:  %s", Benchmarks.micros(all));
        Benchmarks.print("tied alone:   %s", Benchmarks.micros(peer));
        Benchmarks.print("ratio at p99: %.1f", (double) all.getValueAtPercentile(99) / peer.getValueAtPercentile(99));
    }

    private static long time(Analogist analogist, Example example) {
        long start = System.nanoTime();
        try {
            LayerStack.EMPTY
                    .withSelectedPreset(LoadedPreset.captured(List.of(example), null, 120, analogist))
                    .program(Key.C_MAJOR, 0);
        } catch (LikewiseException e) {
            // A refusal is waited for too.
        }
        return System.nanoTime() - start;
    }
}
