package likewise.training.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import likewise.gae.Checkpoint;
import likewise.gae.StrandShape;
import likewise.gae.TiedShape;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Combination;
import likewise.training.lessons.NamedChanges;
import likewise.training.music.GeneratedMusic;
import likewise.training.music.Music;
import likewise.training.strands.StrandCourse;
import likewise.training.tied.Network;
import likewise.training.tied.TiedCourse;
import likewise.transformation.FittingChanges;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainerTest {
    private static final TiedShape SMALL = new TiedShape(8, 16, 4);
    private static final Music MUSIC = new GeneratedMusic();

    @TempDir
    Path folder;

    private Trainer trainer(String name, int steps, long seed) {
        return trainer(
                name,
                tied(Network.firstWeights(SMALL, 1), steps, 1e-2, seed),
                StrandCourse.of(new StrandShape(8, 4, 8), steps, seed));
    }

    private Trainer trainer(String name, Course<?>... courses) {
        return new Trainer(List.of(courses), Checkpoint.shipped().only(unused -> false), folder.resolve(name));
    }

    private static Course<?> tied(Tensors weights, int steps, double rate, long seed) {
        return TiedCourse.of(new Recipe<>(steps, rate, seed, new NamedChanges(MUSIC, List.of())), weights, MUSIC);
    }

    private static void run(Trainer trainer, Trainer.Progress progress) {
        trainer.run((course, stepsDone) -> progress);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void learns(boolean strands) {
        List<Double> losses = new ArrayList<>();
        Course<?> course = strands
                ? StrandCourse.of(StrandCourse.SHIPPED_SHAPE, 400, 1)
                : tied(Network.firstWeights(Network.SHIPPED_SHAPE, 1), 400, TiedCourse.PEAK_RATE, 1);
        run(trainer("out", course), (step, loss, f1) -> losses.add(loss));
        // One batch's loss is noisy.
        ToDoubleFunction<List<Double>> mean =
                some -> some.stream().mapToDouble(loss -> loss).average().orElseThrow();
        assertThat(mean.applyAsDouble(losses.subList(380, 400)))
                .isLessThan(mean.applyAsDouble(losses.subList(0, 20)) / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 30})
    void resumesEitherNetworkToTheSameBytesAndLeavesTheOldCheckpointUntilThen(int stepsBeforeTheKill)
            throws IOException {
        run(trainer("unbroken", 20, 1), (step, loss, f1) -> {});
        Files.writeString(folder.resolve("broken"), "old");
        int[] taken = {0};
        assertThatThrownBy(() -> run(
                        trainer("broken", 20, 1),
                        (step, loss, f1) -> Objects.checkIndex(taken[0]++, stepsBeforeTheKill)))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(folder.resolve("broken")).hasContent("old");
        assertThatThrownBy(() -> run(trainer("broken", 20, 2), (step, loss, f1) -> {}))
                .hasMessageContaining("other options");

        List<Integer> steps = new ArrayList<>();
        run(trainer("broken", 20, 1), (step, loss, f1) -> steps.add(step));
        assertThat(steps).startsWith(11).hasSize(40 - stepsBeforeTheKill);
        assertThat(folder.resolve("broken")).hasSameBinaryContentAs(folder.resolve("unbroken"));
        assertThat(folder.resolve("broken.partial")).doesNotExist();
    }

    @Test
    void stopsWhenTheLossIsNoNumber() {
        Tensors weights = Network.firstWeights(SMALL, 1);
        weights.get("threshold")[0] = Float.NaN;
        Trainer trainer = trainer("out", tied(weights, 20, 1e-2, 1));
        assertThatThrownBy(() -> run(trainer, (step, loss, f1) -> {})).hasMessageContaining("stopped being a number");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void showsNoSampleOfAHeldOutCombination() {
        Combination heldOut = Combination.parse("Inversion:half");
        Function<List<Combination>, Long> count = out -> new NamedChanges(MUSIC, out)
                .batch(600, new SplittableRandom(1)).stream()
                        .filter(sample -> Combination.of(
                                        FittingChanges.of(sample.template()).simplest())
                                .equals(heldOut))
                        .count();
        assertThat(count.apply(List.of())).isPositive();
        assertThat(count.apply(List.of(heldOut))).isZero();
    }
}
