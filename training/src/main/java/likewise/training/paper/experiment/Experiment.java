package likewise.training.paper.experiment;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.data.Sonatas;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Optimiser;
import likewise.training.paper.measures.Analogies;
import likewise.training.paper.measures.Classification;
import likewise.training.paper.measures.Classifier;
import likewise.training.paper.measures.PrincipalComponents;
import likewise.training.paper.models.Model;

/** Trains and tests cells. Each runs on the calling thread alone, and draws the same numbers whatever else is run. */
public record Experiment(Sonatas sonatas, Schedule schedule, long seed) {
    private static final int CURVE_POINTS = 20;
    private static final int CURVE_PAIRS = 1000;
    private static final int CALIBRATION_PAIRS = 10_000;
    private static final int COMPONENT_PAIRS = 1200;

    /** Hears of each point of a learning curve, with the weights that reached it. */
    public interface Progress {
        void validated(int percent, double crossEntropy, Checkpoint weights);
    }

    public String settings(Cell cell) {
        Function<Descent, String> brief = descent ->
                descent.rule() + " " + descent.pairs() + " in " + descent.batch() + "s at " + (float) descent.rate();
        return "corpus " + sonatas.fingerprint() + ", " + schedule.trainingPairs() + " pairs, seed " + seed + ", model "
                + brief.apply(schedule.model(cell)) + ", classifier " + brief.apply(schedule.classifier());
    }

    public Result run(Cell cell, Progress progress) {
        long startNanos = processorNanos();
        SplittableRandom random = new SplittableRandom(seed);
        Transformation transformation = cell.transformation();
        Pairs training = new Pairs(sonatas.train(), transformation, schedule.trainingPairs(), random.split());
        Pairs validation = new Pairs(sonatas.validation(), transformation, schedule.validationPairs(), random.split());
        Pairs test = new Pairs(sonatas.test(), transformation, schedule.testPairs(), random.split());
        SplittableRandom forAnalogies = random.split();

        Descent descent = schedule.model(cell);
        Model model = cell.method().create(cell.size(), descent, random.split());
        List<Double> curve = train(cell, model, descent, training, validation, random.split(), progress);
        Classifier classifier = classifier(model, schedule.classifier(), training, random.split());

        Classification classification = Classification.of(test, pairs -> classifier.classify(model.codes(pairs)));
        double crossEntropy = crossEntropy(model, test, test.size());
        Analogies analogies = model instanceof Model.Gated gated ? Analogies.of(gated, test, forAnalogies) : null;
        List<List<Double>> components = transformation == Transformation.TRANS_C ? components(model, test) : List.of();
        return new Result(
                settings(cell),
                seed,
                descent.steps() * descent.batch(),
                (processorNanos() - startNanos) / 1e9,
                crossEntropy,
                classification,
                analogies,
                curve,
                components);
    }

    /** Returns the learning curve. */
    List<Double> train(
            Cell cell,
            Model model,
            Descent descent,
            Pairs training,
            Pairs validation,
            SplittableRandom random,
            Progress progress) {
        Map<String, String> recipe = Map.of(
                "recipe",
                cell.method().recipe,
                "transformation",
                cell.transformation().toString(),
                "settings",
                settings(cell));
        Supplier<int[]> batches = training.epochs(descent.batch(), random);
        List<Double> curve = new ArrayList<>();
        long step = 0;
        for (int point = 1; point <= CURVE_POINTS; point++) {
            for (; step < descent.steps() * point / CURVE_POINTS; step++) {
                model.learn(training, batches.get(), (step + 0.5) / descent.steps());
            }
            double loss = finite(crossEntropy(model, validation, CURVE_PAIRS), cell.toString());
            curve.add(loss);
            progress.validated(
                    100 * point / CURVE_POINTS, loss, new Checkpoint(cell.method().model, recipe, model.tensors()));
        }
        return curve;
    }

    static Classifier classifier(Model model, Descent descent, Pairs training, SplittableRandom random) {
        Supplier<int[]> batches = training.epochs(Model.BATCH, random);
        int inputs = model.codes(training.get(batches.get()))[0].length;
        Classifier classifier = new Classifier(
                inputs, Classifier.PAPER, training.transformation().classes().size(), Model.BATCH, random);
        Optimiser optimiser = new Optimiser(descent, classifier.all());
        for (long step = 0; step < descent.steps(); step++) {
            int[] batch = batches.get();
            int[] labels = IntStream.of(batch).map(training::label).toArray();
            finite(classifier.lossAndGradient(model.codes(training.get(batch)), labels, random), "a classifier");
            optimiser.step((step + 0.5) / descent.steps());
        }
        training.batches(CALIBRATION_PAIRS).forEach(batch -> classifier.calibrate(model.codes(training.get(batch))));
        return classifier;
    }

    static double crossEntropy(Model model, Pairs pairs, int count) {
        return pairs.batches(count).stream()
                .mapToDouble(batch -> model.crossEntropy(pairs.get(batch)))
                .average()
                .orElseThrow();
    }

    private static double finite(double loss, String learner) {
        if (!Double.isFinite(loss)) {
            throw new LikewiseException("The loss of " + learner + " stopped being a number. Its last good weights,"
                    + " if any, are among the checkpoints in the output folder. Run it with another --seed.");
        }
        return loss;
    }

    private static List<List<Double>> components(Model model, Pairs pairs) {
        float[][] codes = pairs.batches(COMPONENT_PAIRS).stream()
                .flatMap(batch -> Stream.of(model.codes(pairs.get(batch))).map(float[]::clone))
                .toArray(float[][]::new);
        double[][] points = PrincipalComponents.of(codes, 3);
        return IntStream.range(0, points.length)
                .mapToObj(i -> List.<Double>of((double) pairs.label(i), points[i][0], points[i][1], points[i][2]))
                .toList();
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
