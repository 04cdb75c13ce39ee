package likewise.training.voicing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Voicer;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.harmony.VoiceLeading;
import likewise.music.PitchClasses;

/** Compares the voicing GAE with two rules, by how many of an arranger's notes each foretells for a new chord. */
public final class VoicingEvaluation {
    /** A mean note F1. */
    public record Row(String method, double f1) {}

    /** Gives a pitch for each tone of the figure that is the model. */
    interface Method {
        int[] pitches(Revoicing task);
    }

    private VoicingEvaluation() {}

    /** On the songs that are kept for testing. */
    public static List<Row> run(Checkpoint checkpoint, Pop909 corpus) {
        List<Revoicing> tasks = Revoicing.inRuns(corpus.read(Pop909.Use.TEST));
        if (tasks.isEmpty()) {
            throw new LikewiseException(corpus + " has nothing to test on. Add songs whose number ends in 0 or 5.");
        }
        return List.of(
                new Row("Parallel with the bass", f1(tasks, by(VoiceLeading.SEMITONES::move))),
                new Row("Scale steps, then the nearest chord note", f1(tasks, by(VoicingEvaluation::toChordNote))),
                new Row("The voicing GAE", f1(tasks, by(checkpoint))));
    }

    private interface Rule {
        int move(int pitch, ChordSymbol from, ChordSymbol to);
    }

    private static Method by(Rule rule) {
        return task -> task.from().tones().stream()
                .mapToInt(tone -> rule.move(
                        tone.pitch(), task.from().chord(), task.target().chord()))
                .toArray();
    }

    /** A note that was outside its chord may stay outside. */
    private static int toChordNote(int pitch, ChordSymbol from, ChordSymbol to) {
        int moved = VoiceLeading.SCALE_STEPS.move(pitch, from, to);
        int below = PitchClasses.step(to.pitchClasses(), moved + 1, -1);
        int above = PitchClasses.step(to.pitchClasses(), moved - 1, 1);
        return !PitchClasses.has(from.pitchClasses(), pitch) ? moved : moved - below <= above - moved ? below : above;
    }

    /** As the instrument does it. */
    static Method by(Checkpoint checkpoint) {
        VoicingGae model = new VoicingGae(checkpoint);
        Voicer voicer = new Voicer();
        return task -> {
            VoicingGae.Encoded[] shown = task.shown().stream()
                    .map(figure -> model.encode(figure, task.shown()))
                    .toArray(VoicingGae.Encoded[]::new);
            int[] pitches = new int[task.from().tones().size()];
            for (int first = 0; first < pitches.length; first += task.from().strokeSize(first)) {
                System.arraycopy(
                        voicer.voice(shown, task.model(), first, task.target().chord()),
                        0,
                        pitches,
                        first,
                        task.from().strokeSize(first));
            }
            return pitches;
        };
    }

    static double f1(List<Revoicing> tasks, Method method) {
        return tasks.stream()
                .mapToDouble(task -> {
                    int[] pitches = method.pitches(task);
                    Set<List<Number>> given = IntStream.range(0, pitches.length)
                            .mapToObj(tone -> List.<Number>of(
                                    task.from().tones().get(tone).onset(), pitches[tone]))
                            .collect(Collectors.toSet());
                    List<ChordFigure.Tone> wanted = task.target().tones();
                    return 2.0
                            * (double) wanted.stream()
                                    .filter(tone -> given.contains(List.<Number>of(tone.onset(), tone.pitch())))
                                    .count()
                            / (given.size() + wanted.size());
                })
                .average()
                .orElse(0);
    }
}
