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
import likewise.gae.TiedShape;
import likewise.theory.Readings;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Combination;
import likewise.training.lessons.NamedChanges;
import likewise.training.music.GeneratedMusic;
import likewise.training.music.Music;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainerTest {
    private static final TiedShape SMALL = new TiedShape(8, 16, 4);
    private static final Music MUSIC = new GeneratedMusic();

    @TempDir
    Path folder;

    private Trainer trainer(String name, int steps, long seed) {
        return new Trainer(
                new Recipe(SMALL, steps, 1e-2, seed, new NamedChanges(MUSIC, List.of())), MUSIC, folder.resolve(name));
    }

    private static void run(Trainer trainer, Trainer.Progress progress) {
        trainer.run(trainer.startingPoint(Tensors.initial(SMALL, 1)), progress);
    }

    @Test
    void learns() {
        List<Double> losses = new ArrayList<>();
        Recipe recipe =
                new Recipe(Recipe.SHIPPED_SHAPE, 400, Recipe.SHIPPED_RATE, 1, new NamedChanges(MUSIC, List.of()));
        Trainer trainer = new Trainer(recipe, MUSIC, folder.resolve("out"));
        trainer.run(trainer.startingPoint(Tensors.initial(recipe.shape(), 1)), (step, loss, f1) -> losses.add(loss));
        // One batch's loss is noisy.
        ToDoubleFunction<List<Double>> mean =
                some -> some.stream().mapToDouble(loss -> loss).average().orElseThrow();
        assertThat(mean.applyAsDouble(losses.subList(380, 400)))
                .isLessThan(mean.applyAsDouble(losses.subList(0, 20)) / 2);
    }

    @Test
    void resumesToTheSameBytesAndLeavesTheOldCheckpointUntilThen() throws IOException {
        run(trainer("unbroken", 20, 1), (step, loss, f1) -> {});
        Files.writeString(folder.resolve("broken"), "old");
        assertThatThrownBy(() -> run(trainer("broken", 20, 1), (step, loss, f1) -> Objects.checkIndex(step, 11)))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(folder.resolve("broken")).hasContent("old");
        assertThatThrownBy(() -> run(trainer("broken", 20, 2), (step, loss, f1) -> {}))
                .hasMessageContaining("other options");

        List<Integer> steps = new ArrayList<>();
        run(trainer("broken", 20, 1), (step, loss, f1) -> steps.add(step));
        assertThat(steps).startsWith(11);
        assertThat(folder.resolve("broken")).hasSameBinaryContentAs(folder.resolve("unbroken"));
        assertThat(folder.resolve("broken.partial")).doesNotExist();
    }

    @Test
    void stopsWhenTheLossIsNoNumber() {
        Tensors weights = Tensors.initial(SMALL, 1);
        weights.get("threshold")[0] = Float.NaN;
        Trainer trainer = trainer("out", 20, 1);
        assertThatThrownBy(() -> trainer.run(trainer.startingPoint(weights), (step, loss, f1) -> {}))
                .hasMessageContaining("stopped being a number");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void showsNoSampleOfAHeldOutCombination() {
        Combination heldOut = Combination.parse("Inversion:half");
        Function<List<Combination>, Long> count = out -> new NamedChanges(MUSIC, out)
                .batch(600, new SplittableRandom(1)).stream()
                        .filter(sample -> Combination.of(
                                        Readings.of(sample.template()).simplest())
                                .equals(heldOut))
                        .count();
        assertThat(count.apply(List.of())).isPositive();
        assertThat(count.apply(List.of(heldOut))).isZero();
    }
}
