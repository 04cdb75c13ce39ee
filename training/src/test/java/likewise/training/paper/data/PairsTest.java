package likewise.training.paper.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.gae.DenseGae;
import likewise.music.Roll;
import likewise.training.paper.descent.Size;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Method;
import likewise.training.paper.experiment.Schedule;
import likewise.training.paper.measures.Classification;
import org.junit.jupiter.api.Test;

class PairsTest {
    @Test
    void shiftsEachGramByUpToAnOctaveFirst() {
        Pairs pairs = new Pairs(List.of(Fixtures.melody(60)), Transformation.RETRO, 1000, new SplittableRandom(1));
        assertThat(IntStream.range(0, 1000)
                        .map(i -> pairs.get(i).x().pitches()[0])
                        .distinct()
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.rangeClosed(48, 71).toArray());
    }

    @Test
    void aRelativeIsAnotherPairOfTheSameClassAndKey() {
        Pairs pairs = Fixtures.pairs(Transformation.TRANS_D, 10_000, 1);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 500; i++) {
            int relative = pairs.relative(i, random);
            assertThat(relative).isNotEqualTo(i);
            assertThat(pairs.label(relative)).isEqualTo(pairs.label(i));
            assertThat(Transformation.TRANS_D.tonic(pairs.get(relative).x()))
                    .isEqualTo(Transformation.TRANS_D.tonic(pairs.get(i).x()));
        }
    }

    @Test
    void aPairsCellsAreThoseOfItsRolls() {
        Pairs pairs = Fixtures.pairs(Transformation.TEMPO, 300, 1);
        for (int i = 0; i < pairs.size(); i++) {
            assertThat(pairs.cellsOfX(i))
                    .isNotEmpty()
                    .isEqualTo(DenseGae.cells(pairs.get(i).x()));
            assertThat(pairs.cellsOfY(i)).isEqualTo(DenseGae.cells(pairs.get(i).y()));
        }
    }

    @Test
    void anEpochHoldsEachPairOnceInANewOrder() {
        Supplier<int[]> epochs = Fixtures.pairs(Transformation.RETRO, 100, 1).epochs(100, new SplittableRandom(1));
        int[] first = epochs.get();
        assertThat(epochs.get())
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrder(first)
                .isNotEqualTo(first);
    }

    @Test
    void refusesDiatonicPairsOfMusicInNoKey() {
        List<Roll> chromatic = List.of(Fixtures.melody(60, 61, 62));
        assertThatThrownBy(() -> new Pairs(chromatic, Transformation.TRANS_D, 100, new SplittableRandom(1)))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining("keeps to a key");
    }

    @Test
    void scoresAClassifierWithAndWithoutAmbiguousPairs() {
        List<Roll> music = List.of(new Roll.Builder().add(60, 0, 8).build(), Fixtures.melody(60, 62));
        Pairs pairs = new Pairs(music, Transformation.RETRO, 2000, new SplittableRandom(1));
        Classification perfect = Classification.of(
                pairs,
                batch -> batch.stream()
                        .mapToInt(pair -> pair.x().equals(pair.y()) ? 0 : 1)
                        .toArray());
        assertThat(perfect.ambiguousPercent()).isCloseTo(50, within(4.0));
        assertThat(perfect.floorPercent()).isEqualTo(perfect.ambiguousPercent() / 2);
        assertThat(perfect.wrongPercent()).isCloseTo(perfect.floorPercent(), within(3.0));
        assertThat(perfect.wrongUnambiguousPercent()).isZero();
        assertThat(Classification.of(pairs, batch -> new int[batch.size()]).wrongUnambiguousPercent())
                .isCloseTo(50, within(5.0));
    }

    @Test
    void thePapersScheduleHasItsSizesAndEpochs() {
        Schedule exact = new Schedule(Schedule.PAPER_PAIRS, true, 1);
        Cell cell = new Cell(Method.GAE, Size.PAPER.get(0), Transformation.RETRO);
        assertThat(List.of(exact.validationPairs(), exact.testPairs())).containsExactly(10_000, 100_000);
        assertThat(exact.model(cell).steps()).isEqualTo(1000 * 980);
        assertThat(exact.classifier().steps()).isEqualTo(300 * 4900);
    }
}
