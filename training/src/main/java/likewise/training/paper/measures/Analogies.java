package likewise.training.paper.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import likewise.gae.DenseGae;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.models.Model;

/**
 * How well one pair's code carries over to another pair of the same class and key. It counts cells of the roll; a cell
 * of an answer is on where its probability is above one half.
 *
 * @param examples the first few that are not plain repeats, however they turned out
 */
public record Analogies(long right, long added, long omitted, List<Example> examples) {
    private static final int TRIALS = 10_000;
    private static final int EXAMPLES = 2;

    /** A is to B as C is to D, each as the cells that are on. The answer is every cell's probability in percent. */
    public record Example(
            int label, List<Integer> a, List<Integer> b, List<Integer> c, List<Integer> d, List<Integer> answer) {}

    public static Analogies of(Model.Gated model, Pairs pairs, SplittableRandom random) {
        long right = 0;
        long given = 0;
        long wanted = 0;
        List<Example> examples = new ArrayList<>();
        for (int[] batch : pairs.batches(TRIALS)) {
            List<RollPair> templates = pairs.get(batch);
            List<RollPair> probes = pairs.get(
                    IntStream.of(batch).map(i -> pairs.relative(i, random)).toArray());
            float[][] answers = model.answers(templates, probes);
            for (int i = 0; i < answers.length; i++) {
                float[] logits = answers[i];
                int[] truth = DenseGae.cells(probes.get(i).y());
                right += IntStream.of(truth).filter(cell -> logits[cell] > 0).count();
                given += IntStream.range(0, logits.length)
                        .filter(cell -> logits[cell] > 0)
                        .count();
                wanted += truth.length;
                if (examples.size() < EXAMPLES
                        && !templates.get(i).x().equals(templates.get(i).y())) {
                    examples.add(example(pairs.label(batch[i]), templates.get(i), probes.get(i), logits));
                }
            }
        }
        return new Analogies(right, given - right, wanted - right, examples);
    }

    public double precision() {
        return (double) right / Math.max(1, right + added);
    }

    public double recall() {
        return (double) right / Math.max(1, right + omitted);
    }

    public double f1() {
        return 2.0 * right / Math.max(1, 2 * right + added + omitted);
    }

    /** The share of the wrong cells that are missing, not extra. */
    public double omittedPercent() {
        return 100.0 * omitted / Math.max(1, added + omitted);
    }

    private static Example example(int label, RollPair template, RollPair probe, float[] logits) {
        Function<Roll, List<Integer>> cells =
                roll -> IntStream.of(DenseGae.cells(roll)).boxed().toList();
        return new Example(
                label,
                cells.apply(template.x()),
                cells.apply(template.y()),
                cells.apply(probe.x()),
                cells.apply(probe.y()),
                IntStream.range(0, logits.length)
                        .mapToObj(cell -> (int) Math.round(100 / (1 + Math.exp(-logits[cell]))))
                        .toList());
    }
}
