package likewise.training.paper.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.DenseGae;
import likewise.gae.Routes;
import likewise.gae.WindowGae;
import likewise.music.F1Tally;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.training.paper.data.Fixtures;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.data.Sonatas;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Size;
import likewise.training.paper.measures.Analogies;
import likewise.training.paper.measures.Classification;
import likewise.training.paper.measures.Classifier;
import likewise.training.paper.models.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tiny run of every model, judged on music that it has not seen. */
class LearningTest {
    /** What a model scores that knows only how often each cell is on, less a margin. */
    private static final double BLIND = 0.06;

    private static final Pairs TRAINING = Fixtures.pairs(Transformation.RETRO, 5000, 1);
    private static final Pairs TEST = Fixtures.pairs(Transformation.RETRO, 300, 2);

    private static Model trained(Method method, Size size, int pairs, int batch, double rate) {
        Descent descent = new Descent(Descent.Rule.ADAM, pairs, batch, rate);
        Model model = method.create(size, descent, new SplittableRandom(1));
        Fixtures.learn(model, descent, TRAINING);
        return model;
    }

    private static double crossEntropy(Model model) {
        return Experiment.crossEntropy(model, TEST, TEST.size());
    }

    private static double wrongPercent(Model model) {
        Descent descent = new Descent(Descent.Rule.ADAM, 4000, Model.BATCH, 3e-3);
        Pairs few = Fixtures.pairs(Transformation.RETRO, 1000, 1);
        Classifier classifier = Experiment.classifier(model, descent, few, new SplittableRandom(1));
        return Classification.of(TEST, pairs -> classifier.classify(model.codes(pairs)))
                .wrongPercent();
    }

    private static Analogies analogies(Model model) {
        return Analogies.of((Model.Gated) model, TEST, new SplittableRandom(1));
    }

    @Test
    void theRbmLearnsToRebuildPairs() {
        assertThat(crossEntropy(trained(Method.RBM, new Size(64, 32), 40_000, 100, 0.03)))
                .isLessThan(BLIND);
    }

    @Test
    void thePapersGaeLearnsCodesThatNameTheClass() {
        Model model = trained(Method.GAE, new Size(128, 16), 80_000, 100, 0.02);
        assertThat(crossEntropy(model)).isLessThan(BLIND / 2);
        assertThat(wrongPercent(model)).isLessThan(20);
    }

    @Test
    void theTiedGaeLearnsAnalogies() {
        Model model = trained(Method.TIED, Method.TIED.sizes().get(0), 2400, 8, 4e-3);
        assertThat(crossEntropy(model)).isLessThan(BLIND / 4);
        assertThat(analogies(model).f1()).isGreaterThan(0.9);
        assertThat(wrongPercent(model)).isLessThan(5);
    }

    @Test
    void crossReconstructionLearnsAnalogiesThatTheInstrumentCanPlay(@TempDir Path folder) {
        Model model = trained(Method.CROSS, new Size(128, 16), 80_000, 100, 0.03);
        assertThat(analogies(model).f1()).isGreaterThan(0.9);

        Path file = folder.resolve("dense.safetensors");
        new Checkpoint(DenseGae.MODEL, Map.of(), model.tensors()).write(file);
        WindowGae gae = WindowGae.of(Checkpoint.read(file));
        RollPair template = Transformation.RETRO.pair(Fixtures.melody(Fixtures.tune(8, 5)), 1);
        Roll pastTheWindow = template.y().map(pitch -> pitch, row -> row | 0xf00);
        Routes routes = gae.infer(List.of(new RollPair(template.x(), pastTheWindow)));
        List<RollPair> singleCells = IntStream.range(0, Model.BATCH)
                .mapToObj(i -> new Roll.Builder().addRow(60 + i / 8, 1 << i % 8).build())
                .map(cell -> Transformation.RETRO.pair(cell, 1))
                .toList();
        float[][] logits = ((Model.Gated) model).answers(Collections.nCopies(Model.BATCH, template), singleCells);
        F1Tally tally = new F1Tally();
        for (int i = 0; i < Model.BATCH; i++) {
            float[] trained = logits[i];
            Roll played = routes.apply(singleCells.get(i).x());
            int best = IntStream.range(0, DenseGae.CELLS)
                    .reduce((one, other) -> trained[other] > trained[one] ? other : one)
                    .orElseThrow();
            assertThat(DenseGae.cells(played))
                    .isEqualTo(IntStream.range(0, DenseGae.CELLS)
                            .filter(cell -> trained[cell] > 0 && cell / Roll.STEPS == best / Roll.STEPS)
                            .toArray());
            tally.add(played, singleCells.get(i).y());
        }
        assertThat(tally.f1()).isGreaterThan(0.25);
        assertThat(List.of(-5, 35, 101, 140))
                .allSatisfy(pitch -> assertThat(routes.from(pitch, 0)).isEmpty());
    }

    @Test
    void aLossThatIsNotANumberStopsTrainingAfterTheLastGoodWeights() {
        Descent runaway = new Descent(Descent.Rule.MOMENTUM, 2000, 100, 1e4);
        Cell cell = new Cell(Method.CROSS, new Size(8, 4), Transformation.RETRO);
        Model model = cell.method().create(cell.size(), runaway, new SplittableRandom(1));
        Experiment experiment =
                new Experiment(new Sonatas(List.of(), List.of(), List.of()), new Schedule(100, false, 1), 1);
        List<Double> kept = new ArrayList<>();
        assertThatThrownBy(() -> experiment.train(
                        cell,
                        model,
                        runaway,
                        TRAINING,
                        TEST,
                        new SplittableRandom(1),
                        (percent, loss, weights) -> kept.add(loss)))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContainingAll("GAE, cross 8/4 on Retro", "stopped being a number");
        assertThat(kept).isNotEmpty().allMatch(Double::isFinite);
    }
}
