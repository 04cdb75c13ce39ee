package likewise.infer.windows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.analogy.Example;
import likewise.gae.Routes;
import likewise.infer.judge.Expected;
import likewise.infer.judge.Judge;
import likewise.infer.judge.Verdict;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Together;
import likewise.theory.Change;
import likewise.theory.Motion;
import likewise.theory.Transposition;

/**
 * A named window change, played through on the notes of one example and judged by them.
 *
 * @param stepMillis the step that an echo had in B, or 0 if there is no echo
 */
public record Rebuild(Verdict verdict, double stepMillis) {

    private static final double PACE_DEVIATION = 0.1;

    /** The likeliest of the ways that a player may have timed it. */
    public static Rebuild of(Attempt attempt, Change change, Example example) {
        Chords a = Chords.of(example.a());
        Chords b = Chords.of(example.b());
        int echo = change.time().echoSteps();
        Routes routes = attempt.routes().shifted(attempt.proposal().key().shiftFromC());
        double pace = switch (change.time().motion()) {
            case HALF -> 2;
            case DOUBLE -> 0.5;
            case SAME, RETROGRADE -> 1;
        };
        double[] steps = echo == 0
                ? new double[] {0}
                : DoubleStream.of(a.length(), a.evenLength())
                        .flatMap(length -> DoubleStream.of(length / 8, length / 4))
                        .distinct()
                        .toArray();
        List<Rebuild> rebuilds = new ArrayList<>();
        for (double[] onsets : onsets(example.a(), change.time().motion(), a)) {
            double span = Arrays.stream(onsets).max().orElseThrow();
            for (double step : steps) {
                double scale =
                        span * pace + echo * step > 0 && b.span() > 0 ? b.span() / (span * pace + echo * step) : 1;
                List<Expected> expected = new ArrayList<>();
                for (int i = 0; i < onsets.length; i++) {
                    Note note = example.a().notes().get(i);
                    for (int pitch : routes.from(note.pitch(), 0).stream()
                            .mapToInt(Routes.Route::pitch)
                            .distinct()
                            .toArray()) {
                        for (double after :
                                DoubleStream.of(0, echo * step).distinct().toArray()) {
                            expected.add(new Expected(
                                    note,
                                    pitch,
                                    scale * (pace * onsets[i] + after),
                                    scale * pace * note.lengthMillis(),
                                    1,
                                    true));
                        }
                    }
                }
                rebuilds.add(new Rebuild(Judge.of(expected, example.b().notes(), PACE_DEVIATION), scale * step));
            }
        }
        return rebuilds.stream()
                .min(Comparator.comparingDouble(rebuild -> rebuild.verdict.cost()))
                .orElseThrow();
    }

    /** For each note of A. Backwards, a player may mirror its ends, its onsets or its slots, or keep the rhythm. */
    private static List<double[]> onsets(Phrase phrase, Motion motion, Chords chords) {
        double[] forward =
                phrase.notes().stream().mapToDouble(Note::onsetMillis).toArray();
        if (motion != Motion.RETROGRADE) {
            return List.of(forward);
        }
        List<List<Note>> groups = Together.chords(phrase);
        int[] chordOf = IntStream.range(0, groups.size())
                .flatMap(chord -> groups.get(chord).stream().mapToInt(note -> chord))
                .toArray();
        int last = chords.size() - 1;
        Stream<IntToDoubleFunction> ways = Stream.of(
                note -> -phrase.notes().get(note).endMillis(),
                note -> -forward[note],
                note -> chordOf[note] < last ? -chords.onset(chordOf[note] + 1) : -chords.length(),
                note -> chordOf[note] < last ? -chords.onset(chordOf[note] + 1) : -chords.evenLength(),
                note -> chords.onset(last - chordOf[note]));
        return ways.map(way -> {
                    double first = IntStream.range(0, forward.length)
                            .mapToDouble(way)
                            .min()
                            .orElseThrow();
                    return IntStream.range(0, forward.length)
                            .mapToDouble(note -> way.applyAsDouble(note) - first)
                            .toArray();
                })
                .toList();
    }

    /** The part of B that was not understood. */
    public Optional<String> fault() {
        int forgiven = verdict.f1() < WindowReader.MIN_REBUILD_F1
                ? 0
                : Math.max(1, verdict.b().size() / 5);
        return verdict.fault(forgiven, false);
    }

    /** What it costs to say a change, on the scale of a strand's complexity. */
    public static double complexity(Change change) {
        double voices = change.pitch() instanceof Transposition transposition
                ? transposition.amounts().stream()
                        .mapToDouble(amount -> amount == 0 ? 3 : 5)
                        .sum()
                : 7;
        return (change.time().echoSteps() > 0 ? 2 * voices + 1.5 : voices)
                + (change.time().motion() == Motion.SAME ? 0 : 1);
    }
}
