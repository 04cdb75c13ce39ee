package likewise.training.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import likewise.gae.WindowGae;
import likewise.music.F1Tally;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.training.music.Music;
import likewise.transformation.FittingChanges;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.TimeChange;

/** Measures analogies as the instrument makes them: a code from one window, its routes applied to another. */
public final class Evaluation {
    /**
     * The result for one family of changes. F1 is over roll cells.
     *
     * @param f1 against the simplest reading of each template
     * @param exactShare the share of answers with no wrong cell
     * @param soleF1 over the templates that have one reading
     * @param soleShare the share of such templates
     */
    public record Row(String name, double f1, double exactShare, double soleF1, double soleShare) {}

    private final WindowGae model;
    private final Music music;
    private final int trials;
    private final SplittableRandom random;

    public Evaluation(WindowGae model, Music music, int trialsPerRow, long seed) {
        this.model = model;
        this.music = music;
        this.trials = trialsPerRow;
        this.random = new SplittableRandom(seed);
    }

    /** A row for each family with each motion, then for an echo of any family with each motion. */
    public List<Row> run() {
        List<Row> rows = new ArrayList<>();
        for (Combination kind : Combination.all()) {
            rows.add(row(
                    kind.family().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", "
                            + kind.motion().label(),
                    window -> new NamedChange(Changes.pitch(kind.family(), window, random), kind.motion())));
        }
        for (Motion motion : Motion.values()) {
            rows.add(row(
                    "echo, " + motion.label(),
                    window -> new NamedChange(
                            Changes.any(window, random).pitch(), new TimeChange(motion, Changes.echoSteps(random)))));
        }
        return rows;
    }

    public static double meanF1(List<Row> rows) {
        return rows.stream().mapToDouble(Row::f1).average().orElseThrow();
    }

    private Row row(String name, Function<Roll, NamedChange> draw) {
        F1Tally all = new F1Tally();
        F1Tally sole = new F1Tally();
        int exact = 0;
        int soleCount = 0;
        for (int trial = 0; trial < trials; trial++) {
            Roll x = music.window(random);
            NamedChange drawn = draw.apply(x);
            List<RollPair> template = List.of(new RollPair(x, drawn.apply(x)));
            List<NamedChange> readings = FittingChanges.of(template).changes();
            Roll probe = music.window(random);
            Roll answer = model.infer(template).apply(probe).cropped(model.answerSteps());
            Roll truth =
                    (readings.isEmpty() ? drawn : readings.get(0)).apply(probe).cropped(model.answerSteps());
            all.add(answer, truth);
            exact += answer.equals(truth) ? 1 : 0;
            if (readings.equals(List.of(drawn))) {
                sole.add(answer, truth);
                soleCount++;
            }
        }
        return new Row(name, all.f1(), (double) exact / trials, sole.f1(), (double) soleCount / trials);
    }
}
