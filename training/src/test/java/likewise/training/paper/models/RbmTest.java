package likewise.training.paper.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.training.matrices.Rows;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Optimiser;
import likewise.training.paper.descent.Weights;
import org.junit.jupiter.api.Test;

/** The machines here are small enough to sum over every visible vector. */
class RbmTest {
    private static final int VISIBLE = 4;
    private static final int HIDDEN = 3;
    /** Mostly two patterns, with enough of the vectors between them that the chains can mix. */
    private static final int[][] DATA = IntStream.range(0, 100)
            .mapToObj(i -> on(i < 32 ? i % 16 : i % 2 == 0 ? 0b0011 : 0b1100))
            .toArray(int[][]::new);

    private final SplittableRandom random = new SplittableRandom(1);
    private final Rbm rbm = new Rbm("tiny", VISIBLE, HIDDEN, DATA.length, random);

    @Test
    void persistentChainsEstimateTheGradientOfTheExactLikelihood() {
        for (Weights weights : rbm.all()) {
            for (float[] row : weights.values) {
                System.arraycopy(Weights.gaussian("", 1, row.length, 1, random).values[0], 0, row, 0, row.length);
            }
        }
        int draws = 3000;
        float[][][] means = rbm.all().stream()
                .map(weights -> new float[weights.values.length][weights.values[0].length])
                .toArray(float[][][]::new);
        for (int draw = 0; draw < draws; draw++) {
            rbm.estimateGradient(DATA, 0);
            for (int w = 0; w < means.length; w++) {
                for (int row = 0; row < means[w].length; row++) {
                    Rows.add(means[w][row], 1f / draws, rbm.all().get(w).gradient[row]);
                }
            }
        }
        for (int w = 0; w < means.length; w++) {
            for (int row = 0; row < means[w].length; row++) {
                for (int i = 0; i < means[w][row].length; i++) {
                    assertThat((double) means[w][row][i])
                            .isCloseTo(slope(rbm.all().get(w).values[row], i), within(0.005));
                }
            }
        }
    }

    @Test
    void learnsWhatIndependentUnitsCannot() {
        train(0);
        // Independent units reach 4 ln 2 at best, which is 2.77, and a perfect model 1.83.
        assertThat(negativeLogLikelihood()).isBetween(1.83, 2.0);
    }

    @Test
    void sparsityQuietensTheHiddenUnits() {
        train(0);
        float free = activity();
        train(0.75f);
        assertThat(activity()).isLessThan(0.6f * free);
    }

    @Test
    void resetsOnlyOveractiveUnits() {
        rbm.weights.values[0][0] = 5;
        rbm.weights.values[2][0] = 5;
        rbm.weights.values[0][1] = 5;
        rbm.estimateGradient(DATA, 0);
        rbm.resetOveractiveUnits();
        assertThat(rbm.weights.values[0][0]).isBetween(-0.1f, 0.1f);
        assertThat(rbm.weights.values[0][1]).isEqualTo(5);
    }

    private static int[] on(int bits) {
        return IntStream.range(0, VISIBLE)
                .filter(unit -> (bits >> unit & 1) == 1)
                .toArray();
    }

    private float activity() {
        float[] sums = new float[HIDDEN];
        Rows.sum(sums, rbm.up(DATA));
        return sums[0] + sums[1] + sums[2];
    }

    private void train(float sparsity) {
        Optimiser optimiser = new Optimiser(new Descent(Descent.Rule.ADAM, 0, DATA.length, 0.03), rbm.all());
        for (int step = 0; step < 1500; step++) {
            rbm.estimateGradient(DATA, sparsity);
            optimiser.step((step + 0.5) / 1500);
        }
    }

    private double slope(float[] row, int index) {
        float value = row[index];
        row[index] = value + 0.01f;
        double above = negativeLogLikelihood();
        row[index] = value - 0.01f;
        double below = negativeLogLikelihood();
        row[index] = value;
        return (above - below) / 0.02;
    }

    private double negativeLogLikelihood() {
        double partition = IntStream.range(0, 1 << VISIBLE)
                .mapToObj(RbmTest::on)
                .mapToDouble(on -> Math.exp(-freeEnergy(on)))
                .sum();
        return Stream.of(DATA).mapToDouble(this::freeEnergy).average().orElseThrow() + Math.log(partition);
    }

    /** F(v) = -a v - sum over j of log(1 + exp(b[j] + v W[j])). */
    private double freeEnergy(int[] on) {
        double energy = -IntStream.of(on)
                .mapToDouble(unit -> rbm.visibleBias.values[0][unit])
                .sum();
        for (int j = 0; j < HIDDEN; j++) {
            double input = rbm.hiddenBias.values[0][j];
            for (int unit : on) {
                input += rbm.weights.values[unit][j];
            }
            energy -= Math.log1p(Math.exp(input));
        }
        return energy;
    }
}
