package likewise.training.strands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Analogy;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.music.Key;
import likewise.music.Note;
import likewise.training.pairs.GeneratedPair;
import likewise.training.pairs.Kind;

/** Measures strands as the instrument reads them: a change is shown once by hand, and then played on other music. */
public final class StrandEvaluation {

    private static final double RIGHT_F1 = 0.95;

    /** In steps; a note's length may be out by this much, or by a third. */
    private static final double ONSET_TOLERANCE = 0.35;

    private static final double LENGTH_TOLERANCE = 0.75;
    private static final double VELOCITY_TOLERANCE = 0.25;

    /** The shares of one kind of change whose answer was right, refused and wrong. */
    public record Row(Kind kind, double right, double refused, double wrong) {}

    private StrandEvaluation() {}

    public static List<Row> run(Checkpoint checkpoint, int trials, long seed) {
        Analogist analogist = new Analogist(checkpoint);
        return Stream.of(Kind.values())
                .parallel()
                .map(kind -> row(
                        analogist,
                        kind,
                        trials,
                        new SplittableRandom(seed * 31 + kind.name().hashCode())))
                .toList();
    }

    /** The checkpoint with a score layer of zeros, which rates every candidate alike and so leaves the choice to search. */
    public static Checkpoint flattened(Checkpoint checkpoint) {
        Map<String, Tensor> tensors = new HashMap<>(checkpoint.tensors());
        tensors.replaceAll((name, tensor) -> name.startsWith("strand.score.")
                ? new Tensor(tensor.shape(), new float[tensor.values().length])
                : tensor);
        return new Checkpoint(checkpoint.model(), checkpoint.recipe(), tensors);
    }

    private static Row row(Analogist analogist, Kind kind, int trials, SplittableRandom random) {
        double right = 0;
        double refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            GeneratedPair pair = GeneratedPair.telling(kind, random);
            Example probe = pair.probe(random);
            try {
                Analogy analogy = analogist.infer(
                        new Preset("Trial", Key.C_MAJOR, false, List.of(pair.example()), 15_000 / pair.stepMillis()));
                right += f1(analogy.answer(probe.a(), Key.C_MAJOR), probe.b().notes(), pair.stepMillis()) >= RIGHT_F1
                        ? 1
                        : 0;
            } catch (LikewiseException e) {
                refused++;
            }
        }
        return new Row(kind, right / trials, refused / trials, (trials - right - refused) / trials);
    }

    /** Over notes, in pitch, onset, length and velocity. The truth begins at its first note, so the answer is made to. */
    private static double f1(List<Note> answer, List<Note> truth, double stepMillis) {
        List<Note> left = new ArrayList<>(answer);
        double start = answer.stream().mapToDouble(Note::onsetMillis).min().orElse(0);
        for (Note note : truth) {
            // Where strands overlap on a pitch, either's length and level will do.
            boolean shared = truth.stream()
                    .anyMatch(other -> !other.equals(note)
                            && other.pitch() == note.pitch()
                            && other.onsetMillis() < note.endMillis() + 10
                            && note.onsetMillis() < other.endMillis() + 10);
            left.stream()
                    .filter(given -> given.pitch() == note.pitch()
                            && Math.abs(given.onsetMillis() - start - note.onsetMillis())
                                    <= ONSET_TOLERANCE * stepMillis)
                    .filter(given -> shared || hasTouchOf(given, note, stepMillis))
                    .findFirst()
                    .ifPresent(left::remove);
        }
        return 2.0 * (answer.size() - left.size()) / (answer.size() + truth.size());
    }

    private static boolean hasTouchOf(Note given, Note note, double stepMillis) {
        return Math.abs(given.lengthMillis() - note.lengthMillis())
                        <= Math.max(LENGTH_TOLERANCE * stepMillis, note.lengthMillis() / 3)
                && Math.abs(given.velocity() - note.velocity()) <= VELOCITY_TOLERANCE * note.velocity();
    }
}
